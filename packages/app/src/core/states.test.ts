import { setImmediate as tick } from "node:timers/promises";
import { Bell } from "@incident-ledger/database";
import { type Aggregate, INCIDENT } from "@incident-ledger/domain";
import { type Ledger, openPostgresLedger } from "@incident-ledger/ledger";
import { fact, newStream, times, usePostgres } from "@incident-ledger/ledger/testing";
import { expect, it, onTestFinished } from "vitest";
import { States } from "./states.ts";

const postgres = usePostgres();

const REVISIONS: Aggregate<number[]> = {
  initial: [],
  dependsOn: () => true,
  evolve(state, { header: { revision, attributes } }) {
    if (attributes.type === "damaged") throw new Error("damaged");
    return [...state, revision];
  },
};

function setUp(change: (ledger: Ledger) => Partial<Ledger> = () => ({})) {
  const ledger = openPostgresLedger(postgres.url);
  const other = openPostgresLedger(postgres.url);
  onTestFinished(async () => void (await Promise.all([ledger.close(), other.close()])));
  const states = new States({ ...ledger, ...change(ledger) });
  const current = (stream: string) => states.refresh().then(async () => (await states.load(REVISIONS, stream)).state);
  return { states, other, current, stream: newStream() };
}

it("does not serve a first reading that a write and a refresh have overtaken", async () => {
  const [read, release] = [new Bell(), new Bell()];
  const [wasRead, released] = [read.wait(60_000), release.wait(60_000)];
  const { states, other, current, stream } = setUp((ledger) => ({
    readStream: (...args) =>
      ledger
        .readStream(...args)
        .finally(() => read.ring())
        .finally(() => released),
  }));
  await other.append([fact(stream)]);
  const early = current(stream);
  await wasRead;
  await other.append([fact(stream)]);
  await states.refresh();
  const late = states.load(REVISIONS, stream);
  await tick();
  release.ring();
  expect(await late).toEqual({ state: [1, 2], revision: 2 });
  await early;
});

it("folds every answered write exactly once while loads, refreshes and writes race", async () => {
  const { other, current } = setUp();
  const streams = times(10, () => newStream());
  await Promise.all(
    times(6, async () => {
      for (const stream of streams) {
        const [written] = await other.append([fact(stream)]);
        const state = await current(stream);
        expect(state).toContain(written?.record.revision);
        expect(state).toEqual(times(state.length, (n) => n + 1));
      }
    }),
  );
});

it("starts afresh when it is far behind the feed", async () => {
  const { other, current, stream } = setUp((ledger) => ({
    async readAll(after) {
      const { records } = await ledger.readAll(after);
      return { records: records.slice(0, 1), more: records.length > 1 };
    },
  }));
  expect(await current(stream)).toEqual([]);
  await other.append(times(30, () => fact(stream)));
  expect(await current(stream)).toEqual(times(30, (n) => n + 1));
});

it("does not remember a failed reading", async () => {
  let calls = 0;
  const { other, current, stream } = setUp((ledger) => ({
    readStream: (...args) => (calls++ === 0 ? Promise.reject(new Error("down")) : ledger.readStream(...args)),
  }));
  await other.append([fact(stream)]);
  await expect(current(stream)).rejects.toThrow("down");
  expect(await current(stream)).toEqual([1]);
});

it("refuses a stream with a damaged record, and serves the others", async () => {
  const { other, current, stream } = setUp();
  const sound = newStream();
  await Promise.all([current(stream), current(sound)]);
  await other.append([fact(stream, { type: "damaged" }), fact(stream), fact(sound)]);
  await expect(current(stream)).rejects.toMatchObject({ code: "unavailable" });
  expect(await current(sound)).toEqual([1]);
});

it("folds a new incident from the feed, without reading its stream", async () => {
  const { states, other, stream } = setUp(() => ({ readStream: () => expect.unreachable("The stream was read") }));
  await states.refresh();
  await other.append([fact(stream), fact(stream)]);
  await states.refresh();
  expect((await states.load(INCIDENT, stream)).revision).toBe(2);
});

it("takes in a follower's records without asking the ledger, once, and asks when it is behind them", async () => {
  let reads = 0;
  const { states, other, current, stream } = setUp((ledger) => ({
    readAll: (after) => ledger.readAll(after).finally(() => reads++),
  }));
  await current(stream);
  const start = await other.head();
  const records = (await other.append(times(4, () => fact(stream)))).map(({ record }) => record);
  await states.reach(start, records.slice(0, 2));
  await states.reach(start, records.slice(0, 1));
  expect([states.peek(REVISIONS, stream), states.peek(INCIDENT, stream), reads]).toEqual([[1, 2], undefined, 0]);
  await states.reach(records[2]?.position ?? "", records.slice(3));
  expect([states.peek(REVISIONS, stream), reads]).toEqual([[1, 2, 3, 4], 1]);
});
