import { classOfComments, INCIDENT, isNews, MOVES, type Status } from "@incident-ledger/domain";
import type { DataClass, JsonObject } from "@incident-ledger/events";
import type { Change, Person } from "@incident-ledger/syncs";
import { eventIdFor, findOwnEvent } from "../core/idempotency.ts";
import { writeLog } from "./log.ts";
import { markShown, type Pairing, record, save, unshownIn } from "./pairing.ts";
import { memberWith } from "./people.ts";
import { look } from "./sight.ts";

// What a person did there, as facts here.

export type Deed = Pick<Change, "id" | "time" | "actor">;

const MAX_NOTE = 50_000;

async function recordDeed(
  pairing: Pairing,
  deed: Deed,
  action: string,
  type: string,
  data: JsonObject,
  imdataclass?: DataClass,
): Promise<boolean> {
  const { app, orgId, integration, kind } = pairing.line;
  const id = eventIdFor(pairing.link.id, action, deed.id);
  // Each reading of a ticket brings all of its comments again.
  if (await findOwnEvent(app, orgId, id)) return false;
  const member =
    kind.name === "pagerduty" ? undefined : memberWith(await app.states.settings(orgId), deed.actor?.email);
  const isNew = await record(
    pairing,
    type,
    { ...data, by: deed.actor?.name },
    {
      id,
      time: new Date(Math.min(Date.parse(deed.time) || Infinity, app.clock.now().getTime())).toISOString(),
      ...(member && { imactor: member.email }),
      ...(imdataclass && { imdataclass }),
    },
  );
  if (isNew) await writeLog(app, integration.id, { direction: "in", action, about: pairing.about });
  return isNew;
}

export async function takeNote(pairing: Pairing, change: Change): Promise<void> {
  if (change.ours || !change.note?.trim()) return;
  const { app, kind, integration } = pairing.line;
  const { state } = await app.states.load(INCIDENT, pairing.link.stream);
  const data = {
    title: `${change.actor?.name ?? "Someone"} wrote in ${kind.label}`,
    action: "note",
    content: change.note.slice(0, MAX_NOTE).toWellFormed(),
  };
  await recordDeed(pairing, change, "note", kind.eventType, data, classOfComments(integration, state));
}

export async function takeStatus(pairing: Pairing, deed: Deed, status: Status): Promise<void> {
  const { line, link } = pairing;
  const { state, settings, subject: before } = await look(line, link.stream);
  if (!isNews(state, status, Date.parse(deed.time))) return;
  const assignee_id = status === "acknowledged" ? memberWith(settings, deed.actor?.email)?.id : undefined;
  if (!(await recordDeed(pairing, deed, "status", MOVES[status], { assignee_id }))) return;
  // It is not sent back to where it came from.
  const { subject, incident } = await look(line, link.stream);
  if (subject.status !== status) return;
  markShown(pairing, subject, ["status"]);
  // Nor is the assignee that it brings a change of ours, which would win over one that was made there since.
  if (assignee_id && assignee_id === incident.assignee_id && !unshownIn(pairing, before).includes("assignee"))
    markShown(pairing, subject, ["assignee"]);
  link.memory.status = status;
  await save(pairing);
}

/** Somebody who is no member here changes nothing. */
export async function takeAssignee(pairing: Pairing, deed: Deed, person: Person | null): Promise<void> {
  const { line, link } = pairing;
  const { settings, incident } = await look(line, link.stream);
  const assignee_id = person && memberWith(settings, person.email)?.id;
  if (assignee_id === undefined || assignee_id === incident.assignee_id) return;
  if (!(await recordDeed(pairing, deed, "assignee", "im.incident.update", { assignee_id }))) return;
  const after = await look(line, link.stream);
  if (after.incident.assignee_id === assignee_id) markShown(pairing, after.subject, ["assignee"]);
  await save(pairing);
}
