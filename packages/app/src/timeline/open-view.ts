import { incidentKey, isIncidentId, quoted, Refusal } from "@incident-ledger/events";
import { incidentStream, orgOf, type Position } from "@incident-ledger/ledger";
import type { Checkpoint } from "@incident-ledger/projection-runner";
import { selectIncidentId, type View } from "@incident-ledger/timeline";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { permit } from "../core/permit.ts";

/** What the caller may see of a read model at that checkpoint. */
export function viewAt(caller: Caller, { position, seq, set_aside }: Checkpoint): View & { position: Position } {
  const excluded = set_aside.map(({ stream }) => stream).filter((stream) => orgOf(stream) === caller.orgId);
  return { orgId: caller.orgId, rights: caller, throughSeq: seq, excluded, position };
}

export function permitReading(
  app: App,
  caller: Caller,
  incidentId: string | null | undefined,
  action: "timeline.read" | "timeline.export" = "timeline.read",
): Promise<void> {
  const scope = action === "timeline.read" ? "timeline.reader" : "timeline.exporter";
  return permit(app, caller, { action, scope, incidents: [incidentId ? incidentKey(incidentId) : null] });
}

/** The timeline as the caller may see it, once it holds every event answered so far. */
export async function openView(app: App, caller: Caller): Promise<View & { position: Position }> {
  return viewAt(caller, await app.projections.timeline.caughtUp());
}

export function refuseIfSetAside(view: View, stream: string): void {
  if (!view.excluded.includes(stream)) return;
  throw new Refusal(
    "unavailable",
    "This incident has an event that could not be applied; see `incidents projections status`",
  );
}

export function noSuchIncident(id: string): Refusal {
  const hint = /^\d{1,15}$/.test(id) ? `; a number is written as INC-${id}` : "";
  return new Refusal("not_found", `There is no incident ${quoted(id)}${hint}`);
}

export async function findIncident(app: App, view: View, id: string): Promise<{ id: string; stream: string }> {
  if (!isIncidentId(id)) throw noSuchIncident(id);
  const stream = incidentStream(view.orgId, id);
  refuseIfSetAside(view, stream);
  const spelled = await selectIncidentId(app.database, view, stream);
  if (spelled === undefined) throw noSuchIncident(id);
  return { id: spelled, stream };
}
