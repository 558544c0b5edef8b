import { randomUUID } from "node:crypto";
import { isAnyOf } from "@incident-ledger/database";
import { isUuid } from "@incident-ledger/events";
import type { Change } from "@incident-ledger/syncs";
import type { App } from "../core/app.ts";
import { enqueueSyncs } from "./jobs.ts";
import type { Line } from "./line.ts";
import type { Link } from "./links.ts";
import { printable } from "./printable.ts";

/** Without a change, it only says that the ticket should be read. */
export interface Arrival {
  ticket: Change["ticket"];
  change?: Change;
}

/**
 * Stores what concerns our tickets, with the jobs that will take it in. News of a ticket can overtake the answer to
 * its creation, so while one is under way, news of unknown tickets is kept too.
 */
export async function deposit({ app, orgId, integration }: Line, arrivals: readonly Arrival[]): Promise<void> {
  if (arrivals.length === 0) return;
  const named = arrivals.map(({ ticket: { id, marker }, change }) => ({
    ticket_id: id === undefined ? null : printable(id),
    marker: isUuid(marker) ? marker : null,
    change,
  }));
  const links = await app.database
    .selectFrom("sync_links")
    .select(["id", "stream", "ticket_id"])
    .where("integration_id", "=", integration.id)
    .where((is) =>
      is.or([
        is("ticket_id", "=", is.fn.any(is.val(named.flatMap(({ ticket_id }) => ticket_id ?? [])))),
        isAnyOf(
          "id",
          named.flatMap(({ marker }) => marker ?? []),
        ),
        is.and([is("ticket_id", "is", null), is("id", "in", is.selectFrom("sync_intents").select("marker"))]),
      ]),
    )
    .execute();
  const streams = new Set<string>();
  const rows = named.flatMap(({ ticket_id, marker, change }) => {
    const own = links.filter((link) => link.id === marker || (ticket_id !== null && link.ticket_id === ticket_id));
    const concerned = own.length > 0 || !change ? own : links.filter((link) => link.ticket_id === null);
    for (const { stream } of concerned) streams.add(stream);
    if (concerned.length === 0) return [];
    const id = randomUUID();
    const sealed = change && app.cipher.encrypt(JSON.stringify(change), id);
    return { id, integration_id: integration.id, ticket_id, marker, received_at: app.clock.now(), change: sealed };
  });
  if (rows.length === 0) return;
  await app.database.transaction().execute(async (transaction) => {
    for (let at = 0; at < rows.length; at += 1000)
      await transaction
        .insertInto("sync_inbox")
        .values(rows.slice(at, at + 1000))
        .execute();
    await enqueueSyncs(
      transaction,
      [...streams].map((stream) => ({ orgId, integrationId: integration.id, stream })),
    );
  });
}

export interface Collected {
  ids: string[];
  /** By the other side's clock. */
  changes: Change[];
  asksToRead: boolean;
}

export async function collect({ app, integration }: Line, { id, ticket }: Link): Promise<Collected> {
  const rows = await app.database
    .selectFrom("sync_inbox")
    .select(["id", "change"])
    .where("integration_id", "=", integration.id)
    .where((is) => is.or([is("marker", "=", id), is("ticket_id", "=", ticket?.id ?? null)]))
    .orderBy("seq")
    .execute();
  const changes = rows.flatMap(({ id, change }) =>
    change ? (JSON.parse(app.cipher.decrypt(change, id).toString()) as Change) : [],
  );
  return {
    ids: rows.map((row) => row.id),
    changes: changes.sort((a, b) => Date.parse(a.time) - Date.parse(b.time)),
    asksToRead: changes.length < rows.length,
  };
}

export async function clear({ database }: App, { ids }: Collected): Promise<void> {
  if (ids.length > 0) await database.deleteFrom("sync_inbox").where(isAnyOf("id", ids)).execute();
}
