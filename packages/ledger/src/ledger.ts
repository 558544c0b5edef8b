import type { Attributes } from "@incident-ledger/events";
import type { LedgerRecord, NewRecord, Position } from "./record.ts";

/** For a repeat, `record` is the first event, and nothing was written. */
export interface Appended {
  created: boolean;
  record: LedgerRecord;
}

/** What a command saw when it decided. */
export interface Expectation {
  stream: string;
  /** 0 for a stream with no records. */
  revision: number;
  /** Later records for which this holds do not outdate the decision. Without it, a flood of notes would starve commands. */
  ignoring?: (record: LedgerRecord) => boolean;
}

export type CommandOutcome =
  { status: "written"; records: LedgerRecord[] } | { status: "repeated"; first: LedgerRecord } | { status: "outdated" };

/** At most `PAGE_RECORDS` records, and fewer when they are large. `more` says to read on. */
export interface Page {
  records: LedgerRecord[];
  more: boolean;
}

export const PAGE_RECORDS = 2000;
export const PAGE_BYTES = 8 * 1024 * 1024;

/**
 * The record of everything that happened. An append is durable before it resolves, and every read that starts later
 * sees it, from any process. A store that cannot be reached rejects with the refusal `unavailable`.
 */
export interface Ledger {
  /** Records facts in the order given, in any streams. Each is written unless it repeats an earlier one. */
  append(records: readonly NewRecord[]): Promise<Appended[]>;
  /** Writes all of a command's records to one stream, or none. A repeat is reported before an outdated revision. */
  appendExpecting(expectation: Expectation, records: readonly NewRecord[]): Promise<CommandOutcome>;
  /** The event that one with these attributes would repeat. */
  find(orgId: string, attributes: Attributes): Promise<LedgerRecord | undefined>;

  readStream(stream: string, afterRevision: number): Promise<Page>;
  /**
   * The one ordered feed. No record ever appears behind a position that has been read. Given how far the ledger is
   * `known` to reach, a store need not ask whether there is anything later.
   */
  readAll(after: Position, known?: Position): Promise<Page>;
  /** One organisation's part of the feed, from storage and never from a cache, for those who check it. */
  readOrganisation(orgId: string, after: Position): Promise<Page>;

  /** The position of the last record. */
  head(): Promise<Position>;
  /** How many records follow `position`. A store may stop counting once they are very many. */
  countAfter(position: Position): Promise<number>;
  /**
   * Resolves when there are records after `position`, and every few seconds regardless. Gives how far the ledger is
   * known to reach; undefined if that could not be found out, and a read should say why.
   */
  waitBeyond(position: Position, signal: AbortSignal): Promise<Position | undefined>;

  /** Finishes the appends under way, then lets go of its connections. */
  close(): Promise<void>;
}
