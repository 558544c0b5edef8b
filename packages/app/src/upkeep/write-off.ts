import type { Database } from "@incident-ledger/database";
import { INCIDENT } from "@incident-ledger/domain";
import { Follower } from "@incident-ledger/projection-runner";
import { sql } from "kysely";
import type { App } from "../core/app.ts";
import { DamagedStream } from "../core/states.ts";
import { reacting } from "../escalation/react.ts";
import { DELIVERIES } from "../hooks/delivery-rows.ts";
import { dispatching } from "../hooks/dispatch.ts";
import { HOOK_NOTICES } from "../hooks/notices.ts";
import { PAGES } from "../paging/page.ts";
import { routing } from "../routing/react.ts";
import { STAKEHOLDER_MAIL } from "../routing/stakeholder-mail.ts";
import { SYNCS, type SyncJob } from "../syncs/jobs.ts";
import { startingWorkflows } from "../workflows/follow.ts";
import { WORKFLOW_RUNS } from "../workflows/run-rows.ts";
import { doubtSync } from "./doubt-syncs.ts";

/** What was waiting in the backup, has come due since, and is taken to have gone out. */
export interface WrittenOff {
  pages: number;
  deliveries: number;
  mails: number;
  workflow_runs: number;
  /** The incidents that those pages were for. */
  incidents: string[];
}

const NOT_SENT = "Not sent after a restore: it may have gone out since the backup";
const NOT_RUN = "Stopped by a restore: its steps may have been taken since the backup";

function passOverDamage(error: unknown): undefined {
  if (!(error instanceof DamagedStream)) throw error;
}

/** Events that no follower had reached become jobs too, and so keep their timers and their routing. */
async function catchUp(app: App): Promise<void> {
  try {
    for (const reaction of [routing, reacting, startingWorkflows, dispatching])
      await new Follower(app, reaction(app)).runOnce();
  } finally {
    await app.presence.leave();
  }
  await app.states.refresh();
  const { rows } = await sql<{ job: SyncJob }>`select payload::json as job from jobs where queue = ${SYNCS}`.execute(
    app.database,
  );
  for (const { job } of rows) await doubtSync(app, job).catch(passOverDamage);
}

/** Gives the stream of each page that it drops. */
async function dropPages(transaction: Database, now: Date): Promise<string[]> {
  const single = await sql<{ stream: string | null }>`
    delete from jobs where queue = ${PAGES} and due_at <= ${now} returning payload::json ->> 'stream' as stream`.execute(
    transaction,
  );
  const held = await sql<{ stream: string }>`
    delete from held_pages where not exists (
      select from jobs where queue = ${PAGES} and lane = contact_id::text and payload::jsonb ? 'bundle'
        and key = coalesce(bundle_id, key))
    returning page::json ->> 'stream' as stream`.execute(transaction);
  return [...single.rows, ...held.rows].flatMap(({ stream }) => stream ?? []);
}

/**
 * The server that was backed up went on working. Whatever it would have sent by now is not sent again, and whatever
 * is due later stays. Timers stay too: each works out from the ledger what is due, so open incidents escalate.
 */
export async function writeOffPending(app: App): Promise<WrittenOff> {
  await catchUp(app);
  const [now, head] = [app.clock.now(), await app.ledger.head()];
  const { streams, ...counts } = await app.database.transaction().execute(async (transaction) => {
    const count = async (statement: ReturnType<typeof sql>): Promise<number> =>
      Number((await statement.execute(transaction)).numAffectedRows);
    // The relay among them, which would publish old events again.
    await transaction.updateTable("followers").set({ position: head }).execute();
    return {
      streams: await dropPages(transaction, now),
      deliveries: await count(sql`
        with dropped as (delete from jobs where queue = ${DELIVERIES} and due_at <= ${now} returning key)
        update deliveries set status = 'skipped', error = ${NOT_SENT} from dropped where id = key and status = 'pending'`),
      mails: await count(
        sql`delete from jobs where queue in (${STAKEHOLDER_MAIL}, ${HOOK_NOTICES}) and due_at <= ${now}`,
      ),
      workflow_runs: await count(sql`
        update workflow_runs set reason = ${NOT_RUN}
        where ended_at is null and reason is null and coalesce(waiting_until <= ${now}, true)
          and id in (select key from jobs where queue = ${WORKFLOW_RUNS})`),
    };
  });
  const incidents: string[] = [];
  for (const stream of new Set(streams)) {
    const id = (await app.states.load(INCIDENT, stream).catch(passOverDamage))?.state.outline.id;
    if (id) incidents.push(id);
  }
  return { pages: streams.length, ...counts, incidents };
}
