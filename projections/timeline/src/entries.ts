import { BulkInsert, type Database } from "@incident-ledger/database";
import { ERASE, erasedBy, isRevision, isStatusPageEvent } from "@incident-ledger/domain";
import { type Attributes, type CloudEvent, dataOf, titleOf, toInstant, wordsOf } from "@incident-ledger/events";
import { isErased, type LedgerRecord, type Opened, orgOf, type Vault } from "@incident-ledger/ledger";
import { dataClassOf, redact, visibilityOf } from "@incident-ledger/policy";
import type { Numbered } from "@incident-ledger/projection-runner";
import { sql } from "kysely";
import type { EntryRow } from "./tables.ts";

const ENTRIES = new BulkInsert<EntryRow>("entries", {
  seq: "bigint",
  record_id: "uuid",
  org_id: "uuid",
  stream: "text",
  instant: "text",
  event_id: "text",
  source: "text",
  type: "text",
  actor: "text",
  correlation_key: "text",
  fingerprint: "text",
  visibility: "text",
  data_class: "text",
  revises: "text",
  words: "text",
  redacted_words: "text",
  header: "text",
  data: "text",
});

function searchable({ attributes, payload }: CloudEvent): string {
  const data = dataOf(payload);
  return wordsOf(titleOf(attributes.type, data), data);
}

/**
 * The note's source and id, with a space between. A status page's event repeats an update's text, so it too stays out
 * of the timeline and goes with an erasure. It begins with a space, as no source does, since it changes no note.
 */
function revisesOf({ type, imnotesource, imnoteid }: Attributes): string | undefined {
  if (isStatusPageEvent(type)) return ` ${imnotesource} ${imnoteid}`;
  return isRevision(type) ? `${imnotesource} ${imnoteid}` : undefined;
}

function toRow({ seq, record }: Numbered, opened: Opened): EntryRow {
  const { header, payload } = opened;
  const { attributes } = header;
  const visibility = visibilityOf(attributes);
  const dataClass = dataClassOf(attributes);
  const erased = isErased(opened);
  return {
    seq,
    record_id: header.record_id,
    org_id: orgOf(record.stream),
    stream: record.stream,
    instant: toInstant(attributes.time),
    event_id: attributes.id,
    source: attributes.source,
    type: attributes.type,
    actor: attributes.imactor?.toLowerCase(),
    correlation_key: attributes.imcorrelationkey,
    fingerprint: attributes.imfingerprint,
    visibility: visibility === "public" ? undefined : visibility,
    data_class: dataClass,
    revises: revisesOf(attributes),
    words: erased ? null : searchable({ attributes, payload }),
    redacted_words: erased || !dataClass ? null : searchable(redact({ attributes, payload })),
    header: record.headerText,
    data: payload?.text ?? null,
  };
}

async function erase(transaction: Database, vault: Vault, erasure: LedgerRecord): Promise<void> {
  const ids = erasedBy(erasure);
  if (ids.length === 0) return;
  await sql`
    update entries set data = null, words = null, redacted_words = null
    where record_id = any(${ids}) and stream = ${erasure.stream}`.execute(transaction);
  // The process that recorded the erasure may have died before it destroyed the keys.
  await vault.destroyKeys(ids, transaction);
}

export async function applyEntries(transaction: Database, vault: Vault, batch: readonly Numbered[]): Promise<void> {
  const records = batch.map(({ record }) => record);
  const opened = await vault.open(records, transaction);
  await ENTRIES.run(
    transaction,
    batch.map((numbered, index) => toRow(numbered, opened[index] as Opened)),
  );
  for (const record of records) if (record.header.attributes.type === ERASE) await erase(transaction, vault, record);
}
