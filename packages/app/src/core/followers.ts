import { describeError, isTransient } from "@incident-ledger/database";
import { SETTINGS, settingsOf } from "@incident-ledger/domain";
import { type LedgerRecord, orgOf, settingsStream } from "@incident-ledger/ledger";
import type { App } from "./app.ts";
import { DamagedStream } from "./states.ts";

export const FOLLOWERS = {
  relay: "relay",
  dispatcher: "dispatcher",
  automation: "automation",
  routing: "routing",
  workflows: "workflows",
} as const;

/**
 * Does `work` for one record after another. A damaged one is logged and passed over: it must not stop every page and
 * delivery behind it. Every follower sees every record, so `work` should give a promise only where it has to wait.
 */
export async function forEachRecord(
  app: App,
  follower: string,
  records: readonly LedgerRecord[],
  work: (record: LedgerRecord, index: number) => Promise<unknown> | undefined,
): Promise<void> {
  for (let index = 0; index < records.length; index++) {
    const record = records[index] as LedgerRecord;
    try {
      const waiting = work(record, index);
      if (waiting) await waiting;
    } catch (error) {
      if (isTransient(error) && !(error instanceof DamagedStream)) throw error;
      const { stream, revision } = record;
      app.log.error({ follower, stream, revision, error: describeError(error) }, "Record passed over");
    }
  }
}

/** Whether the record's organisation is known, without reading anything, to have no setting of these kinds. */
export function hasNone(app: App, { stream }: LedgerRecord, ...kinds: Parameters<typeof settingsOf>[1][]): boolean {
  const settings = app.states.peek(SETTINGS, settingsStream(orgOf(stream)));
  return settings !== undefined && kinds.every((kind) => settingsOf(settings, kind).size === 0);
}

/** For a job: a damaged record will not mend in a moment, so the job is logged and put off, and does not hold its lane. */
export function asLasting(error: unknown): never {
  throw error instanceof DamagedStream ? new Error(error.message) : error;
}
