import { randomUUID } from "node:crypto";
import { ERASE } from "@incident-ledger/domain";
import {
  incidentKey,
  incidentOf,
  incidentSubject,
  jsonPayload,
  OWN_SOURCE,
  Refusal,
  VISIBILITIES,
} from "@incident-ledger/events";
import type { Header } from "@incident-ledger/ledger";
import { dataClassOf, visibilityOf } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { permit } from "../core/permit.ts";
import { stampOf } from "../core/stamp.ts";
import { eraseMessages } from "../hooks/delivery-rows.ts";
import { refuseIfSetAside, viewAt } from "./open-view.ts";

export const erasureSchema = z.object({
  erased: z.array(z.uuid()).describe("The record ids of the events whose data is gone."),
});
export type Erasure = z.output<typeof erasureSchema>;

export type Target = Pick<Header, "record_id" | "attributes">;

const IDS_IN_AN_EVENT = 10_000;

/** Records the act, then destroys the keys, then waits until no read model holds the data. Safe to repeat. */
export async function eraseRecords(
  app: App,
  caller: Caller,
  stream: string,
  candidates: readonly Target[],
  reason: string,
): Promise<Erasure> {
  const targets = candidates.filter(({ attributes }) => dataClassOf(attributes) !== undefined);
  if (targets.some(({ attributes }) => dataClassOf(attributes) === "legal_hold"))
    throw new Refusal("legal_hold", "Data under legal hold cannot be erased");
  if (!targets[0])
    throw new Refusal(
      "not_classified",
      "Nothing was erased: only what was given a data class when it was written can be",
    );

  const incidentId = incidentOf(targets[0].attributes);
  await permit(app, caller, {
    action: "timeline.write",
    scope: "data.erase",
    incidents: [incidentId && incidentKey(incidentId)],
  });
  const context = {
    specversion: "1.0",
    source: OWN_SOURCE,
    type: ERASE,
    ...(incidentId !== null && { subject: incidentSubject(incidentId) }),
  };
  const stamp = stampOf(caller, app.clock.now());
  // One event for each visibility, so that none tells of an event that its reader cannot see.
  const records = VISIBILITIES.flatMap((imvisibility) => {
    const ids = targets
      .filter(({ attributes }) => visibilityOf(attributes) === imvisibility)
      .map(({ record_id }) => record_id);
    return Array.from({ length: Math.ceil(ids.length / IDS_IN_AN_EVENT) }, (_, part) => {
      const payload = jsonPayload({
        reason,
        record_ids: ids.slice(part * IDS_IN_AN_EVENT, (part + 1) * IDS_IN_AN_EVENT),
      });
      return stamp(stream, { attributes: { id: randomUUID(), imvisibility, ...context }, payload });
    });
  });
  await app.ledger.append(records);
  app.metrics.events.inc(records.length);
  const erased = targets.map(({ record_id }) => record_id);
  await app.vault.destroyKeys(erased);
  await eraseMessages(app.database, stream);
  // A signature holds a digest of its export, and so of the data.
  await app.database.deleteFrom("export_signatures").where("org_id", "=", caller.orgId).execute();
  const checkpoints = await Promise.all(Object.values(app.projections).map((runner) => runner.caughtUp()));
  // A read model that has set the stream aside still holds the data, so this is no success.
  for (const checkpoint of checkpoints) refuseIfSetAside(viewAt(caller, checkpoint), stream);
  return { erased };
}
