import { type Database, isUnheld, keepRunning, type Presence, pause, Statement } from "@incident-ledger/database";
import type { LedgerRecord, Position } from "@incident-ledger/ledger";
import { sql } from "kysely";
import { type Feed, ledgerFeed } from "./feed.ts";
import type { Surroundings } from "./projector.ts";

/** What has to be written together with the checkpoint. */
export type Consequences = ((transaction: Database) => Promise<void>) | undefined;

/** Something that acts on each event once it is recorded. Unlike a projection, it is never replayed from the start. */
export interface Reaction {
  name: string;
  /** After a crash it is given the last records again. */
  handle(records: readonly LedgerRecord[], after: Position): Promise<Consequences>;
}

/** Starts a follower that is new to this database at the ledger's head. */
export async function installFollower({ database, ledger }: Surroundings, name: string): Promise<void> {
  await sql`insert into followers (name, position) values (${name}, ${await ledger.head()}) on conflict do nothing`.execute(
    database,
  );
}

const MOVE = new Statement("update followers set position = $3 where name = $1 and position = $2 returning position");

const STANDBY_MS = 1000;
/** A checkpoint that has nothing to be written with it is saved no more often than this. */
const SAVE_MS = 1000;

/** Runs a reaction in one process at a time, under a lease. The checkpoint moves only from where it was read, so even a lapsed lease doubles nothing. */
export class Follower {
  readonly #surroundings: Surroundings & { presence: Presence };
  readonly #reaction: Reaction;
  readonly #feed: Feed;

  constructor(
    surroundings: Surroundings & { presence: Presence },
    reaction: Reaction,
    feed = ledgerFeed(surroundings.ledger),
  ) {
    this.#surroundings = surroundings;
    this.#reaction = reaction;
    this.#feed = feed;
  }

  /** Handles what is in the ledger now, unless another process holds the lease. Gives whether there was anything. */
  async runOnce(): Promise<boolean> {
    const { ledger, presence } = this.#surroundings;
    const start = await this.#acquire(await presence.holder());
    let position = start;
    while (position !== undefined) {
      const { records } = await ledger.readAll(position);
      const last = records.at(-1)?.position;
      if (last === undefined || !(await this.#save(position, last, await this.#reaction.handle(records, position))))
        break;
      position = last;
    }
    return position !== start;
  }

  run(signal: AbortSignal): Promise<void> {
    const { log, presence } = this.#surroundings;
    return keepRunning(this.#reaction.name, log, signal, async () => {
      const holder = await presence.holder();
      const position = await this.#acquire(holder);
      if (position === undefined) return pause(STANDBY_MS, signal);
      await this.#lead(position, () => presence.holds(holder), signal).finally(() => this.#feed.rest?.());
    });
  }

  async #lead(start: Position, isLeader: () => boolean, signal: AbortSignal): Promise<void> {
    let [saved, handled, savedAt] = [start, start, 0];
    while (isLeader()) {
      const records = await this.#feed.next(handled, signal);
      const consequences = records.length > 0 ? await this.#reaction.handle(records, handled) : undefined;
      handled = records.at(-1)?.position ?? handled;
      if (consequences || (handled !== saved && (signal.aborted || performance.now() - savedAt > SAVE_MS))) {
        if (!(await this.#save(saved, handled, consequences))) return;
        [saved, savedAt] = [handled, performance.now()];
      }
      if (signal.aborted) return;
    }
  }

  async #acquire(holder: string): Promise<Position | undefined> {
    const { rows } = await sql<{ position: Position }>`
      update followers set holder = ${holder}
      where name = ${this.#reaction.name} and (holder = ${holder} or ${isUnheld("followers.holder")})
      returning position`.execute(this.#surroundings.database);
    return rows[0]?.position;
  }

  #save(from: Position, to: Position, consequences: Consequences): Promise<boolean> {
    return this.#surroundings.database.transaction().execute(async (transaction) => {
      const rows = await MOVE.run(transaction, this.#reaction.name, from, to);
      if (rows.length > 0) await consequences?.(transaction);
      return rows.length > 0;
    });
  }
}
