import type { Database } from "@incident-ledger/database";
import { fieldsOf, INTEGRATION, mayOutdateTicket, settingsOf } from "@incident-ledger/domain";
import { isIncidentStream, type LedgerRecord, orgOf } from "@incident-ledger/ledger";
import { KINDS } from "@incident-ledger/syncs";
import type { App } from "../core/app.ts";
import { enqueueSyncs, type SyncJob, startAfresh } from "./jobs.ts";

/** The jobs that a record calls for. Whether anything is to be sent is for them to decide, on the state of that time. */
export async function syncJobsOf(app: App, record: LedgerRecord): Promise<SyncJob[]> {
  const { stream, header } = record;
  if (header.imported) return [];
  const { type } = header.attributes;
  const isSetting = type.startsWith("im.settings.integration.");
  const isNews = isIncidentStream(stream) && (mayOutdateTicket(type) || KINDS.some((kind) => kind.eventType === type));
  if (!isSetting && !isNews) return [];
  const orgId = orgOf(stream);
  const jobs: SyncJob[] = [...settingsOf(await app.states.settings(orgId), INTEGRATION).values()]
    .filter(({ enabled, created_at }) => enabled && (isSetting || created_at <= header.received_at))
    .map(({ id }) => ({ orgId, integrationId: id, stream: isSetting ? undefined : stream }));
  const change = type === "im.settings.integration.update" ? fieldsOf(record) : undefined;
  if (change?.enabled === true) jobs.push({ orgId, integrationId: String(change.id), catchesUp: true });
  return jobs;
}

export async function storeSyncJobs(transaction: Database, jobs: readonly SyncJob[]): Promise<void> {
  for (const job of jobs) if (!job.stream) await startAfresh(transaction, job.integrationId);
  await enqueueSyncs(transaction, jobs);
}
