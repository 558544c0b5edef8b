import { INCIDENT } from "@incident-ledger/domain";
import { invalid, isIncidentId } from "@incident-ledger/events";
import {
  incidentStream,
  type LedgerRecord,
  localName,
  organisationPages,
  type StreamHead,
  streamPages,
  Verifier,
} from "@incident-ledger/ledger";
import { authorise, EVERY_INCIDENT, isClearedFor, seesEveryIncident, visibilityOf } from "@incident-ledger/policy";
import type { Watcher } from "@incident-ledger/projection-runner";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { DamagedStream } from "../core/states.ts";
import { visibleIncident } from "../incidents/command.ts";
import { noSuchIncident, permitReading } from "../timeline/open-view.ts";
import { digestOfSeal, type Seal, sealSchema } from "./seal-format.ts";

export const verifyInput = z.object({
  seal: sealSchema.optional(),
  incident_id: z.string().refine(isIncidentId, "is not an incident id").optional(),
});

export const verificationSchema = z.object({
  ok: z.boolean(),
  streams: z.int(),
  events: z.int(),
  problems: z.array(
    z.object({
      stream: z.string(),
      position: z.int(),
      kind: z.enum(["changed", "removed", "reordered", "rewritten"]),
      message: z.string(),
    }),
  ),
  more_problems: z.int(),
});
export type Verification = z.output<typeof verificationSchema>;

async function sealedHeads(app: App, orgId: string, seal: Seal | undefined): Promise<[string, StreamHead][]> {
  if (!seal) return [];
  if ((await app.signer.verify("incident-ledger-seal", seal.signature)) !== digestOfSeal(seal)) {
    throw invalid("seal", "does not match its signature: it was changed, or another server made it");
  }
  if (seal.org_id !== orgId) throw invalid("seal", "is that of another organisation");
  return seal.streams.map(({ stream, ...head }) => [`${orgId}/${stream}`, head]);
}

/** The whole ledger names every stream. An incident's chain is for whoever may read its timeline. */
async function permitVerifying(app: App, caller: Caller, incidentId: string | undefined): Promise<void> {
  // An owner needs no folded state, which a damaged stream does not have.
  if (seesEveryIncident(caller)) return;
  if (incidentId === undefined) return authorise(caller, ...EVERY_INCIDENT);
  await permitReading(app, caller, incidentId);
  const { state } = await app.states.load(INCIDENT, incidentStream(caller.orgId, incidentId));
  visibleIncident(caller, state, incidentId);
}

/** Hidden events are checked like any other, but not counted. */
function countShown(caller: Caller, records: readonly LedgerRecord[]): number {
  if (seesEveryIncident(caller)) return records.length;
  try {
    return records.filter(({ header }) => isClearedFor(caller.scopes, visibilityOf(header.attributes))).length;
  } catch (cause) {
    throw new DamagedStream(cause);
  }
}

/** Recomputes the organisation's hash chains, or one incident's, from the ledger itself. */
export async function verifyLedger(
  app: App,
  caller: Caller,
  { seal, incident_id }: z.output<typeof verifyInput>,
  { onProgress, signal }: Watcher,
): Promise<Verification> {
  await permitVerifying(app, caller, incident_id);
  const only = incident_id === undefined ? undefined : incidentStream(caller.orgId, incident_id);
  const sealed = new Map((await sealedHeads(app, caller.orgId, seal)).filter(([stream]) => !only || stream === only));
  const verifier = new Verifier(sealed);
  let events = 0;
  for await (const records of only ? streamPages(app.ledger, only) : organisationPages(app.ledger, caller.orgId)) {
    signal.throwIfAborted();
    for (const record of records) verifier.check(record);
    events += countShown(caller, records);
    if (events > 0) onProgress({ done: events, total: null });
  }
  if (incident_id !== undefined && verifier.events === 0 && sealed.size === 0) throw noSuchIncident(incident_id);
  const { problems, unlisted } = verifier.finish();
  return {
    ok: problems.length === 0,
    streams: verifier.heads.size,
    events,
    problems: problems.map((problem) => ({ ...problem, stream: localName(problem.stream) })),
    more_problems: unlisted,
  };
}
