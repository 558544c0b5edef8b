import { pack, unpacked } from "@incident-ledger/database";
import type { StreamHead } from "../chain.ts";
import type { LedgerRecord } from "../record.ts";
import { type Queryable, RECORD_COLUMNS, type RecordRow, toRecord } from "./rows.ts";

export async function selectLastNumber(database: Queryable): Promise<number> {
  const text = "select position from ledger_records order by position desc limit 1";
  const { rows } = await database.query<{ position: string }>({ name: "ledger_last", text });
  return Number(rows[0]?.position ?? 0);
}

/** With the store that holds the ledger, as every request asks for both. */
export async function selectFeedEnd(database: Queryable): Promise<{ last: number; store: string | undefined }> {
  const text = "select store, (select max(position) from ledger_records) as last from ledger_home";
  const { rows } = await database.query<{ store: string; last: string | null }>({ name: "ledger_end", text });
  return { last: Number(rows[0]?.last ?? 0), store: rows[0]?.store };
}

export async function selectHeads(database: Queryable, streams: readonly string[]): Promise<Map<string, StreamHead>> {
  const text = `
    select stream, revision, hash
    from ${unpacked({ name: "text" })} wanted,
      lateral (select stream, revision, hash from ledger_records where stream = name order by revision desc limit 1) head`;
  const query = { name: "ledger_heads", text, values: [pack(streams)] };
  const { rows } = await database.query<StreamHead & { stream: string }>(query);
  return new Map(rows.map((row) => [row.stream, row]));
}

/** The records that hold any of the events' keys, by key. Each event gives its keys as `keysOf` does. */
export async function selectByKeys(database: Queryable, keys: readonly string[][]): Promise<Map<string, LedgerRecord>> {
  const holding = (column: string, parameter: number): string => `
    select key, ${RECORD_COLUMNS}
    from ${unpacked({ key: "text" }, parameter)} wanted,
      lateral (select * from ledger_records where ${column} = key::uuid limit 1) found`;
  const { rows } = await database.query<RecordRow & { key: string }>({
    name: "ledger_keys",
    text: `${holding("id_key", 1)} union all ${holding("origin_key", 2)}`,
    values: [pack(keys.map(([id]) => id)), pack(keys.flatMap(([, origin]) => origin ?? []))],
  });
  return new Map(rows.map((row) => [row.key, toRecord(row)]));
}
