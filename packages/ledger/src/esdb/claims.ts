import { BulkInsert, pack, unpacked } from "@incident-ledger/database";
import type { Written } from "../group.ts";
import { keysOfRecord } from "../keys.ts";
import type { Queryable } from "../postgres/rows.ts";
import type { LedgerRecord } from "../record.ts";
import { inParallel } from "./in-parallel.ts";
import type { Streams } from "./streams.ts";

/** Says where the record with a dedupe key was going to be written. Only the stream can say that it was. */
interface Claim {
  key: string;
  revision: number;
  stream: string;
  hash: string;
}

const UPSERT = new BulkInsert<Claim>(
  "ledger_claims",
  { key: "uuid", revision: "integer", stream: "text", hash: "text" },
  "on conflict (key) do update set (revision, stream, hash) = (excluded.revision, excluded.stream, excluded.hash)",
);

export async function claim(database: Queryable, written: readonly Written[]): Promise<void> {
  const claims = written.flatMap(({ record: { revision, stream, hash }, keys }) =>
    keys.map((key): [string, Claim] => [key, { key, revision, stream, hash }]),
  );
  if (claims.length === 0) return;
  await database.query(UPSERT.query([...new Map(claims).values()]));
}

/** A damaged record has no keys that could be read. */
export function withKeys(records: readonly LedgerRecord[]): Written[] {
  return records.flatMap((record) => {
    try {
      return { record, keys: keysOfRecord(record) };
    } catch {
      return [];
    }
  });
}

export async function selectClaims(database: Queryable, keys: readonly string[]): Promise<Claim[]> {
  const text = `
    select wanted.key, revision, stream, hash
    from ${unpacked({ key: "text" })} wanted,
      lateral (select * from ledger_claims where key = wanted.key::uuid limit 1) found`;
  return (await database.query<Claim>({ name: "ledger_claims", text, values: [pack(keys)] })).rows;
}

/** The records that hold any of the keys, by key: those that are claimed, and that their stream shows. */
export async function findProven(
  database: Queryable,
  streams: Streams,
  keys: readonly string[],
): Promise<Map<string, LedgerRecord>> {
  const found = new Map<string, LedgerRecord>();
  await inParallel(await selectClaims(database, [...new Set(keys)]), async ({ key, stream, revision, hash }) => {
    const [record] = await streams.decodePage(await streams.events(stream, revision, 1));
    if (record?.hash === hash) found.set(key, record);
  });
  return found;
}
