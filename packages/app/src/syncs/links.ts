import type { Tables } from "@incident-ledger/database";
import { INTEGRATION, type Status, settingsOf } from "@incident-ledger/domain";
import { orgOf } from "@incident-ledger/ledger";
import type { Field, Ticket } from "@incident-ledger/syncs";
import type { Selectable } from "kysely";
import { z } from "zod";
import type { App } from "../core/app.ts";
import { eventIdFor } from "../core/idempotency.ts";

/** What tells a person's change there from our own. */
export interface Memory {
  /** A digest of each field as the ticket was last made to show it. */
  shown: Partial<Record<Field, string>>;
  /** The status that the ticket was last known to show. */
  status?: Status;
  /** A status that was sent with no answer, so that the ticket may show it. */
  unanswered?: Status;
  /** When each status was last sent. */
  sent: Partial<Record<Status, number>>;
  /** A digest of the assignee that the ticket was last known to have. */
  assignee?: string;
  /** The retrospective has changed since its action items were last sent. */
  hasTasksDue?: true;
  /** Since when the other side has said that there is no such ticket. */
  missingSince?: number;
}

export interface Link {
  id: string;
  stream: string;
  ticket: Ticket | undefined;
  memory: Memory;
  through: number;
  state: Selectable<Tables["sync_links"]>["state"];
}

export function newLink(id: string, stream: string): Link {
  return { id, stream, ticket: undefined, memory: { shown: {}, sent: {} }, through: 0, state: "open" };
}

export function markerOfNote({ id }: Link, recordId: string): string {
  return eventIdFor(id, recordId);
}

export function markerOfTask({ id }: Link, actionItemId: string): string {
  return eventIdFor(id, "task", actionItemId);
}

export async function findLink({ database }: App, id: string): Promise<Link | undefined> {
  const row = await database.selectFrom("sync_links").selectAll().where("id", "=", id).executeTakeFirst();
  if (!row) return undefined;
  const { stream, ticket_id, ticket_key, ticket_url, memory, through, state } = row;
  const ticket = ticket_id === null ? undefined : { id: ticket_id, key: ticket_key ?? ticket_id, url: ticket_url };
  return { id, stream, ticket, memory: JSON.parse(memory) as Memory, through, state };
}

export async function saveLink({ database }: App, integrationId: string, link: Link): Promise<void> {
  const { id, stream, ticket, memory, through, state } = link;
  const changing = {
    ticket_id: ticket?.id,
    ticket_key: ticket?.key,
    ticket_url: ticket?.url,
    memory: JSON.stringify(memory),
    through,
    state,
  };
  await database
    .insertInto("sync_links")
    .values({ id, integration_id: integrationId, stream, ...changing })
    .onConflict((conflict) => conflict.column("id").doUpdateSet(changing))
    .execute();
}

export const incidentLinkSchema = z.object({
  integration_id: z.uuid(),
  kind: z.string(),
  id: z.string().describe("What the other side's API calls it."),
  key: z.string().describe("What people call it."),
  url: z.string().nullable(),
});
export type IncidentLink = z.output<typeof incidentLinkSchema>;

/** An organisation without integrations costs no query. */
export async function linksOf(app: App, stream: string): Promise<IncidentLink[]> {
  const integrations = settingsOf(await app.states.settings(orgOf(stream)), INTEGRATION);
  if (integrations.size === 0) return [];
  const rows = await app.database
    .selectFrom("sync_links")
    .select(["integration_id", "ticket_id", "ticket_key", "ticket_url"])
    .where("stream", "=", stream)
    .where("state", "in", ["open", "ended"])
    .execute();
  return [...integrations.values()].flatMap(({ id, kind }) => {
    const row = rows.find(({ integration_id }) => integration_id === id);
    if (!row?.ticket_id) return [];
    return { integration_id: id, kind, id: row.ticket_id, key: row.ticket_key ?? row.ticket_id, url: row.ticket_url };
  });
}
