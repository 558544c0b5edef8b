import { deposit } from "./inbox.ts";
import { enqueueSyncs } from "./jobs.ts";
import { call, type Line } from "./line.ts";
import { pruneLog } from "./log.ts";

export const POLL_MS = 60_000;
const SWEEP_MS = 15 * 60_000;
/** The other side's search lags, and its clock is not ours. */
const OVERLAP_MS = 2 * 60_000;

/** Every open link and every missing ticket gets a look, whatever was or was not heard of it. */
async function sweep(line: Line): Promise<void> {
  const { app, orgId, integration, connection } = line;
  const links = await app.database
    .selectFrom("sync_links")
    .select(["id", "stream", "state"])
    .where("integration_id", "=", integration.id)
    .where("state", "in", ["open", "missing"])
    .execute();
  // A missing ticket is read unasked.
  const readings = links.filter(({ state }) => state === "open").map(({ id }) => ({ ticket: { marker: id } }));
  if (connection.read) await deposit(line, readings);
  const jobs = links.map(({ stream }) => ({ orgId, integrationId: integration.id, stream }));
  await app.database.transaction().execute((transaction) => enqueueSyncs(transaction, jobs));
  await pruneLog(app, integration.id);
}

/** Gives whether it asked. */
async function poll(line: Line, since: Date): Promise<boolean> {
  const { app, integration, connection } = line;
  const changedSince = connection.changedSince?.bind(connection);
  const tickets = app.database.selectFrom("sync_links").select("id").where("integration_id", "=", integration.id);
  if (!changedSince || !(await tickets.where("ticket_id", "is not", null).limit(1).executeTakeFirst())) return false;
  const ids = await call(line, "poll", undefined, () => changedSince(new Date(since.getTime() - OVERLAP_MS)));
  await deposit(
    line,
    ids.map((id) => ({ ticket: { id } })),
  );
  return true;
}

/** Finds what webhooks did not bring. It only names the incidents to look at: their own jobs do the rest. */
export async function reconcile(line: Line): Promise<void> {
  const { app, integration } = line;
  const { database } = app;
  const now = app.clock.now();
  const health = database.updateTable("sync_health").where("integration_id", "=", integration.id);
  const last = await database
    .selectFrom("sync_health")
    .select(["polled_at", "swept_at"])
    .where("integration_id", "=", integration.id)
    .executeTakeFirst();
  if (!last?.swept_at || now.getTime() - last.swept_at.getTime() >= SWEEP_MS) {
    await health.set({ swept_at: now }).execute();
    await sweep(line);
  }
  if (await poll(line, last?.polled_at ?? new Date(integration.created_at)))
    await health.set({ polled_at: now }).execute();
}
