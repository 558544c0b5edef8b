import { authorOf, fieldsOf, isRetrospectiveType, isRevision, NOTE_FIELDS } from "@incident-ledger/domain";
import { type Attributes, OWN_SOURCE } from "@incident-ledger/events";
import { type LedgerRecord, streamPages } from "@incident-ledger/ledger";
import { disclose, isClearedFor, visibilityOf } from "@incident-ledger/policy";
import { KINDS, type Note, type Ticket } from "@incident-ledger/syncs";
import { unlessRefused } from "./line.ts";
import { markerOfNote } from "./links.ts";
import { once } from "./once.ts";
import { type Pairing, save } from "./pairing.ts";
import { personOf } from "./people.ts";
import { sendTasks } from "./send-tasks.ts";
import { look } from "./sight.ts";

/** Written here, or brought in by another integration. */
async function isNoteFor({ line }: Pairing, record: LedgerRecord): Promise<boolean> {
  const { type, source } = record.header.attributes;
  if (NOTE_FIELDS.has(type)) return true;
  if (source !== OWN_SOURCE || !KINDS.some(({ eventType }) => eventType === type)) return false;
  const [opened = record] = await line.app.vault.open([record]);
  const { action, integration_id } = fieldsOf(opened);
  return action === "note" && integration_id !== line.integration.id;
}

/** As the integration may read it now. `latest` is its last amendment or its retraction, or the record itself. */
async function noteOf({ line, link }: Pairing, record: LedgerRecord, latest: LedgerRecord): Promise<Note | undefined> {
  const { rights, settings } = await look(line, link.stream);
  const { attributes, record_id } = record.header;
  if (!isClearedFor(rights.scopes, visibilityOf(attributes))) return undefined;
  const [opened = latest] = await line.app.vault.open([latest]);
  const { header } = latest;
  const { payload } = disclose(rights, { attributes: header.attributes, payload: opened.payload });
  const data = fieldsOf({ header, payload });
  const text = data[NOTE_FIELDS.get(attributes.type) ?? "content"];
  if (typeof text !== "string" || text.trim() === "") return undefined;
  const elsewhere = !NOTE_FIELDS.has(attributes.type) && typeof data.by === "string" ? data.by : undefined;
  return {
    marker: markerOfNote(link, record_id),
    kind: attributes.type === "im.status_update.post" ? "update" : "comment",
    text,
    author: elsewhere ?? personOf(settings, authorOf(record))?.name ?? record.header.principal.name,
  };
}

async function sendNote(pairing: Pairing, ticket: Ticket, record: LedgerRecord, latest: LedgerRecord): Promise<void> {
  const { connection } = pairing.line;
  const note = await noteOf(pairing, record, latest);
  if (!note) return;
  await once(pairing, {
    action: "note",
    marker: note.marker,
    settlingMs: 0,
    make: async () => void (await connection.addNote?.(ticket, note)),
    find: connection.hasNote && (async () => (await connection.hasNote?.(ticket, note)) || undefined),
    keep() {
      pairing.link.through = record.revision;
      return save(pairing);
    },
  });
}

/** Sends the notes since the last time, in their order, and then the action items if the retrospective has changed. */
export async function sendNotes(pairing: Pairing, ticket: Ticket): Promise<void> {
  const { line, link } = pairing;
  const notes: LedgerRecord[] = [];
  const revisions = new Map<string, LedgerRecord>();
  const nameOf = (source: Attributes[string], id: Attributes[string]): string => `${source}\n${id}`;
  let last = link.through;
  for await (const records of streamPages(line.app.ledger, link.stream, link.through)) {
    for (const record of records) {
      const { attributes, imported, received_at } = record.header;
      last = record.revision;
      if (isRevision(attributes.type)) revisions.set(nameOf(attributes.imnotesource, attributes.imnoteid), record);
      if (imported || received_at < line.integration.created_at) continue;
      if (isRetrospectiveType(attributes.type)) link.memory.hasTasksDue = true;
      else if (line.connection.addNote && (await isNoteFor(pairing, record))) notes.push(record);
    }
  }
  for (const record of notes) {
    const { source, id } = record.header.attributes;
    await unlessRefused(sendNote(pairing, ticket, record, revisions.get(nameOf(source, id)) ?? record));
  }
  link.through = last;
  if (link.memory.hasTasksDue) await sendTasks(pairing, ticket);
  link.memory.hasTasksDue = undefined;
}
