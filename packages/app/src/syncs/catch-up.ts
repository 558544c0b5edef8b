import { selectUnended } from "@incident-ledger/incidents";
import { enqueueSyncs, linkIdOf, type SyncJob } from "./jobs.ts";
import type { Line } from "./line.ts";
import { findLink } from "./links.ts";

/**
 * Names the open incidents that may have gone without a ticket while the integration was off. Imported ones, and those
 * older than the integration, still wait for their next change.
 */
export async function catchUp({ app, orgId, integration }: Line): Promise<void> {
  await app.projections.incidents.caughtUp();
  const jobs: SyncJob[] = [];
  for (const stream of await selectUnended(app.database, orgId)) {
    if (await findLink(app, linkIdOf(integration.id, stream))) continue;
    const [first] = (await app.ledger.readStream(stream, 0)).records;
    if (first && !first.header.imported && first.header.received_at >= integration.created_at)
      jobs.push({ orgId, integrationId: integration.id, stream });
  }
  await app.database.transaction().execute((transaction) => enqueueSyncs(transaction, jobs));
}
