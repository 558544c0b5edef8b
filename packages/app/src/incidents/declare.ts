import {
  DEFAULT_FIELDS,
  type Decided,
  INCIDENT,
  labelled,
  policyFor,
  requireSetting,
  resolveReferences,
  SERVICE,
  settingsOf,
} from "@incident-ledger/domain";
import { incidentOf, Refusal, VISIBILITIES } from "@incident-ledger/events";
import { selectFreeNumber } from "@incident-ledger/incidents";
import { incidentStream, type LedgerRecord } from "@incident-ledger/ledger";
import { authorise, authoriseVisibility } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Author, Caller } from "../core/caller.ts";
import { type Executed, execute } from "../core/execute.ts";
import { type Created, eventIdFor, findOwnEvent } from "../core/idempotency.ts";
import { ownerUnder } from "../oncall/covers.ts";
import { addressed, currentIncident } from "./command.ts";
import { dataClassField, type IncidentView, incidentFields, serviceField } from "./schemas.ts";

const { title, severity, urgency, phase, affected_service_ids, tags } = incidentFields.shape;

/** Null is unset: many clients send it for whatever they have no value for. */
export const declareInput = incidentFields.partial().extend({
  title,
  service: serviceField,
  severity: severity.nullish(),
  urgency: urgency.nullish(),
  phase: phase.exclude(["resolved"]).nullish(),
  affected_service_ids: affected_service_ids.nullish(),
  tags: tags.nullish(),
  private: z.boolean().nullish(),
  visibility: z.enum(VISIBILITIES).nullish(),
  data_class: dataClassField,
});

/**
 * Writes the declaration to the first free number. The read model only suggests where to look, and is not waited for:
 * the ledger decides, by taking a declaration only into an empty stream.
 */
export function declareNext(
  app: App,
  author: Author,
  declaration: Decided,
  eventId: string | undefined,
): Promise<Executed> {
  const { orgId } = author;
  return app.turns.take(`${orgId} numbers`, async () => {
    const freeAbove = (number: number): Promise<number> => selectFreeNumber(app.database, orgId, number);
    const last = app.lastNumbers.get(orgId);
    for (let next = last === undefined ? await freeAbove(0) : last + 1; ; next = await freeAbove(next)) {
      const id = `INC-${next}`;
      const executed = await execute(app, author, {
        aggregate: INCIDENT,
        stream: incidentStream(orgId, id),
        decide: (state) => (state.outline.id === null ? addressed(app, state, id, [declaration], eventId) : []),
      });
      if (executed.records.length === 0) continue;
      if (!executed.repeated) app.lastNumbers.set(orgId, next);
      return executed;
    }
  });
}

async function answer(
  app: App,
  caller: Caller,
  { header }: LedgerRecord,
  created: boolean,
): Promise<Created<IncidentView>> {
  try {
    return { created, value: await currentIncident(app, caller, incidentOf(header.attributes) ?? "") };
  } catch (error) {
    if (created || !(error instanceof Refusal) || error.code !== "not_found") throw error;
    throw new Refusal("dedupe_conflict", "This Idempotency-Key has been used before; choose another");
  }
}

/** `service` is the one in the path, where the route has one. */
export async function declareIncident(
  app: App,
  caller: Caller,
  { visibility, data_class, ...given }: z.output<typeof declareInput>,
  { idempotencyKey, service }: { idempotencyKey?: string; service?: string },
): Promise<Created<IncidentView>> {
  authorise(caller, "incidents.create");
  authoriseVisibility(caller, visibility);
  const eventId = idempotencyKey === undefined ? undefined : eventIdFor("declare", idempotencyKey);
  const first = await findOwnEvent(app, caller.orgId, eventId);
  if (first) return answer(app, caller, first, false);

  const settings = await app.states.settings(caller.orgId);
  const { service: named, ...fields } = resolveReferences(settings, given, undefined, caller.userId);
  const service_id =
    service === undefined ? (fields.service_id ?? named ?? null) : requireSetting(settings, SERVICE, service).id;
  const team_id = fields.team_id ?? settingsOf(settings, SERVICE).get(service_id ?? "")?.team_id ?? null;
  const owner_id = await ownerUnder(app, caller.orgId, settings, policyFor(settings, { service_id, team_id }));
  const data = {
    ...fields,
    severity: fields.severity ?? DEFAULT_FIELDS.severity,
    urgency: fields.urgency ?? DEFAULT_FIELDS.urgency,
    service_id,
    team_id,
    owner_id,
  };
  const { records, repeated } = await declareNext(
    app,
    caller,
    { type: "im.incident.declare", data, attributes: labelled({ visibility, data_class }) },
    eventId,
  );
  return answer(app, caller, records[0] as LedgerRecord, !repeated);
}
