import { sql } from "kysely";
import type { Database } from "../pool.ts";
import { Statement } from "../statement.ts";
import { unheldIn } from "./presence.ts";

export interface LaneLease {
  queue: string;
  name: string;
  holder: string;
}

const WAITING = new Statement<{ queue: string }>("select distinct queue from lanes where due_at <= $1");

const CLAIM = new Statement<{ names: string[]; nextDue: Date | null }>(`
  with free as (
    select name from lanes
    where queue = $1 and due_at <= $4 and name <> all($3::text[]) and (holder = $2 or ${unheldIn("lanes.holder")})
    order by due_at limit $5 for update skip locked
  ), claimed as (
    update lanes set holder = $2 where queue = $1 and name = any(array(select name from free)) returning name
  )
  select array(select name from claimed) as names, (select min(due_at) from lanes where queue = $1 and due_at > $4) as "nextDue"`);

/**
 * Takes lanes that have work due and no living holder, and says when the next of the others is due. A lane that is ours
 * but not among `running` is one that we failed to let go of.
 */
export async function claimLanes(
  database: Database,
  {
    queue,
    holder,
    running,
    now,
    limit,
  }: { queue: string; holder: string; running: readonly string[]; now: Date; limit: number },
): Promise<{ names: string[]; nextDue: Date | null }> {
  const rows = await CLAIM.run(database, queue, holder, running, now, limit);
  return rows[0] ?? { names: [], nextDue: null };
}

/** The queues that have a lane with work due by then. */
export async function selectWaitingQueues(database: Database, dueBy: Date): Promise<string[]> {
  return (await WAITING.run(database, dueBy)).map(({ queue }) => queue);
}

/** Notes when the lane's next job is due, or removes a lane that has none. */
export function releaseLane(database: Database, { queue, name, holder }: LaneLease): Promise<void> {
  const ours = sql`queue = ${queue} and name = ${name} and holder = ${holder}`;
  return database.transaction().execute(async (transaction) => {
    // Whoever is enqueueing holds this lock, so the next statement sees their jobs. If this is lost, the lease runs out.
    await sql`select set_config('synchronous_commit', 'off', true) from lanes where ${ours} for update`.execute(
      transaction,
    );
    await sql`
      with next as (select min(due_at) as due_at from jobs where queue = ${queue} and lane = ${name}),
        emptied as (delete from lanes using next where ${ours} and next.due_at is null)
      update lanes set holder = null, due_at = next.due_at from next where ${ours} and next.due_at is not null`.execute(
      transaction,
    );
  });
}
