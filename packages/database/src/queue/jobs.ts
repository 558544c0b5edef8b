import { sql } from "kysely";
import { packRows, unpacked } from "../bulk.ts";
import type { Database } from "../pool.ts";
import { Statement } from "../statement.ts";

export const WORK_CHANNEL = "work_enqueued";

export interface NewJob {
  /**
   * A UUID, always in the same lane. Enqueueing a key that is there already only sets its time anew. If it is running
   * just then, it runs once more.
   */
  key: string;
  /** One process at a time runs a lane, with a cap of its own, so that a slow lane holds up no other. */
  lane: string;
  /** The first attempts of one chain run one at a time, in the order in which they were enqueued. */
  chain?: string;
  /** By default at once, and ahead of retries. */
  dueAt?: Date;
  payload?: unknown;
}

export interface Job<Payload = unknown> {
  key: string;
  lane: string;
  chain: string | null;
  /** How many attempts went before. */
  attempt: number;
  dueAt: Date;
  payload: Payload;
}

/** With the version of the row as it was read, which tells whether the job has been enqueued again since. */
export interface TakenJob<Payload = unknown> extends Job<Payload> {
  version: string;
}

/** The same on every node, so that the order of enqueueing alone decides. */
const AT_ONCE = new Date(0).toISOString();

const COLUMNS = { key: "uuid", lane: "text", chain: "text", due_at: "timestamptz", payload: "text" };

/** Counting the lanes locks their rows first, and in one order. A lane is not let go while jobs are on their way into it. */
const ENQUEUE = new Statement(`
  with sent as ${unpacked(COLUMNS, 2)},
    touched as (
      insert into lanes (queue, name, due_at) select $1, lane, min(due_at) from sent group by lane order by lane
      on conflict (queue, name) do update set due_at = least(lanes.due_at, excluded.due_at)
      returning name
    ), added as (
      insert into jobs (queue, key, lane, chain, due_at, payload) select $1, * from sent where (select count(*) from touched) > 0
      on conflict (key) do update set due_at = excluded.due_at
    )
  select pg_notify('${WORK_CHANNEL}', $1)`);

/** Call it in a transaction, with whatever else makes the jobs necessary. */
export async function enqueue(transaction: Database, queue: string, jobs: readonly NewJob[]): Promise<void> {
  if (jobs.length === 0) return;
  const rows = [...new Map(jobs.map((job) => [job.key, job])).values()].map(({ key, lane, chain, dueAt, payload }) => ({
    key,
    lane,
    chain,
    due_at: dueAt?.toISOString() ?? AT_ONCE,
    payload: JSON.stringify(payload),
  }));
  await ENQUEUE.run(transaction, queue, ...packRows(COLUMNS, rows));
}

/** Makes the jobs of one chain due at once, whenever they were. */
export async function bringForward(transaction: Database, queue: string, lane: string, chain: string): Promise<void> {
  const { rows } = await sql<{ key: string; payload: string | null }>`
    select key, payload from jobs where queue = ${queue} and lane = ${lane} and chain = ${chain} order by id`.execute(
    transaction,
  );
  await enqueue(
    transaction,
    queue,
    rows.map(({ key, payload }) => ({ key, lane, chain, payload: JSON.parse(payload ?? "null") })),
  );
}

export async function selectDue(
  database: Database,
  queue: string,
  lane: string,
  now: Date,
  except: readonly string[],
  limit: number,
): Promise<TakenJob[]> {
  const { rows } = await sql<TakenJob<string | null>>`
    select key, lane, chain, attempt, due_at as "dueAt", payload, xmin::text as version from jobs
    where queue = ${queue} and lane = ${lane} and due_at <= ${now} and key <> all(${except}::uuid[])
    order by due_at, id limit ${limit}`.execute(database);
  for (const row of rows) row.payload = JSON.parse(row.payload ?? "null");
  return rows;
}

/** Removes the jobs that are done, and sets the others' next attempts. A job that was enqueued again keeps its new time. */
export async function settle(
  transaction: Database,
  outcomes: readonly { job: TakenJob; retryAt?: Date }[],
): Promise<void> {
  const done = outcomes.filter(({ retryAt }) => !retryAt).map(({ job }) => job);
  const again = outcomes.filter(({ retryAt }) => retryAt);
  if (done.length > 0)
    await sql`
      delete from jobs
      using unnest(${done.map(({ key }) => key)}::uuid[], ${done.map(({ version }) => version)}::xid[]) done (key, version)
      where jobs.key = done.key and jobs.xmin = done.version`.execute(transaction);
  if (again.length === 0) return;
  await sql`
    update jobs set due_at = case when jobs.xmin = next.version then next.due_at else jobs.due_at end, attempt = attempt + 1
    from unnest(
      ${again.map(({ job }) => job.key)}::uuid[],
      ${again.map(({ job }) => job.version)}::xid[],
      ${again.map(({ retryAt }) => retryAt)}::timestamptz[]
    ) next (key, version, due_at)
    where jobs.key = next.key`.execute(transaction);
}
