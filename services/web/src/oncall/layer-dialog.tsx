import type { Layer, Schedule } from "@incident-ledger/client";
import type { LayerFields } from "@incident-ledger/domain/preview";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { useAction } from "../data/index.ts";
import { useClient, useMe } from "../session/index.ts";
import { FormDialog, inWords, Loading, localTime, Notice, Select, TextField, VIEWER_ZONE } from "../ui/index.ts";
import { iso, midnight } from "./days.ts";
import { Hours, Participants } from "./layer-fields.tsx";
import { SCHEDULES } from "./queries.ts";

const Preview = lazy(() => import("./preview.tsx"));
const LENGTHS = { daily: 1, weekly: 7, custom: 14 };
const LONGEST_TURN_DAYS = 3660;

/** Its times stay as typed until they are whole. One that was not touched keeps its seconds. */
function fieldsOf(draft: LayerFields): LayerFields | undefined {
  const { effective_from: from, effective_until: until, rotation_length_days: days } = draft;
  const times = [draft.handoff_time, ...draft.restrictions.flatMap(({ start, end }) => [start, end])];
  const isWhole = Number.isInteger(days) && days >= 1 && days <= LONGEST_TURN_DAYS && times.every(Boolean);
  if (!isWhole || Number.isNaN(Date.parse(from) + Date.parse(until ?? from))) return undefined;
  return { ...draft, effective_from: iso(from), effective_until: until && iso(until) };
}

export function LayerDialog({
  schedule,
  layer,
  onClose,
}: {
  schedule: Schedule;
  layer?: Layer;
  onClose: () => void;
}): ReactNode {
  const [{ schedules }, me] = [useClient(), useMe()];
  const [draft, setDraft] = useState((): LayerFields => {
    if (layer) {
      const { id: _id, position: _position, created_at: _created, ...fields } = layer;
      return fields;
    }
    return {
      name: schedule.layers.length === 0 ? "Primary" : "",
      rotation_type: "weekly",
      rotation_length_days: LENGTHS.weekly,
      handoff_time: "09:00",
      effective_from: localTime(midnight(Date.now())),
      effective_until: null,
      participant_ids: [me.id],
      restrictions: [],
    };
  });
  const change = (part: Partial<LayerFields>): void => setDraft({ ...draft, ...part });
  const shown = (time: string | null): string => (time?.endsWith("Z") ? localTime(time) : (time ?? ""));
  const fields = fieldsOf(draft);
  const save = useAction(
    () =>
      layer
        ? schedules.updateLayer(schedule.id, layer.id, fields ?? draft)
        : schedules.addLayer(schedule.id, fields ?? draft),
    { ...SCHEDULES, success: "Layer saved" },
  );
  return (
    <FormDialog
      title={layer ? `Edit ${layer.name}` : "New layer"}
      description={layer && "Earlier shifts stay as they were."}
      wide
      onClose={onClose}
      action="Save layer"
      onSubmit={() => save.submit()}
    >
      <div className="columns">
        <div className="stack">
          <TextField label="Name" name="name" required value={draft.name} onChange={(name) => change({ name })} />
          <Participants value={draft.participant_ids} onChange={(participant_ids) => change({ participant_ids })} />
        </div>
        <div className="stack">
          <Select
            label="Rotation"
            name="rotation_type"
            value={draft.rotation_type}
            options={Object.keys(LENGTHS).map((value) => ({ value, label: inWords(value) }))}
            onChange={(value) => {
              const rotation_type = value as keyof typeof LENGTHS;
              change({ rotation_type, rotation_length_days: LENGTHS[rotation_type] });
            }}
          />
          {draft.rotation_type === "custom" && (
            <TextField
              label="Days in a turn"
              name="rotation_length_days"
              type="number"
              min={1}
              max={LONGEST_TURN_DAYS}
              required
              value={draft.rotation_length_days || ""}
              onChange={(days) => change({ rotation_length_days: Number(days) })}
            />
          )}
          <TextField
            label="Handoff"
            name="handoff_time"
            type="time"
            hint={`In ${schedule.timezone}, as are any limited hours.`}
            required
            value={draft.handoff_time}
            onChange={(handoff_time) => change({ handoff_time })}
          />
        </div>
        <TextField
          label="Starts"
          name="effective_from"
          type="datetime-local"
          hint={`In ${VIEWER_ZONE}. Turns count from this day.`}
          required
          value={shown(draft.effective_from)}
          onChange={(effective_from) => change({ effective_from })}
        />
        <TextField
          label="Ends"
          name="effective_until"
          type="datetime-local"
          hint="Leave it empty to go on."
          value={shown(draft.effective_until)}
          onChange={(until) => change({ effective_until: until || null })}
        />
      </div>
      <Hours value={draft.restrictions} onChange={(restrictions) => change({ restrictions })} />
      <hr />
      {fields ? (
        <Suspense fallback={<Loading />}>
          <Preview schedule={schedule} proposal={{ layer: { ...fields, id: layer?.id ?? "new" } }} />
        </Suspense>
      ) : (
        <Notice tone="neutral">Fill in the times to see a preview.</Notice>
      )}
    </FormDialog>
  );
}
