import { BulkInsert } from "@incident-ledger/database";
import type pg from "pg";
import { Group, type Keyed, type Written } from "../group.ts";
import { beginWriting, POSTGRES } from "../home.ts";
import { keysOfRecord } from "../keys.ts";
import type { LedgerRecord } from "../record.ts";
import type { Stage } from "../writer.ts";
import { selectByKeys, selectHeads, selectLastNumber } from "./lookups.ts";
import { together } from "./pool.ts";
import { type Queryable, selectStream, toPosition } from "./rows.ts";

export const CHANNEL = "ledger_appended";

interface Row {
  position: number;
  id_key: string | undefined;
  origin_key: string | undefined;
  revision: number;
  stream: string;
  hash: string;
  header: string;
  data: string | null;
}

const INSERT = new BulkInsert<Row>("ledger_records", {
  position: "bigint",
  id_key: "uuid",
  origin_key: "uuid",
  revision: "integer",
  stream: "text",
  hash: "text",
  header: "text",
  data: "text",
});

function insert(database: Queryable, lastNumber: number, written: readonly Written[]): Promise<unknown> {
  const rows = written.map(({ record: { revision, stream, hash, headerText, data }, keys }, index) => ({
    position: lastNumber + index + 1,
    id_key: keys[0],
    origin_key: keys[1],
    revision,
    stream,
    hash,
    header: headerText,
    data,
  }));
  return database.query(INSERT.query(rows));
}

/**
 * One transaction, shared by many appends. On a pipelining connection it takes two round trips. The lock is held until
 * the commit is visible, so positions appear in order and no reader can skip one.
 */
export async function commit(
  client: pg.PoolClient,
  sender: string,
  all: readonly Keyed[],
  stage: Stage,
): Promise<LedgerRecord[]> {
  const [, lastNumber, heads, byKey] = await together(client, () =>
    Promise.all([
      beginWriting(client, POSTGRES),
      selectLastNumber(client),
      selectHeads(client, [...new Set(all.map(({ record }) => record.stream))]),
      selectByKeys(
        client,
        all.map(({ keys }) => keys),
      ),
    ]),
  );
  const group = new Group({
    heads,
    byKey,
    readStream: (stream, after) => selectStream(client, stream, after),
    positionOf: (index) => toPosition(lastNumber + index + 1),
  });
  await stage(group);
  const last = group.written.at(-1)?.record;
  await together(client, () =>
    Promise.all([
      last && insert(client, lastNumber, group.written),
      client.query(last ? `notify ${CHANNEL}, '${last.position} ${sender}'; commit` : "commit"),
    ]),
  );
  return group.written.map(({ record }) => record);
}

export async function insertCopies(database: Queryable, records: readonly LedgerRecord[]): Promise<void> {
  const copies = records.map((record) => ({ record, keys: keysOfRecord(record) }));
  await insert(database, await selectLastNumber(database), copies);
}
