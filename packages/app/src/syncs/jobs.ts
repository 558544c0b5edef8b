import { type Database, enqueue, type NewJob } from "@incident-ledger/database";
import { eventIdFor } from "../core/idempotency.ts";

export const SYNCS = "syncs";

/** It names what to look at, and not what to send. Without a stream, it is the integration's reconciliation. */
export interface SyncJob {
  orgId: string;
  integrationId: string;
  stream?: string;
  /** In place of either: the search for what the integration missed while it was off. */
  catchesUp?: true;
}

export function linkIdOf(integrationId: string, stream: string): string {
  return eventIdFor("sync", integrationId, stream);
}

/** One key for each incident of an integration, so that the queue runs one job at a time for it. */
function jobOf({ orgId, integrationId, stream, catchesUp }: SyncJob): NewJob {
  return {
    key: linkIdOf(integrationId, stream ?? (catchesUp ? "missed" : "")),
    lane: integrationId,
    payload: { orgId, integrationId, stream, catchesUp },
  };
}

export function enqueueSyncs(transaction: Database, jobs: readonly SyncJob[]): Promise<void> {
  return enqueue(transaction, SYNCS, jobs.map(jobOf));
}

/** After a person has seen to the integration: its credential gets another chance, and every open link a look. */
export async function startAfresh(database: Database, integrationId: string): Promise<void> {
  const health = database.updateTable("sync_health").where("integration_id", "=", integrationId);
  await health.set({ swept_at: null }).execute();
  await health.set({ paused_until: null }).where("status", "=", "credential_refused").execute();
}

export function resume(database: Database, job: SyncJob): Promise<void> {
  return database.transaction().execute(async (transaction) => {
    await startAfresh(transaction, job.integrationId);
    await enqueueSyncs(transaction, [job]);
  });
}
