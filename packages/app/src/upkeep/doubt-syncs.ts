import { NOTE_FIELDS } from "@incident-ledger/domain";
import { streamPages } from "@incident-ledger/ledger";
import { KINDS } from "@incident-ledger/syncs";
import type { App } from "../core/app.ts";
import { linkIdOf, type SyncJob } from "../syncs/jobs.ts";
import { findIntegration, type Line, openLine } from "../syncs/line.ts";
import { findLink, type Link, markerOfNote, markerOfTask, newLink, saveLink } from "../syncs/links.ts";
import { retrospectiveIn } from "../syncs/send-tasks.ts";
import { look, OutOfSight } from "../syncs/sight.ts";
import { wantsTicket } from "../syncs/sync-incident.ts";

/** The link that the job would make, if the incident calls for a ticket. */
async function linkIfWanted(line: Line, id: string, stream: string): Promise<Link | undefined> {
  const { app, integration } = line;
  const sight = await look(line, stream).catch((error: unknown) => {
    if (!(error instanceof OutOfSight)) throw error;
  });
  if (!sight || !(await wantsTicket(line, stream, sight))) return undefined;
  const link = newLink(id, stream);
  await saveLink(app, integration.id, link);
  return link;
}

/** Of the ticket, the notes and the tasks that the job has yet to make. */
async function unsentMarkers(app: App, link: Link): Promise<string[]> {
  const markers = link.ticket ? [] : [link.id];
  for await (const records of streamPages(app.ledger, link.stream)) {
    for (const { revision, header } of records) {
      const { type } = header.attributes;
      const mayBeNote = NOTE_FIELDS.has(type) || KINDS.some(({ eventType }) => eventType === type);
      if (mayBeNote && revision > link.through) markers.push(markerOfNote(link, header.record_id));
    }
  }
  const items = (await retrospectiveIn(app, link.stream))?.action_items ?? [];
  return [...markers, ...items.map(({ id }) => markerOfTask(link, id))];
}

/**
 * Treats all that a sync job would make as sent with no answer. The job then looks for each thing on the other side
 * before it makes it, as after a crash, so nothing is doubled and nothing is lost.
 */
export async function doubtSync(app: App, { orgId, integrationId, stream }: SyncJob): Promise<void> {
  const integration = await findIntegration(app, orgId, integrationId);
  const [first] = stream ? (await app.ledger.readStream(stream, 0)).records : [];
  if (!stream || !first || !integration?.enabled) return;
  const id = linkIdOf(integrationId, stream);
  const link = (await findLink(app, id)) ?? (await linkIfWanted(await openLine(app, orgId, integration), id, stream));
  if (!link) return;
  const since = new Date(first.header.received_at);
  for (const marker of await unsentMarkers(app, link)) {
    await app.database
      .insertInto("sync_intents")
      .values({ marker, link_id: id, since, unsure_until: since })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}
