import type { QueryExecutorProvider } from "kysely";
import type pg from "pg";
import { Statement } from "./statement.ts";

type Cell = string | number | boolean | readonly string[] | Buffer | null | undefined;

const TEXT_OID = 25;
const BYTEA_OID = 17;
const HEAD_BYTES = 20;

function spell(cell: Cell): string | Buffer | undefined {
  if (typeof cell === "string" || Buffer.isBuffer(cell)) return cell;
  // Of plain text, JSON's escapes are those of an array literal.
  return Array.isArray(cell) ? `{${JSON.stringify(cell).slice(1, -1)}}` : cell?.toString();
}

/**
 * Many values as one `text[]` or `bytea[]` parameter, in PostgreSQL's binary format. In the driver's own, every quote
 * in every JSON text would be escaped here and unescaped there.
 */
export function pack(cells: readonly Cell[], type = "text"): Buffer {
  const values = cells.map(spell);
  let size = HEAD_BYTES;
  for (const value of values) size += value === undefined ? 4 : 4 + Buffer.byteLength(value);
  const packed = Buffer.allocUnsafe(size);
  // One dimension, nulls allowed, the type, the length and the first index.
  const head = [1, 1, type === "bytea" ? BYTEA_OID : TEXT_OID, values.length, 1];
  let at = head.reduce((offset, word) => packed.writeInt32BE(word, offset), 0);
  for (const value of values) {
    const length = typeof value === "string" ? packed.write(value, at + 4) : (value?.copy(packed, at + 4) ?? -1);
    at = packed.writeInt32BE(length, at) + Math.max(length, 0);
  }
  return packed;
}

/** A subquery whose rows come from one packed parameter a column, starting at `$first`. */
export function unpacked(types: Readonly<Record<string, string>>, first = 1): string {
  // In the select list, `unnest` hands rows on as it goes. In `from`, it would first store them all.
  const columns = Object.entries(types).map(
    ([name, type], index) => `unnest($${first + index}::${type === "bytea" ? type : "text"}[])::${type} as ${name}`,
  );
  return `(select ${columns.join(", ")})`;
}

/** The parameters that `unpacked` reads. */
export function packRows<Row extends Record<keyof Row, Cell>>(
  types: Readonly<Record<keyof Row & string, string>>,
  rows: readonly Row[],
): Buffer[] {
  return (Object.keys(types) as (keyof Row & string)[]).map((name) =>
    pack(
      rows.map((row) => row[name]),
      types[name],
    ),
  );
}

/** Inserts any number of rows in one statement. */
export class BulkInsert<Row extends Record<keyof Row, Cell>> {
  readonly #types: Record<keyof Row & string, string>;
  readonly #statement: Statement;

  constructor(table: string, types: Record<keyof Row & string, string>, suffix = "") {
    this.#types = types;
    this.#statement = new Statement(
      `insert into ${table} (${Object.keys(types).join(", ")}) select * from ${unpacked(types)} sent ${suffix}`,
    );
  }

  async run(database: QueryExecutorProvider, rows: readonly Row[]): Promise<void> {
    if (rows.length > 0) await this.#statement.run(database, ...packRows<Row>(this.#types, rows));
  }

  /** For a connection that is used without Kysely. */
  query(rows: readonly Row[]): pg.QueryConfig {
    return this.#statement.query(packRows<Row>(this.#types, rows));
  }
}
