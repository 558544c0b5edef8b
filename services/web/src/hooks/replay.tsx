import type { ReactNode } from "react";
import { useAction } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import { counted, DAY_MS, FormDialog, instantOf, localTime, TextField } from "../ui/index.ts";

export function Replay({ hookId, onClose }: { hookId: string; onClose: () => void }): ReactNode {
  const { hooks } = useClient();
  const replay = useAction((period: { from: string; to?: string }) => hooks.replay(hookId, period), {
    success: ({ deliveries }) =>
      deliveries > 0
        ? `${counted(deliveries, "delivery", "deliveries")} queued`
        : "That period has no events for this hook",
    invalidate: [["hooks", "deliveries"]],
  });
  return (
    <FormDialog
      title="Replay events"
      description="Sends every event of a period that this hook asks for, also those that it has had before."
      onClose={onClose}
      action="Replay"
      onSubmit={(text) => replay.submit({ from: instantOf(text("from")) ?? "", to: instantOf(text("to")) })}
    >
      <TextField
        label="From"
        name="from"
        type="datetime-local"
        required
        defaultValue={localTime(Date.now() - DAY_MS)}
      />
      <TextField label="To" name="to" type="datetime-local" hint="Empty means now." />
    </FormDialog>
  );
}
