import { INCIDENT, type Member } from "@incident-ledger/domain";
import { incidentSubject, type JsonObject } from "@incident-ledger/events";
import type { NewRecord } from "@incident-ledger/ledger";
import type { App } from "../core/app.ts";
import { systemAuthor } from "../core/caller.ts";
import { toEvent } from "../core/execute.ts";
import { stampOf } from "../core/stamp.ts";

export interface PageEntry {
  /** The event's id, which keeps it from being recorded twice. */
  id: string;
  stream: string;
}

const TITLES = { send: "Paged", fail: "Could not page", skip: "Did not page" };

/** Puts a page, or the failure of one, on each incident's timeline. It names the channel and never the address. */
export async function recordPages(
  app: App,
  orgId: string,
  entries: readonly PageEntry[],
  outcome: keyof typeof TITLES,
  { member, channel, ...more }: { member: Member; channel: string } & JsonObject,
): Promise<void> {
  const stamp = stampOf(systemAuthor(orgId, "paging"), app.clock.now());
  const data = { title: `${TITLES[outcome]} ${member.name} by ${channel}`, user_id: member.id, channel, ...more };
  const records: NewRecord[] = [];
  for (const { id, stream } of entries) {
    const subject = incidentSubject((await app.states.load(INCIDENT, stream)).state.outline.id ?? "");
    records.push(stamp(stream, toEvent({ type: `im.page.${outcome}`, data, attributes: { id, subject } })));
  }
  app.metrics.events.inc((await app.ledger.append(records)).filter(({ created }) => created).length);
}
