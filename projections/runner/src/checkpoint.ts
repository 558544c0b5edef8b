import type { Database } from "@incident-ledger/database";
import type { Position } from "@incident-ledger/ledger";
import { sql } from "kysely";

export interface SetAside {
  stream: string;
  revision: number;
  error: string;
}

export interface Checkpoint {
  version: number;
  position: Position;
  /** The `seq` of the record at `position`. */
  seq: number;
  /** Streams with an event that could not be applied. Nothing of theirs is applied or shown until a rebuild. */
  set_aside: SetAside[];
}

export async function readCheckpoint(database: Database, schema: string): Promise<Checkpoint> {
  const { rows } = await sql<Checkpoint>`
    select version, position, seq::float8, set_aside from ${sql.id(schema, "checkpoint")}`.execute(database);
  if (!rows[0]) throw new Error(`${schema} has no checkpoint`);
  return rows[0];
}

/**
 * Moves the checkpoint unless another process has, and readies the transaction for the projection. Read models can be
 * replayed, so they need not wait for the disk: a crash takes rows and checkpoint back together. A plan made for
 * a batch's own values would copy them all.
 */
export async function claim(transaction: Database, schema: string, from: Checkpoint, to: Checkpoint): Promise<boolean> {
  const { rows } = await sql`
    update ${sql.id(schema, "checkpoint")} set position = ${to.position}, seq = ${to.seq}
    where position = ${from.position} and version = ${from.version} and set_aside = ${JSON.stringify(from.set_aside)}::jsonb
    returning set_config('search_path', ${schema} || ', ' || current_setting('search_path'), true),
      set_config('synchronous_commit', 'off', true),
      set_config('plan_cache_mode', 'force_generic_plan', true),
      set_config('idle_in_transaction_session_timeout', '10s', true)`.execute(transaction);
  return rows.length > 0;
}
