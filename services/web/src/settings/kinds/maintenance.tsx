import type { Maintenance, MaintenanceFields } from "@incident-ledger/client";
import { Wrench } from "lucide-react";
import { type ReactNode, useState } from "react";
import { MultiPicker, useAction } from "../../data/index.ts";
import { useCan, useClient } from "../../session/index.ts";
import {
  Button,
  Card,
  Checkbox,
  Confirm,
  instantOf,
  localTime,
  StatusBadge,
  TextField,
  Time,
  type Tone,
  VIEWER_ZONE,
} from "../../ui/index.ts";
import { checked, part } from "../kind/binding.ts";
import type { Kind } from "../kind/kind.ts";
import { Names } from "../kind/parts.tsx";

const HOUR_MS = 3_600_000;
const TONES: Record<Maintenance["status"], Tone> = { scheduled: "info", in_progress: "warning", completed: "neutral" };

function Effect({ value }: { value: Maintenance }): ReactNode {
  const { maintenances } = useClient();
  const [ending, setEnding] = useState(false);
  // The server reads an end in the past as its own present, whatever this device's clock says.
  const end = useAction(() => maintenances.update(value.id, { end_time: value.start_time }), {
    success: "Maintenance ended",
    invalidate: [["maintenance"]],
  });
  const mayEnd = useCan("incidents.respond") && value.status === "in_progress";
  return (
    <Card title="While it lasts" actions={mayEnd && <Button onClick={() => setEnding(true)}>End now</Button>}>
      <p>
        Alerts page nobody for <Names kind="services" ids={value.service_ids} most={Infinity} />. Those that still fire
        at the end are routed then. Status pages {value.public ? "show it, with its name" : "do not show it"}.
      </p>
      {ending && (
        <Confirm
          title={`End ${value.name} now?`}
          action="End maintenance"
          onConfirm={() => end.submit()}
          onClose={() => setEnding(false)}
        >
          Alerts that still fire are routed at once, and may page someone.
        </Confirm>
      )}
    </Card>
  );
}

export const MAINTENANCE: Kind<Maintenance, Required<MaintenanceFields>> = {
  path: "maintenance",
  title: "Maintenance",
  noun: "maintenance",
  description: "Planned work, during which a service's alerts page nobody.",
  icon: Wrench,
  plural: "maintenances",
  api: (client) => client.maintenances,
  create: "incidents.respond",
  change: "incidents.respond",
  isFinal: ({ status }) => status === "completed",
  onDeletion: "Any alerts that it holds back are routed at once.",
  columns: [
    { header: "State", cell: ({ status }) => <StatusBadge status={status} tone={TONES[status]} /> },
    { header: "Services", cell: ({ service_ids }) => <Names kind="services" ids={service_ids} /> },
    { header: "Starts", cell: ({ start_time }) => <Time value={start_time} format="absolute" /> },
    { header: "Ends", cell: ({ end_time }) => <Time value={end_time} format="absolute" /> },
  ],
  draftOf: (saved) => ({
    name: saved?.name ?? "",
    service_ids: saved?.service_ids ?? [],
    start_time: localTime(saved?.start_time ?? Date.now()),
    end_time: localTime(saved?.end_time ?? Date.now() + HOUR_MS),
    public: saved?.public ?? false,
  }),
  fieldsOf: (draft) => ({
    ...draft,
    start_time: instantOf(draft.start_time) ?? draft.start_time,
    end_time: instantOf(draft.end_time) ?? draft.end_time,
  }),
  Fields: ({ form, saved }) => {
    const started = saved?.status === "in_progress";
    return (
      <>
        <MultiPicker kind="services" label="Services" {...part(form, "service_ids")} />
        <div className="columns">
          <TextField
            label="Start"
            type="datetime-local"
            hint={started ? "It has already started." : `Times are in ${VIEWER_ZONE}.`}
            readOnly={started}
            required
            {...part(form, "start_time")}
          />
          <TextField label="End" type="datetime-local" required {...part(form, "end_time")} />
        </div>
        <Checkbox label="Show on status pages" hint="Customers will see its name." {...checked(part(form, "public"))} />
      </>
    );
  },
  Details: Effect,
};
