import { fork } from "node:child_process";
import { once } from "node:events";
import { LOCKS } from "@incident-ledger/database";
import { expect, it, onTestFinished, vi } from "vitest";
import { usePostgres } from "../testing/postgres.ts";
import { fact, follow, idsOf, largeFact, newStream, times, wholeStream } from "../testing/records.ts";
import { Verifier } from "../verifier.ts";
import { selectFeed } from "./rows.ts";
import { openPostgresLedger } from "./store.ts";

const postgres = usePostgres();
const OUR_CONNECTIONS = "pg_stat_activity where datname = current_database() and application_name = 'incident-ledger'";

function open() {
  const ledger = openPostgresLedger(postgres.url);
  onTestFinished(() => ledger.close());
  return ledger;
}

it.each(["update ledger_records set data = null", "delete from ledger_records", "truncate ledger_records"])(
  "has the database refuse: %s",
  (statement) => expect(postgres.pool.query(statement)).rejects.toThrow("append-only"),
);

it("lets concurrent appends share a commit", async () => {
  const [ledger, stream] = [open(), newStream()];
  await Promise.all(times(100, () => ledger.append([fact(stream)])));
  const commits = "select count(*)::int from ledger_records where stream = $1 group by xmin::text";
  expect((await postgres.pool.query(commits, [stream])).rows).toEqual([{ count: 100 }]);
});

it("fails only the append that cannot be stored, not those beside it", async () => {
  const [ledger, stream] = [open(), newStream()];
  const facts = [fact(stream), fact(stream, {}, { payload: { encoding: "json", text: "\0" } }), fact(stream)];
  const settled = await Promise.allSettled(facts.map((one) => ledger.append([one])));
  expect(settled.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
  expect(idsOf(await wholeStream(ledger, stream))).toEqual(idsOf(facts.toSpliced(1, 1)));
});

it("is unavailable when its connection is cut, and then recovers", async () => {
  const [ledger, sent] = [open(), fact(newStream())];
  const holder = await postgres.pool.connect();
  await holder.query(`select pg_advisory_lock(${LOCKS.ledgerCommit})`);
  const refusal = ledger.append([sent]).catch((error) => error);
  const cut = `select pg_terminate_backend(pid) from ${OUR_CONNECTIONS} and wait_event = 'advisory'`;
  await vi.waitUntil(async () => (await postgres.pool.query(cut)).rowCount, 20_000);
  expect(await refusal).toMatchObject({ code: "unavailable" });
  holder.release(true);
  expect(await ledger.append([sent])).toMatchObject([{ created: true, record: { revision: 1 } }]);
});

it("listens again after its connection is cut", async () => {
  await open().waitBeyond("", AbortSignal.abort());
  const cut = `select pg_terminate_backend(pid), pid from ${OUR_CONNECTIONS} and query like 'listen%'`;
  const cutListener = () => vi.waitUntil(async () => (await postgres.pool.query(cut)).rows[0]?.pid, 20_000);
  const first = await cutListener();
  await expect.poll(cutListener, { timeout: 20_000 }).not.toBe(first);
});

it("reads the same feed from its cache as from the table", async () => {
  const [ledger, other, stream] = [open(), open(), newStream()];
  const positions = [await ledger.head()];
  const batches = [...times(6, () => times(2, () => fact(stream))), times(10, () => largeFact(stream, 2 ** 20))];
  for (const [index, batch] of batches.entries()) {
    await (index === 2 ? other : ledger).append(batch);
    for (const position of index < 6 ? positions : positions.slice(-1)) {
      const [cached, stored] = await Promise.all([
        ledger.readAll(position),
        selectFeed(postgres.pool, Number(position)),
      ]);
      // The cache may end a page early, where another process wrote next.
      const records = stored.records.slice(0, cached.records.length || 1);
      expect(idsOf(cached.records)).toEqual(idsOf(records));
      expect(cached).toEqual({ records, more: stored.more || records.length < stored.records.length });
    }
    positions.push(await ledger.head());
  }
});

it("lets a follower skip nothing while several processes write", async () => {
  const [ledger, stream] = [open(), newStream()];
  const script = new URL("../testing/writer-process.ts", import.meta.url);
  const writers = times(3, () => fork(script, [postgres.url, stream, "40"], { execArgv: ["--import", "tsx"] }));
  onTestFinished(() => void writers.map((writer) => writer.kill()));
  await Promise.all(writers.map((writer) => once(writer, "message")));
  const following = follow(ledger, await ledger.head(), 600, () => true);
  const exits = await Promise.all(writers.map((writer) => writer.send("go") && once(writer, "exit")));
  expect(exits).toEqual(times(3, () => [0, null]));

  const seen = await following;
  expect(seen.map(({ revision }) => revision)).toEqual(times(600, (n) => n + 1));
  const verifier = new Verifier();
  for (const record of seen) verifier.check(record);
  expect(verifier.finish().problems).toEqual([]);
});
