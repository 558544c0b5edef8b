import type { Incident } from "@incident-ledger/client";
import { type ReactNode, useState } from "react";
import { Picker, useAction } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import { FormDialog, inWords, listIn, Select } from "../../ui/index.ts";
import { type Draft, IncidentForm } from "../incident-form.tsx";
import { phasesAfter } from "../vocabulary.ts";
import type { TaskProps } from "./task-dialogs.tsx";

type Changes = Partial<Draft & Pick<Incident, "team_id" | "assignee_id" | "owner_id"> & { phase: string }>;

const REFERENCES = [
  { name: "assignee_id", label: "Assignee", kind: "members" },
  { name: "owner_id", label: "Owner", kind: "members" },
  { name: "team_id", label: "Team", kind: "teams" },
] as const;

/** Sends only what was touched, so it undoes nobody else's edit and never saves redacted text over the real one. */
export function EditDialog({ incident, onClose }: TaskProps): ReactNode {
  const client = useClient();
  const [changes, setChanges] = useState<Changes>({});
  const change = (more: Changes): void => setChanges({ ...changes, ...more });
  const draft = { ...incident, tags: incident.tags.join(", "), ...changes };
  const save = useAction(
    ({ tags, ...rest }: Changes) =>
      client.incidents.edit(incident.id, { ...rest, tags: tags === undefined ? undefined : listIn(tags) }),
    { success: "Changes saved", invalidate: [["incidents"]] },
  );
  return (
    <FormDialog
      wide
      title={`Edit ${incident.id}`}
      action="Save"
      onSubmit={() => save.submit(changes)}
      onClose={onClose}
    >
      <IncidentForm draft={draft} onChange={change}>
        {REFERENCES.map((field) => (
          <Picker
            key={field.name}
            {...field}
            placeholder="None"
            value={draft[field.name] ?? ""}
            onChange={(id) => change({ [field.name]: id || null })}
          />
        ))}
        <Select
          label="Phase"
          name="phase"
          hint={changes.phase === "resolved" ? "This resolves the incident." : undefined}
          options={[{ value: incident.phase, label: inWords(incident.phase) }, ...phasesAfter(incident)]}
          value={draft.phase}
          onChange={(phase) => change({ phase })}
        />
      </IncidentForm>
    </FormDialog>
  );
}
