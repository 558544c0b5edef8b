import type { Client, Schedule } from "@incident-ledger/client";
import type { Shift } from "@incident-ledger/domain/preview";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useParams } from "react-router";
import { useStewardship } from "../data/index.ts";
import { Deletion } from "../resource/index.ts";
import { useCan, useClient } from "../session/index.ts";
import { Button, Loaded, Menu, MenuItem, PageHeader } from "../ui/index.ts";
import { Calendar } from "./calendar.tsx";
import { Subscribe } from "./feeds.tsx";
import { Layers } from "./layers.tsx";
import { OverrideDialog } from "./override-dialog.tsx";
import { Overrides } from "./overrides.tsx";
import { ScheduleDialog } from "./schedule-dialog.tsx";

const SCHEDULE = { key: "schedules", noun: "schedule", api: (client: Client) => client.schedules };

function Shown({ schedule }: { schedule: Schedule }): ReactNode {
  const [{ onCall }, { everything, teams }] = [useClient(), useStewardship()];
  const mayEdit = everything || teams.some(({ value }) => value === schedule.team_id);
  const hasLayers = schedule.layers.length > 0;
  const mayOverride = useCan("oncall.override") && hasLayers;
  const [covering, setCovering] = useState<Partial<Shift>>();
  const [dialog, setDialog] = useState<"edit" | "delete">();
  const close = (): void => setDialog(undefined);
  const actions = (
    <div className="row">
      {mayOverride && (
        <Button variant="primary" onClick={() => setCovering({})}>
          Add override
        </Button>
      )}
      <Subscribe create={() => onCall.createScheduleFeed(schedule.id)} />
      {mayEdit && (
        <Menu label="Schedule actions">
          <MenuItem onSelect={() => setDialog("edit")}>Edit schedule</MenuItem>
          <MenuItem danger onSelect={() => setDialog("delete")}>
            Delete schedule
          </MenuItem>
        </Menu>
      )}
    </div>
  );
  return (
    <>
      <PageHeader
        title={schedule.name}
        description={schedule.description}
        back={{ to: "/oncall", label: "On-call" }}
        actions={actions}
      />
      {hasLayers && <Calendar schedule={schedule} onChoose={mayOverride ? setCovering : undefined} />}
      <Layers schedule={schedule} mayEdit={mayEdit} />
      {hasLayers && <Overrides schedule={schedule} />}
      {covering && <OverrideDialog schedule={schedule} shift={covering} onClose={() => setCovering(undefined)} />}
      {dialog === "edit" && <ScheduleDialog schedule={schedule} onClose={close} />}
      {dialog === "delete" && (
        <Deletion resource={SCHEDULE} value={schedule} leaveTo="/oncall" onClose={close}>
          Its layers, overrides and calendar feeds go with it.
        </Deletion>
      )}
    </>
  );
}

export function SchedulePage(): ReactNode {
  const [{ schedules }, { id = "" }] = [useClient(), useParams()];
  const schedule = useQuery({ queryKey: ["schedules", id, "fields"], queryFn: () => schedules.get(id) });
  return <Loaded query={schedule}>{(loaded) => <Shown schedule={loaded} />}</Loaded>;
}
