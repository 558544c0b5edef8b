import { randomUUID } from "node:crypto";
import { type RawBuilder, sql } from "kysely";
import { pause } from "../bell.ts";
import { coalesce } from "../coalesce.ts";
import { keepRunning } from "../keep-running.ts";
import type { Log } from "../log.ts";
import type { Database } from "../pool.ts";

const LEASE_MS = 10_000;
const RENEW_MS = 2500;
/** A holder stops acting this long before others may take over. */
const MARGIN_MS = 1000;

/** SQL for whether the lease in this column is nobody's, or that of a process that has stopped renewing it. */
export function unheldIn(column: string): string {
  return `not exists (select from workers where workers.id = ${column} and alive_until > now())`;
}

export function isUnheld(column: string): RawBuilder<boolean> {
  return sql.raw(unheldIn(column));
}

/**
 * One lease that covers everything a process holds. It is timed by the database, not by the product's clock: whether a
 * process is alive is a matter of real time, and nodes' clocks differ.
 */
export class Presence {
  readonly #database: Database;
  readonly #log: Log;
  #id = randomUUID();
  #validUntil = 0;

  constructor(database: Database, log: Log) {
    this.#database = database;
    this.#log = log;
  }

  /** Whether what was claimed as `holder` is still ours. */
  holds(holder: string): boolean {
    return holder === this.#id && performance.now() < this.#validUntil;
  }

  /** The id to claim things under. */
  async holder(): Promise<string> {
    // Whatever is claimed now should have time to be done.
    if (this.#validUntil - performance.now() < RENEW_MS) await this.#renew();
    return this.#id;
  }

  /** Lets go of everything at the end, so that another process takes over at once. */
  async run(signal: AbortSignal): Promise<void> {
    await keepRunning("lease", this.#log, signal, async () => {
      await this.#renew();
      await pause(RENEW_MS, signal);
    });
    await this.leave().catch(() => {});
  }

  async leave(): Promise<void> {
    this.#validUntil = 0;
    await sql`delete from workers where id = ${this.#id} or alive_until < now()`.execute(this.#database);
  }

  readonly #renew = coalesce(async () => {
    const started = performance.now();
    // After a lapse, others may have taken what we held. Under a new id we hold nothing.
    if (started >= this.#validUntil) this.#id = randomUUID();
    const id = this.#id;
    await sql`
      insert into workers values (${id}, now() + ${LEASE_MS} * interval '1 ms')
      on conflict (id) do update set alive_until = excluded.alive_until`.execute(this.#database);
    const lapsed = this.#validUntil > started && performance.now() >= this.#validUntil;
    this.#validUntil = lapsed ? 0 : started + LEASE_MS - MARGIN_MS;
  });
}
