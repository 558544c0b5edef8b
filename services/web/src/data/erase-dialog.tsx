import type { ReactNode } from "react";
import { FormDialog, TextField } from "../ui/index.ts";
import { useAction } from "./action.ts";

interface Props {
  title: string;
  description: string;
  erase: (reason: string) => Promise<unknown>;
  onClose: () => void;
}

export function EraseDialog({ erase, ...dialog }: Props): ReactNode {
  const erasure = useAction(erase, { success: "Data erased", invalidate: [["incidents"], ["timeline"], ["alerts"]] });
  return (
    <FormDialog {...dialog} danger action="Erase for good" onSubmit={(text) => erasure.submit(text("reason"))}>
      <TextField label="Reason" name="reason" required hint="This is kept for ever, so leave personal data out." />
    </FormDialog>
  );
}
