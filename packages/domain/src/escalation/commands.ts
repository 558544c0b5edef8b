import { millisecondsOf, Refusal } from "@incident-ledger/events";
import type { Member } from "../access/kinds.ts";
import type { Decided } from "../aggregate.ts";
import { refuseIfClosed } from "../incident/commands/guards.ts";
import { unacknowledge } from "../incident/commands/move.ts";
import type { Incident } from "../incident/incident.ts";
import type { IncidentState } from "../incident/state.ts";
import type { Status } from "../incident/vocabulary.ts";
import { listed } from "./advance.ts";
import { type Escalation, LEVEL, type Level } from "./escalation.ts";

type Note = string | null | undefined;

function refuseUnless(incident: Incident, verb: string, ...statuses: Status[]): void {
  refuseIfClosed(incident);
  const { id, status } = incident;
  if (!statuses.includes(status))
    throw new Refusal(
      "invalid_transition",
      `${id} is ${status}, and can be ${verb} only while it is ${statuses.join(" or ")}`,
      { from: status },
    );
}

/** The next level has to answer for itself, so an acknowledgement is taken back. */
export function escalate(incident: Incident, note: Note): Decided[] {
  refuseUnless(incident, "escalated", "triggered", "acknowledged");
  return [
    ...unacknowledge(incident, { by: null }),
    { type: "im.incident.escalate", data: { note: note || undefined } },
  ];
}

/** Once there is nothing left to reject, that is no error. */
export function reject(
  incident: Incident,
  { outline, escalation }: IncidentState,
  userId: string | null,
  note: Note,
): Decided[] {
  refuseIfClosed(incident);
  if (userId === null || !outline.access.paged.includes(userId))
    throw new Refusal("not_paged", `You were not paged for ${incident.id}; to page the next level, escalate it`);
  if (incident.status !== "triggered" || escalation.rejected.includes(userId)) return [];
  return [{ type: "im.escalation.reject", data: { user_id: userId, note: note || undefined } }];
}

/** Assigns the incident and pages that person. Unless they acknowledge it, the policy starts again. */
export function handOff(incident: Incident, { id, name }: Pick<Member, "id" | "name">, note: Note): Decided[] {
  refuseUnless(incident, "handed off", "triggered", "acknowledged", "mitigated");
  return [
    ...unacknowledge(incident, { by: null }),
    ...(incident.assignee_id === id ? [] : [{ type: "im.incident.update", data: { assignee_id: id } }]),
    { type: "im.escalation.handoff", data: { title: `Handed off to ${name}`, user_id: id, note: note || undefined } },
  ];
}

/** Pages people once, and leaves the assignee and the policy's own paging as they are. */
export function pageBesides(
  incident: Incident,
  { run }: Escalation,
  people: readonly Pick<Member, "id" | "name">[],
  now: Date,
): Decided[] {
  refuseUnless(incident, "paged for", "triggered", "acknowledged", "mitigated");
  if (incident.urgency === "silent")
    throw new Refusal("invalid_transition", `${incident.id} is silent, and pages nobody`);
  if (people.length === 0) throw new Refusal("not_found", "There is nobody to page");
  const level: Level = {
    run,
    round: 1,
    level: 0,
    user_ids: people.map(({ id }) => id),
    status: incident.status,
    timeout_at: now.toISOString(),
    besides: true,
  };
  return [{ type: LEVEL, data: { title: `Also paging ${listed(people.map(({ name }) => name))}`, ...level } }];
}

/** Nobody is paged meanwhile. If it is not dealt with by the end, paging starts again, acknowledged or not. */
export function snooze(incident: Incident, duration: string, now: Date, note: Note): Decided[] {
  refuseUnless(incident, "snoozed", "triggered", "acknowledged");
  const until = new Date(now.getTime() + millisecondsOf(duration)).toISOString();
  return [{ type: "im.escalation.snooze", data: { title: `Snoozed for ${duration}`, until, note: note || undefined } }];
}
