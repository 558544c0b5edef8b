import { randomUUID } from "node:crypto";
import { sql } from "kysely";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { migrate } from "../migrate.ts";
import { openDatabase } from "../pool.ts";
import { enqueue, type NewJob } from "../queue/jobs.ts";
import { Presence } from "../queue/presence.ts";
import type { Queue } from "../queue/queue.ts";
import { QueueWorker } from "../queue/queue-worker.ts";
import { createTestDatabase, type TestDatabase } from "./test-database.ts";

export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** One database for the tests of a file. The function that it gives sets up a queue of the test's own. */
export function useQueues() {
  let server: TestDatabase;
  beforeAll(async () => {
    server = await createTestDatabase();
    const database = openDatabase(server.url);
    await migrate(database).finally(() => database.destroy());
  });
  afterAll(() => server.drop());

  return () => {
    const [database, name] = [openDatabase(server.url), randomUUID()];
    const errors: string[] = [];
    const log = { info: () => {}, warn: () => {}, error: (_: object, message: string) => void errors.push(message) };
    const clock = { ms: Date.now(), now: () => new Date(clock.ms) };
    const stops: (() => Promise<void>)[] = [];
    onTestFinished(async () => {
      await Promise.all(stops.map((stop) => stop()));
      await database.destroy();
    });
    const job = (payload: string, more: Partial<NewJob> = {}) => ({ key: randomUUID(), lane: "a", payload, ...more });
    return {
      url: server.url,
      database,
      name,
      errors,
      clock,
      log,
      job,
      add: (...jobs: NewJob[]) => database.transaction().execute((transaction) => enqueue(transaction, name, jobs)),
      left: async () =>
        (await sql`select payload::json, attempt from jobs where queue = ${name} order by id`.execute(database)).rows,
      worker(queue: Pick<Queue<string, string>, "handle"> & Partial<Queue<string, string>>) {
        const presence = new Presence(database, log);
        const worker = new QueueWorker({ database, presence, clock, log }, { name, perLane: 4, ...queue });
        return Object.assign(worker, {
          /** Gives the way to stop it. */
          start() {
            const [working, present] = [new AbortController(), new AbortController()];
            const [worked, left] = [worker.run(working.signal), presence.run(present.signal)];
            const stop = async () => {
              working.abort();
              await worked;
              present.abort();
              await left;
            };
            stops.push(stop);
            return stop;
          },
        });
      },
    };
  };
}
