import { setImmediate } from "node:timers/promises";
import { coalesce } from "@incident-ledger/database";
import { type Aggregate, ALERT, INCIDENT, SETTINGS, type Settings } from "@incident-ledger/domain";
import { Refusal } from "@incident-ledger/events";
import {
  isAlertStream,
  isIncidentStream,
  type Ledger,
  type LedgerRecord,
  type Position,
  START,
  settingsStream,
  streamPages,
} from "@incident-ledger/ledger";
import { LRUCache } from "lru-cache";

export interface Folded<State> {
  state: State;
  revision: number;
}

interface Entry extends Folded<unknown> {
  aggregate: Aggregate<unknown>;
  /** The highest revision seen in the feed. While it is above `revision`, the stream has to be read. */
  seen: number;
  /** The first reading of the stream, which all who need it meanwhile share. */
  reading: Promise<void> | undefined;
}

export class DamagedStream extends Refusal {
  constructor(cause: unknown) {
    super(
      "unavailable",
      "A record that this request depends on is damaged; `incidents ledger verify` names it",
      {},
      { cause },
    );
  }
}

const MAX_STREAMS = 20_000;
/** Further behind the feed than this, it is quicker to forget every state than to catch up. */
const MAX_PAGES = 10;

/**
 * The folded state of recently used streams, settings included, kept current from the feed. Permissions and decisions
 * rest on these and not on read models, so they never wait for a projection.
 */
export class States {
  /** After this, states hold every event that was answered before the call, by any process. */
  readonly refresh: () => Promise<void> = coalesce(() => this.#followFeed(), setImmediate);
  readonly #ledger: Ledger;
  readonly #entries = new LRUCache<string, Entry>({ max: MAX_STREAMS });
  #position: Position | undefined;

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  /** For a follower: after this, states hold at least these records, which directly follow `after` in the feed. */
  async reach(after: Position, records: readonly LedgerRecord[]): Promise<void> {
    if (this.#position === undefined || this.#position < after) await this.refresh();
    else this.#takeIn(records);
  }

  /** The state as of the last `refresh`, or later. */
  async load<State>(aggregate: Aggregate<State>, stream: string): Promise<Folded<State>> {
    let entry = this.#entries.get(stream);
    if (entry?.aggregate !== aggregate) {
      entry = this.#begin(aggregate, stream);
      const first = entry;
      entry.reading = this.#read(stream, entry).then(() => {
        first.reading = undefined;
      });
    }
    if (entry.reading) await entry.reading;
    if (entry.revision < entry.seen) await this.#read(stream, entry);
    return { state: entry.state as State, revision: entry.revision };
  }

  /** What `load` would give, if that needs no reading. For followers, which all organisations share. */
  peek<State>(aggregate: Aggregate<State>, stream: string): State | undefined {
    const entry = this.#entries.get(stream);
    return entry?.aggregate === aggregate && !entry.reading && entry.revision >= entry.seen
      ? (entry.state as State)
      : undefined;
  }

  async settings(orgId: string): Promise<Settings> {
    const stream = settingsStream(orgId);
    return this.peek(SETTINGS, stream) ?? (await this.load(SETTINGS, stream)).state;
  }

  #begin(aggregate: Aggregate<unknown>, stream: string): Entry {
    const entry = { aggregate, state: aggregate.initial, revision: 0, seen: 0, reading: undefined };
    this.#entries.set(stream, entry);
    return entry;
  }

  /** Routing and the relay are about to need a new alert or incident. Folding it from the feed saves a query for each. */
  #beginIfNew({ stream, revision }: LedgerRecord): Entry | undefined {
    if (revision !== 1) return undefined;
    if (isAlertStream(stream)) return this.#begin(ALERT, stream);
    return isIncidentStream(stream) ? this.#begin(INCIDENT, stream) : undefined;
  }

  async #read(stream: string, entry: Entry): Promise<void> {
    try {
      for await (const records of streamPages(this.#ledger, stream, entry.revision)) {
        for (const record of records) if (record.revision > entry.revision) this.#apply(entry, record);
      }
    } catch (error) {
      this.#entries.delete(stream);
      throw error;
    }
  }

  #apply(entry: Entry, record: LedgerRecord): void {
    try {
      entry.state = entry.aggregate.evolve(entry.state, record);
      entry.revision = record.revision;
    } catch (cause) {
      throw new DamagedStream(cause);
    }
  }

  async #followFeed(): Promise<void> {
    for (let pages = 0; this.#position !== undefined && pages < MAX_PAGES; pages++) {
      const { records, more } = await this.#ledger.readAll(this.#position);
      this.#takeIn(records);
      if (!more) return;
    }
    const head = await this.#ledger.head();
    // A follower may have brought later records meanwhile.
    if (this.#position === undefined || this.#position < head) this.#position = head;
    this.#entries.clear();
  }

  #takeIn(records: readonly LedgerRecord[]): void {
    for (const record of records) {
      if (record.position <= (this.#position ?? START)) continue;
      this.#notice(record);
      this.#position = record.position;
    }
  }

  #notice(record: LedgerRecord): void {
    const entry = this.#entries.peek(record.stream) ?? this.#beginIfNew(record);
    if (!entry) return;
    entry.seen = record.revision;
    try {
      if (record.revision === entry.revision + 1) this.#apply(entry, record);
    } catch {
      // Whoever needs this stream reads it again and is told. The other streams go on.
    }
  }
}
