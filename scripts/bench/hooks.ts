import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Variables } from "../../test/support/settings.ts";
import { arrivalsAt, wallClockMs } from "./arrivals.ts";
import { Driver, inParallel, noteFor } from "./driver.ts";
import { type Figure, inTurns, percentile, rounded } from "./measure.ts";
import { COLLECTING, liveMegabytes, residentMegabytes } from "./memory.ts";
import type { Stage } from "./stage.ts";

const EVENTS = 20_000;
/** As many as one hook has in flight. */
const AT_ONCE = 32;

function addHook(owner: Driver, url: string, events: string[] = ["im.note.add"]): Promise<{ id: string }> {
  return owner.json("POST", "/hooks", {
    name: `Hook ${randomUUID()}`,
    handler: "webhook",
    events,
    config: { url, timeout: "30s" },
  });
}

/** Records notes over 200 incidents, and then one more. Gives the way to wait until that one has become a delivery. */
async function recordNotes(owner: Driver, hookId: string, count: number): Promise<() => Promise<void>> {
  await owner.fill(count - 1000, (index) => noteFor(`INC-${index % 200}`, index));
  const last = Array.from({ length: 1000 }, (_, index) => noteFor(`INC-${index % 200}`, index));
  await owner.append(last);
  return async () => {
    for (let tries = 0; tries < 800; tries++, await sleep(250)) {
      const { deliveries } = await owner.json<{ deliveries: { event_id: string }[] }>(
        "GET",
        `/hooks/${hookId}/deliveries?limit=1`,
      );
      if (deliveries[0] && last.at(-1)?.includes(deliveries[0].event_id)) return;
    }
  };
}

/** One figure covers all that follows the ledger: the relay, NATS, matching, signing and history. The other covers sending alone. */
async function throughput(stage: Stage, receiver: string): Promise<Figure[]> {
  const api = await stage.product({}, "api,projector");
  const owner = await Driver.register(api.url);
  const { id } = await addHook(owner, receiver);
  const plain = new Driver(receiver);
  const rate = async (): Promise<number> => (1000 * EVENTS) / (await arrivalsAt(receiver, EVENTS)).spanMs;
  const dispatch = async (sendingAlone: boolean): Promise<number> => {
    const dispatched = await recordNotes(owner, id, EVENTS);
    await stage.settle(api);
    if (sendingAlone) await fetch(`${receiver}/hold`);
    const dispatcher = await stage.product({ DATABASE_URL: api.databaseUrl }, "dispatcher");
    if (sendingAlone) await dispatched().then(() => fetch(`${receiver}/release`));
    return rate().finally(dispatcher.stop);
  };
  const { bare, whole, sending } = await inTurns(3, {
    bare: () => inParallel(AT_ONCE, EVENTS, (index) => plain.text("POST", "/", noteFor("INC-1", index))).then(rate),
    whole: () => dispatch(false),
    sending: () => dispatch(true),
  });
  return Object.entries({ "Deliveries, from the ledger on": whole, "Deliveries, from the queue on": sending }).map(
    ([name, ours]) => {
      const measured = `${rounded(ours)} a second against ${rounded(bare)} of a bare undici loop`;
      return { name, measured, value: ours / bare, unit: "×", target: { atLeast: 0.5 } };
    },
  );
}

/** Two servers, one of which has 20 more hooks on the same events, whose endpoints never answer. */
async function pastHanging(stage: Stage, receiver: string): Promise<Figure> {
  const delayWith = async (hanging: number): Promise<() => Promise<number>> => {
    const owner = await Driver.register((await stage.product()).url);
    await addHook(owner, receiver);
    for (let count = 0; count < hanging; count++) await addHook(owner, `${receiver}/hang`);
    return async () => {
      for (let index = 0; index < 300; index++) {
        const note = noteFor(`INC-${index % 50}`, index).replace("Latency", `sent at ${wallClockMs()}`);
        await Promise.all([owner.append([note]), sleep(40)]);
      }
      return percentile((await arrivalsAt(receiver, 300)).delaysMs, 0.99);
    };
  };
  const contenders = { alone: await delayWith(0), beside: await delayWith(20) };
  await inTurns(1, contenders);
  const { alone, beside } = await inTurns(3, contenders);
  const measured = `${rounded(beside)} ms beside 20 hanging endpoints, ${rounded(alone)} ms alone`;
  return { name: "99th percentile delay", measured, value: beside / alone, unit: "×", target: { atMost: 2 } };
}

/** A hanging endpoint's backlog grows. V8 leaves a burst's garbage lying for minutes, so it is measured with and without. */
async function backlog(stage: Stage, receiver: string): Promise<Figure[]> {
  async function growth(
    name: string,
    variables: Variables,
    megabytesOf: (owner: Driver) => Promise<number>,
  ): Promise<Figure> {
    const server = await stage.product(variables);
    const owner = await Driver.register(server.url);
    const { id } = await addHook(owner, `${receiver}/hang`);
    const after = async (count: number): Promise<number> => {
      await (await recordNotes(owner, id, count))();
      await sleep(15_000);
      return megabytesOf(owner);
    };
    const [few, many] = [await after(20_000), await after(100_000)];
    await server.stop();
    const measured = `${rounded(few)} MB with 20,000, then ${rounded(many)} MB`;
    return { name: `${name} added by 100,000 more pending deliveries`, measured, value: many - few, unit: " MB" };
  }
  return [
    await growth("Live memory", COLLECTING, liveMegabytes),
    await growth("Resident memory", {}, residentMegabytes),
  ];
}

function withReceiver(
  measure: (stage: Stage, receiver: string) => Promise<Figure | Figure[]>,
): (stage: Stage) => Promise<Figure[]> {
  return async (stage) => [await measure(stage, await stage.receiver())].flat();
}

export const HOOK_PARTS = {
  deliveries: withReceiver(throughput),
  hanging: withReceiver(pastHanging),
  backlog: withReceiver(backlog),
};
