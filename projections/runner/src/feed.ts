import { pause } from "@incident-ledger/database";
import { isAlertStream, type Ledger, type LedgerRecord, type Position } from "@incident-ledger/ledger";

/** Where a follower gets the ledger's records from. */
export interface Feed {
  /** The records that directly follow `after`, waiting a while for some. */
  next(after: Position, signal: AbortSignal): Promise<LedgerRecord[]>;
  /** Says that another process has taken over. */
  rest?(): void;
}

/** After this many records in one read, more are on their way, and are left to add up. A quiet ledger is read at once. */
const BUSY_RECORDS = 8;
const LINGER_MS = 40;

export function ledgerFeed(ledger: Ledger): Feed {
  let busyUntil = 0;
  return {
    async next(after, signal) {
      const lingerMs = busyUntil - performance.now();
      if (lingerMs > 0) await pause(lingerMs, signal);
      const { records, more } = await ledger.readAll(after, await ledger.waitBeyond(after, signal));
      busyUntil = !more && records.length >= BUSY_RECORDS ? performance.now() + LINGER_MS : 0;
      return records;
    },
  };
}

/** About as long as it takes from an alert to its page. */
const HEAD_START_MS = 50;

/** For followers that page nobody. They share a thread with those that do, and after an alert let them go first. */
export function behindPaging(feed: Feed): Feed {
  return {
    async next(after, signal) {
      const records = await feed.next(after, signal);
      if (records.length < BUSY_RECORDS && records.some(({ stream }) => isAlertStream(stream)))
        await pause(HEAD_START_MS, signal);
      return records;
    },
  };
}
