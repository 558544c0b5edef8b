import type { Queue } from "@incident-ledger/database";
import type { App } from "../core/app.ts";
import { asLasting } from "../core/followers.ts";
import { catchUp } from "./catch-up.ts";
import { SYNCS, type SyncJob } from "./jobs.ts";
import { findIntegration, openLine, retryTimeOf } from "./line.ts";
import { POLL_MS, reconcile } from "./reconcile.ts";
import { syncIncident } from "./sync-incident.ts";

const IN_FLIGHT_PER_INTEGRATION = 4;
const LONGEST_BACKOFF_MS = 5 * 60_000;

export function syncQueue(app: App): Queue<SyncJob, never> {
  return {
    name: SYNCS,
    perLane: IN_FLIGHT_PER_INTEGRATION,
    async handle({ payload: { orgId, integrationId, stream, catchesUp }, attempt }) {
      const integration = await findIntegration(app, orgId, integrationId).catch(asLasting);
      // Switching it on again starts a reconciliation and a catching up, which take up what is dropped here.
      if (!integration?.enabled) return {};
      const line = await openLine(app, orgId, integration);
      try {
        await (stream ? syncIncident(line, stream) : catchesUp ? catchUp(line) : reconcile(line)).catch(asLasting);
        return stream || catchesUp ? {} : { retryAt: new Date(app.clock.now().getTime() + POLL_MS) };
      } catch (error) {
        return {
          retryAt: retryTimeOf(app, error, stream ? Math.min(1000 * 2 ** attempt, LONGEST_BACKOFF_MS) : POLL_MS),
        };
      }
    },
  };
}
