import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import { Dialog, type DialogProps } from "./dialog.tsx";
import { Form, FormActions, Submit } from "./form.tsx";

interface Props<Result> extends DialogProps {
  /** The verb on the button, such as "Delete hook". */
  action: string;
  danger?: boolean;
  onSubmit: (text: (name: string) => string, data: FormData) => Result | Promise<Result>;
  /** In place of closing, where the result has something to show. */
  onDone?: (result: Result) => void;
  onClose: () => void;
}

/** Closes once `onSubmit` has worked. After a failure it keeps what was typed. */
export function FormDialog<Result>({
  action,
  danger,
  onSubmit,
  onDone,
  children,
  ...dialog
}: Props<Result>): ReactNode {
  async function submit(text: (name: string) => string, data: FormData): Promise<void> {
    const result = await onSubmit(text, data);
    if (onDone) onDone(result);
    else dialog.onClose();
  }
  return (
    <Dialog {...dialog}>
      <Form onSubmit={submit}>
        {children}
        <FormActions>
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Submit variant={danger ? "danger" : "primary"}>{action}</Submit>
        </FormActions>
      </Form>
    </Dialog>
  );
}

type ConfirmProps = Omit<Props<unknown>, "onSubmit"> & { onConfirm: () => unknown };

/** A question without fields. `children` say what will follow. */
export function Confirm({ onConfirm, children, ...dialog }: ConfirmProps): ReactNode {
  return (
    <FormDialog {...dialog} onSubmit={() => onConfirm()}>
      <p>{children}</p>
    </FormDialog>
  );
}

/** Shows what an action has made, such as a `Secret`, until it has been read. */
export function ResultDialog({ children, ...dialog }: DialogProps & { onClose: () => void }): ReactNode {
  return (
    <Dialog {...dialog}>
      <div className="stack">
        {children}
        <FormActions>
          <Button variant="primary" onClick={dialog.onClose}>
            Done
          </Button>
        </FormActions>
      </div>
    </Dialog>
  );
}
