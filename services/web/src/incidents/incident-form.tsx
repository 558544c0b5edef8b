import type { Incident } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { MultiPicker, Picker, SEVERITIES, URGENCIES } from "../data/index.ts";
import { Checkbox, Select, TextArea, TextField } from "../ui/index.ts";

export type Draft = Pick<Incident, "title" | "description" | "service_id" | "affected_service_ids" | "private"> &
  Record<"severity" | "urgency" | "tags", string>;

interface Props {
  draft: Draft;
  onChange: (change: Partial<Draft>) => void;
  children?: ReactNode;
}

/** The fields that declaring and editing share. `children` are further fields of the grid. */
export function IncidentForm({ draft, onChange, children }: Props): ReactNode {
  return (
    <>
      <TextField
        label="Title"
        name="title"
        required
        placeholder="What is wrong?"
        value={draft.title}
        onChange={(title) => onChange({ title })}
      />
      <TextArea
        label="Description"
        name="description"
        value={draft.description ?? ""}
        onChange={(text) => onChange({ description: text || null })}
      />
      <div className="columns">
        <Select
          label="Severity"
          name="severity"
          options={SEVERITIES}
          value={draft.severity}
          onChange={(severity) => onChange({ severity })}
        />
        <Select
          label="Urgency"
          name="urgency"
          options={URGENCIES}
          hint={draft.urgency === "silent" ? "Nobody is paged." : undefined}
          value={draft.urgency}
          onChange={(urgency) => onChange({ urgency })}
        />
        <Picker
          kind="services"
          label="Service"
          name="service_id"
          placeholder="None"
          value={draft.service_id ?? ""}
          onChange={(id) => onChange({ service_id: id || null })}
        />
        <MultiPicker
          kind="services"
          label="Also affects"
          name="affected_service_ids"
          value={draft.affected_service_ids}
          onChange={(affected_service_ids) => onChange({ affected_service_ids })}
        />
        {children}
      </div>
      <TextField
        label="Tags"
        name="tags"
        hint="Separate them with commas."
        value={draft.tags}
        onChange={(tags) => onChange({ tags })}
      />
      <Checkbox
        label="Private"
        name="private"
        hint="Only its members, whoever is paged and owners can see it."
        checked={draft.private}
        onChange={(checked) => onChange({ private: checked })}
      />
    </>
  );
}
