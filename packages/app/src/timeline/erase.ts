import { INCIDENT } from "@incident-ledger/domain";
import { prose } from "@incident-ledger/events";
import { feedStream, streamPages } from "@incident-ledger/ledger";
import { authorise, dataClassOf, isClearedFor, maySeeIncident, visibilityOf } from "@incident-ledger/policy";
import { selectNoteFamily } from "@incident-ledger/timeline";
import { z } from "zod";
import { findAlert } from "../alerts/list.ts";
import { idOfEntered, mayBePostedAlert, postedAs } from "../alerts/posted.ts";
import { alertIdOf, recordsOfAlert } from "../alerts/records-of.ts";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { findOwnEvent } from "../core/idempotency.ts";
import { streamOf } from "../incidents/get.ts";
import { alertsOfIncident } from "../routing/follow-incident.ts";
import { inChunks } from "../routing/jobs.ts";
import { type Erasure, eraseRecords, type Target } from "./erase-records.ts";
import { findEvent } from "./find-event.ts";
import { noSuchIncident, openView } from "./open-view.ts";

export const eraseInput = z.object({
  reason: prose(2000).describe("Kept for ever, so leave the erased data out of it."),
});

/** An alert goes together with the events that it was posted as. */
async function eraseWholeAlert(
  app: App,
  caller: Caller,
  stream: string,
  alertId: string,
  reason: string,
): Promise<Erasure> {
  const headers = await recordsOfAlert(app, stream, alertId);
  const { erased } = await eraseRecords(app, caller, stream, headers, reason);
  const posted = headers.flatMap((header) => {
    const record_id = postedAs(header);
    return record_id && dataClassOf(header.attributes) ? { record_id, attributes: header.attributes } : [];
  });
  if (posted.length === 0) return { erased };
  return { erased: [...erased, ...(await eraseRecords(app, caller, feedStream(caller.orgId), posted, reason)).erased] };
}

/** A note and its amendments say the same thing, and go together. */
export async function eraseEvent(
  app: App,
  caller: Caller,
  id: string,
  source: string | undefined,
  reason: string,
): Promise<Erasure> {
  authorise(caller, "data.erase");
  const { header } = await findEvent(app, { view: await openView(app, caller), filters: { source } }, id);
  const copy = mayBePostedAlert(header)
    ? await findOwnEvent(app, caller.orgId, idOfEntered(header.record_id))
    : undefined;
  const alertId = copy && dataClassOf(header.attributes) && (await alertIdOf(app, copy));
  if (copy && alertId) return eraseWholeAlert(app, caller, copy.stream, alertId, reason);
  const family = new Set([header.record_id, ...(await selectNoteFamily(app.database, header))]);
  const targets = [...family].map((record_id) => ({ record_id, attributes: header.attributes }));
  const { erased } = await eraseRecords(app, caller, header.stream, targets, reason);
  // A copy that came too late to be part of any alert.
  return {
    erased: [...erased, ...(copy ? (await eraseRecords(app, caller, copy.stream, [copy.header], reason)).erased : [])],
  };
}

/** What the alert's incident took from it is the incident's, and is erased with that. */
export async function eraseAlert(app: App, caller: Caller, id: string, reason: string): Promise<Erasure> {
  authorise(caller, "data.erase");
  const { stream, life } = await findAlert(app, caller, id);
  return eraseWholeAlert(app, caller, stream, life.id, reason);
}

/** Erases every classified event and alert that the caller can see. A deleted incident is still in the ledger, and can be erased too. */
export async function eraseIncident(app: App, caller: Caller, id: string, reason: string): Promise<Erasure> {
  authorise(caller, "data.erase");
  const stream = streamOf(caller, id);
  const { access } = (await app.states.load(INCIDENT, stream)).state.outline;
  if (!maySeeIncident(caller, { ...access, deleted: false })) throw noSuchIncident(id);
  const targets: Target[] = [];
  let exists = false;
  for await (const records of streamPages(app.ledger, stream)) {
    for (const { header } of records) {
      if (!isClearedFor(caller.scopes, visibilityOf(header.attributes))) continue;
      exists = true;
      if (dataClassOf(header.attributes)) targets.push(header);
    }
  }
  if (!exists) throw noSuchIncident(id);
  const { erased } = await eraseRecords(app, caller, stream, targets, reason);
  const classified = (await alertsOfIncident(app, stream)).filter(
    ({ visibility, dataClass }) => dataClass && isClearedFor(caller.scopes, visibility),
  );
  const ofAlerts = await inChunks(classified, (alert) => eraseWholeAlert(app, caller, alert.stream, alert.id, reason));
  return { erased: [...erased, ...ofAlerts.flatMap((erasure) => erasure.erased)] };
}
