import type { TimelineEntry } from "@incident-ledger/client";
import { useMe } from "../../session/index.ts";
import { fieldsOf } from "../vocabulary.ts";
import { useLatest } from "./queries.ts";

export interface Paging {
  /** Whoever was paged may answer, even a viewer. */
  pagedMe: boolean;
  mayReject: boolean;
  /** The last step of the escalation, unless it has been acknowledged since. */
  step?: TimelineEntry;
  /** Why a page of that step failed, for each person whom no other page has reached. */
  unreached: Map<unknown, string>;
}

const LEVEL = "im.escalation.level";
const TYPES = "im.escalation.*,im.page.*,im.incident.acknowledge,im.member.remove";

function unreachedIn(events: TimelineEntry[]): Paging["unreached"] {
  const pages = (type: string): Record<string, unknown>[] =>
    events.filter(({ event_type }) => event_type === type).map(fieldsOf);
  const unreached = new Map(pages("im.page.fail").map(({ user_id, message }) => [user_id, String(message)]));
  for (const { user_id } of pages("im.page.send")) unreached.delete(user_id);
  return unreached;
}

export function usePaging(id: string): Paging {
  const me = useMe().id;
  const events = useLatest(id, TYPES, 1000).data?.filter(({ imported }) => !imported) ?? [];
  const mine = events
    .filter((event) => [fieldsOf(event).user_ids, fieldsOf(event).user_id].flat().includes(me))
    .map(({ event_type }) => event_type)
    .filter((type) => !type.startsWith("im.page."));
  const pagedMe = mine.find((type) => type === LEVEL || type === "im.member.remove") === LEVEL;
  const last = events.findIndex(({ event_type }) => /\.(level|snooze|drop|acknowledge)$/.test(event_type));
  return {
    pagedMe,
    mayReject: pagedMe && mine[0] !== "im.escalation.reject",
    step: events[last]?.event_type === "im.incident.acknowledge" ? undefined : events[last],
    unreached: unreachedIn(events.slice(0, last)),
  };
}
