import type { OverrideFields, Schedule } from "@incident-ledger/client";
import type { Shift } from "@incident-ledger/domain/preview";
import { type ReactNode, useState } from "react";
import { Picker, useAction } from "../data/index.ts";
import { useClient, useMe } from "../session/index.ts";
import { FormDialog, localTime, Select, TextField, VIEWER_ZONE } from "../ui/index.ts";
import { iso, midnight } from "./days.ts";
import { SCHEDULES } from "./queries.ts";

export function OverrideDialog({
  schedule,
  shift,
  onClose,
}: {
  schedule: Schedule;
  shift: Partial<Shift>;
  onClose: () => void;
}): ReactNode {
  const { schedules } = useClient();
  const [user_id, setUser] = useState(useMe().id);
  const add = useAction((fields: OverrideFields) => schedules.addOverride(schedule.id, fields), {
    ...SCHEDULES,
    success: "Override added",
  });
  const [start] = useState(() => Math.max(shift.start ?? 0, Date.now()));
  return (
    <FormDialog
      title="Add an override"
      description={`Someone takes a layer over for a while. Times are in ${VIEWER_ZONE}.`}
      onClose={onClose}
      action="Save override"
      onSubmit={(text) =>
        add.submit({
          user_id,
          layer_id: text("layer_id"),
          start_time: iso(text("start_time")),
          end_time: iso(text("end_time")),
        })
      }
    >
      <Picker kind="members" label="Who covers" name="user_id" required value={user_id} onChange={setUser} />
      <Select
        label="Layer"
        name="layer_id"
        defaultValue={shift.layer_id}
        options={schedule.layers.map(({ id, name }) => ({ value: id, label: name }))}
      />
      <TextField label="From" name="start_time" type="datetime-local" required defaultValue={localTime(start)} />
      <TextField
        label="Until"
        name="end_time"
        type="datetime-local"
        required
        defaultValue={localTime(shift.end ?? midnight(start, 2))}
      />
    </FormDialog>
  );
}
