import { ApiError } from "@incident-ledger/client";
import { createContext, type ReactNode, type SyntheticEvent, use, useLayoutEffect, useRef, useState } from "react";
import { Button, type ButtonProps } from "./button.tsx";
import { Notice } from "./states.tsx";

const FormContext = createContext<{ error?: Error; pending: boolean }>({ pending: false });

/** ".0.path" becomes " (entry 1, path)". */
function placeInWords(path: string): string {
  const steps = path.match(/[^.[\]]+/g)?.map((step) => (/^\d+$/.test(step) ? `entry ${Number(step) + 1}` : step));
  return steps ? ` (${steps.join(", ")})` : "";
}

/** The server's complaint about the field `name`, or about something inside it. */
export function useFieldError(name: string | undefined, label: string): string | undefined {
  const { error } = use(FormContext);
  const field = error instanceof ApiError ? error.details.field : undefined;
  if (!error || !name || typeof field !== "string") return undefined;
  if (field !== name && !field.startsWith(`${name}.`) && !field.startsWith(`${name}[`)) return undefined;
  if (!error.message.startsWith(`${field} `)) return error.message;
  return label + placeInWords(field.slice(name.length)) + error.message.slice(field.length);
}

interface Props {
  /** `text` reads a field by its name. What this throws is shown on its field, or else above the form. */
  onSubmit: (text: (name: string) => string, data: FormData) => unknown;
  className?: string;
  children: ReactNode;
}

export function Form({ onSubmit, className = "stack", children }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [state, setState] = useState<{ error?: Error; pending: boolean }>({ pending: false });
  const [unplaced, setUnplaced] = useState<string>();

  useLayoutEffect(() => {
    const field = state.error && form.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    field?.focus({ preventScroll: true });
    // With its label above it and its error below.
    field?.scrollIntoView({ block: "center" });
    setUnplaced(field ? undefined : state.error?.message);
  }, [state.error]);

  async function submit(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    // React carries the event out of a dialog, to the form that opened it.
    event.stopPropagation();
    if (state.pending) return;
    const data = new FormData(event.currentTarget);
    setState({ pending: true });
    try {
      await onSubmit((name) => String(data.get(name) ?? ""), data);
      setState({ pending: false });
    } catch (error) {
      setState({ pending: false, error: error instanceof Error ? error : new Error(String(error)) });
    }
  }

  return (
    <form ref={form} className={className} onSubmit={submit}>
      {unplaced && (
        <div ref={reveal} className="form-error">
          <Notice tone="danger">{unplaced}</Notice>
        </div>
      )}
      <FormContext value={state}>{children}</FormContext>
    </form>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

export function Submit(props: ButtonProps): ReactNode {
  return <Button type="submit" variant="primary" busy={use(FormContext).pending} {...props} />;
}

export function FormActions({ children }: { children: ReactNode }): ReactNode {
  return <div className="form-actions">{children}</div>;
}
