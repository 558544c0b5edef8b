import { randomUUID } from "node:crypto";
import { sql } from "kysely";
import { expect, it, onTestFinished } from "vitest";
import { listenTo } from "../channel.ts";
import { gate, useQueues } from "../testing/queue-bench.ts";
import { WORK_CHANNEL } from "./jobs.ts";
import { watchWork } from "./work-watch.ts";

const setUp = useQueues();
const eventually = <T>(probe: () => T) => expect.poll(probe, { timeout: 30_000, interval: 10 });
const CUT = sql`
  select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()`;

it("lets a hanging job hold up neither its lane nor another", async () => {
  const { add, job, worker, left } = setUp();
  const [started, finish] = [gate(), gate()];
  const queue = worker({
    async handle({ payload }) {
      started.open();
      if (payload === "hangs") await finish.opened;
      return {};
    },
  });
  await add(job("hangs"));
  queue.start();
  await started.opened;
  await add(job("same lane"), job("other lane", { lane: "b" }));
  queue.wake();
  await eventually(left)
    .toEqual([{ payload: "hangs", attempt: 0 }])
    .finally(finish.open);
});

it("takes over a lane only when its holder's lease has run out", async () => {
  const { add, job, worker, database, name, left } = setUp();
  const [holder, queue] = [randomUUID(), worker({ handle: async () => ({}) })];
  await add(job("held"));
  await sql`insert into workers values (${holder}, now() + interval '1 hour')`.execute(database);
  await sql`update lanes set holder = ${holder} where queue = ${name}`.execute(database);
  expect(await queue.runOnce()).toBe(false);
  await sql`update workers set alive_until = now() where id = ${holder}`.execute(database);
  expect([await queue.runOnce(), await left()]).toEqual([true, []]);
});

it("finishes the jobs in flight when it stops, starts no more, and hands the lane over", async () => {
  const { add, job, worker, left } = setUp();
  const [started, finish] = [gate(), gate()];
  await add(job("in flight"), job("waiting"));
  const stop = worker({
    perLane: 1,
    async handle() {
      started.open();
      await finish.opened;
      return {};
    },
  }).start();
  await started.opened;
  const [stopped, next] = [stop(), worker({ handle: async () => ({}) })];
  expect(await next.runOnce()).toBe(false);
  finish.open();
  await stopped;
  expect(await left()).toEqual([{ payload: "waiting", attempt: 0 }]);
  expect([await next.runOnce(), await left()]).toEqual([true, []]);
});

it("loses no job and records each once when its connections are cut", async () => {
  const { add, job, worker, database, left, errors } = setUp();
  await sql`create table results (id serial, result text)`.execute(database);
  const payloads = Array.from({ length: 40 }, (_, n) => `${n}`);
  await add(...payloads.map((payload) => job(payload, { chain: "c" })));
  let cuts = 0;
  worker({
    handle: async ({ payload }) => ({ result: payload }),
    async record(transaction, finished) {
      for (const { result } of finished)
        await sql`insert into results (result) values (${result})`.execute(transaction);
      if (++cuts > 2) return;
      await CUT.execute(transaction);
      await sql`select pg_terminate_backend(pg_backend_pid())`.execute(transaction);
    },
  }).start();
  await eventually(left).toEqual([]);
  const { rows } = await sql<{ result: string }>`select result from results order by id`.execute(database);
  expect([rows.map(({ result }) => result), errors]).toEqual([payloads, []]);
});

it("announces jobs to a listener, also after its connection was cut", async () => {
  const { add, job, url, database, name } = setUp();
  const [heard, stop] = [[] as unknown[], new AbortController()];
  const listening = listenTo(url, WORK_CHANNEL, (payload) => heard.push(payload), stop.signal);
  onTestFinished(() => {
    stop.abort();
    return listening;
  });
  await eventually(() => heard).toHaveLength(1);
  await CUT.execute(database);
  await eventually(() => heard).toHaveLength(2);
  await add(job("any"));
  await eventually(() => heard).toEqual([undefined, undefined, name]);
});

it("is woken for the lane of a process that has died, of which nothing tells", async () => {
  const { add, job, worker, url, database, clock, log, name, left } = setUp();
  const [holder, stop, queue] = [randomUUID(), new AbortController(), worker({ handle: async () => ({}) })];
  await add(job("held"));
  await sql`insert into workers values (${holder}, now() + interval '1 second')`.execute(database);
  await sql`update lanes set holder = ${holder} where queue = ${name}`.execute(database);
  queue.start();
  const watching = watchWork({ database, clock, log }, url, [queue]).run(stop.signal);
  await eventually(left).toEqual([]);
  stop.abort();
  await watching;
});
