import type { Schedule, ScheduleFields } from "@incident-ledger/client";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { useNavigate } from "react-router";
import { useAction, useStewardship } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import { FormDialog, Loading, Select, TextField, VIEWER_ZONE } from "../ui/index.ts";
import { SCHEDULES } from "./queries.ts";

const Preview = lazy(() => import("./preview.tsx"));

export function ScheduleDialog({ schedule, onClose }: { schedule?: Schedule; onClose: () => void }): ReactNode {
  const [{ schedules }, navigate, { everything, teams }] = [useClient(), useNavigate(), useStewardship()];
  const [timezone, setTimezone] = useState(schedule?.timezone ?? VIEWER_ZONE);
  const zones = [...new Set([timezone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();
  const save = useAction(
    (fields: ScheduleFields) => (schedule ? schedules.update(schedule.id, fields) : schedules.create(fields)),
    {
      ...SCHEDULES,
      success: "Schedule saved",
      onSuccess: ({ id }) => schedule || void navigate(`/oncall/schedules/${id}`),
    },
  );
  return (
    <FormDialog
      title={schedule ? "Edit schedule" : "New schedule"}
      wide={Boolean(schedule)}
      onClose={onClose}
      action="Save schedule"
      onSubmit={(text) =>
        save.submit({
          name: text("name"),
          description: text("description") || null,
          team_id: text("team_id") || null,
          timezone,
        })
      }
    >
      <TextField label="Name" name="name" defaultValue={schedule?.name} required />
      <TextField label="Description" name="description" defaultValue={schedule?.description ?? ""} />
      <Select
        label="Time zone"
        name="timezone"
        hint="Handoffs follow this clock."
        options={zones}
        value={timezone}
        onChange={setTimezone}
      />
      <Select
        key={teams.length}
        label="Team"
        name="team_id"
        hint="Its managers may edit the schedule."
        options={teams}
        placeholder={everything ? "No team" : undefined}
        defaultValue={schedule?.team_id ?? undefined}
      />
      {schedule && timezone !== schedule.timezone && (
        <Suspense fallback={<Loading />}>
          <Preview schedule={schedule} proposal={{ timezone }} />
        </Suspense>
      )}
    </FormDialog>
  );
}
