import { ApiError } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { FormDialog, TextField } from "../ui/index.ts";
import { useAction } from "./action.ts";

const UNCLASSIFIED = "Nothing was erased: only what was given a data class, such as Personal data, can be.";

interface Props {
  title: string;
  description: string;
  erase: (reason: string) => Promise<unknown>;
  onClose: () => void;
}

export function EraseDialog({ erase, ...dialog }: Props): ReactNode {
  const erasure = useAction(erase, { success: "Data erased", invalidate: [["incidents"], ["timeline"], ["alerts"]] });
  function explain(error: unknown): never {
    throw error instanceof ApiError && error.code === "not_classified" ? new Error(UNCLASSIFIED) : error;
  }
  return (
    <FormDialog
      {...dialog}
      danger
      action="Erase for good"
      onSubmit={(text) => erasure.submit(text("reason")).catch(explain)}
    >
      <TextField label="Reason" name="reason" required hint="This is kept for ever, so leave personal data out." />
    </FormDialog>
  );
}
