import { type ReactNode, useState } from "react";
import { Picker, useAction } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import { FormDialog, Select, TextArea } from "../../ui/index.ts";
import type { Move, MoveInput } from "./moves.ts";

const DURATIONS = [
  { value: "15m", label: "15 minutes" },
  { value: "30m", label: "30 minutes" },
  { value: "1h", label: "1 hour" },
  { value: "4h", label: "4 hours" },
  { value: "8h", label: "8 hours" },
  { value: "1d", label: "1 day" },
  { value: "7d", label: "1 week" },
];

export function MoveDialog({ id, move, onClose }: { id: string; move: Move; onClose: () => void }): ReactNode {
  const client = useClient();
  const [user_id, setUser] = useState("");
  const act = useAction((input: MoveInput) => move.perform(client, id, input), {
    success: `${id} ${move.done}`,
    invalidate: [["incidents"]],
  });
  return (
    <FormDialog
      title={`${move.label}: ${id}`}
      description={move.effect}
      action={move.label}
      onSubmit={(text) => act.submit({ user_id, duration: text("duration"), note: text("note").trim() || undefined })}
      onClose={onClose}
    >
      {move.asks === "user_id" && (
        <Picker kind="members" label="To" name="user_id" required value={user_id} onChange={setUser} />
      )}
      {move.asks === "duration" && <Select label="For" name="duration" options={DURATIONS} defaultValue="30m" />}
      <TextArea label="Note (optional)" name="note" rows={2} />
    </FormDialog>
  );
}
