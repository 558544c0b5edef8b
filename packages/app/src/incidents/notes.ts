import { randomUUID } from "node:crypto";
import {
  comment,
  type Decided,
  type Incident,
  type IncidentState,
  PHASES,
  postUpdate,
  surfaceOf,
} from "@incident-ledger/domain";
import { incidentKey, prose, stringifyExact, VISIBILITIES } from "@incident-ledger/events";
import type { LedgerRecord } from "@incident-ledger/ledger";
import { authoriseVisibility } from "@incident-ledger/policy";
import type { TimelineEvent } from "@incident-ledger/timeline";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { type Created, eventIdFor, findOwnEvent } from "../core/idempotency.ts";
import { permit } from "../core/permit.ts";
import { type Entry, entrySchema, toEntry } from "../timeline/entry.ts";
import { findEvent } from "../timeline/find-event.ts";
import { findIncident, openView } from "../timeline/open-view.ts";
import { commandIncident } from "./command.ts";
import { streamOf } from "./get.ts";
import { dataClassField } from "./schemas.ts";

const MAX_NOTE = 100_000;
const MAX_UPDATE = 10_000;

export const commentInput = z.object({
  content: prose(MAX_NOTE),
  visibility: z.enum(VISIBILITIES).nullish(),
  data_class: dataClassField,
});
export const updateInput = z.object({
  body: prose(MAX_UPDATE),
  visibility: z.enum(["internal", "public"]),
  status_change: z.enum(PHASES).exclude(["triage"]).nullish(),
  data_class: dataClassField,
});

export const statusUpdateSchema = entrySchema.extend({
  body: z.string().nullable(),
  visibility: z.string(),
  status_change: z.string().nullable(),
});
export type StatusUpdateView = z.output<typeof statusUpdateSchema>;

/** Nothing is left of an update that has since been retracted. */
const postedSchema = z
  .object({ visibility: z.string(), status_change: z.string().nullable().default(null) })
  .catch({ visibility: "internal", status_change: null });

export function permitWriting(app: App, caller: Caller, id: string): Promise<void> {
  return permit(app, caller, { action: "timeline.write", scope: "incidents.respond", incidents: [incidentKey(id)] });
}

export async function findNote(
  app: App,
  caller: Caller,
  incidentId: string,
  eventId: string,
  source?: string,
): Promise<TimelineEvent> {
  const view = await openView(app, caller);
  return findEvent(
    app,
    { view, stream: (await findIncident(app, view, incidentId)).stream, filters: { source } },
    eventId,
  );
}

async function writeOnce(
  app: App,
  caller: Caller,
  id: string,
  kind: string,
  key: string | undefined,
  decide: (incident: Incident, state: IncidentState, eventId?: string) => Decided[] | Promise<Decided[]>,
): Promise<Created<Entry>> {
  await permitWriting(app, caller, id);
  const eventId = key === undefined ? undefined : eventIdFor(kind, streamOf(caller, id), key);
  let first: LedgerRecord | undefined;
  // Looked for at each decision: the first write may be the very one that resolved the incident.
  const decideOnce = async (incident: Incident, state: IncidentState): Promise<Decided[]> => {
    first = await findOwnEvent(app, caller.orgId, eventId);
    return first ? [] : decide(incident, state, eventId);
  };
  const { records, repeated } = await commandIncident(app, caller, id, decideOnce, eventId);
  const { header } = (records[0] ?? first) as LedgerRecord;
  return { created: !first && !repeated, value: toEntry(await findNote(app, caller, id, header.record_id)) };
}

export function commentOnIncident(
  app: App,
  caller: Caller,
  id: string,
  input: z.output<typeof commentInput>,
  key?: string,
): Promise<Created<Entry>> {
  authoriseVisibility(caller, input.visibility);
  return writeOnce(app, caller, id, "comment", key, (incident) => comment(incident, input));
}

export async function postIncidentUpdate(
  app: App,
  caller: Caller,
  id: string,
  input: z.output<typeof updateInput>,
  key?: string,
): Promise<Created<StatusUpdateView>> {
  const decide = async (incident: Incident, state: IncidentState, eventId?: string): Promise<Decided[]> => {
    const surface = surfaceOf(await app.states.settings(caller.orgId), state);
    return postUpdate(incident, input, surface && { ...surface, update_id: eventId ?? randomUUID() });
  };
  const { created, value: entry } = await writeOnce(app, caller, id, "update", key, decide);
  const { visibility, status_change } = postedSchema.parse(JSON.parse(stringifyExact(entry.data)));
  return { created, value: { ...entry, body: entry.content, visibility, status_change } };
}
