import { spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { Driver, noteFor } from "./driver.ts";
import { type Figure, inTurns, millisecondsOf, rounded } from "./measure.ts";
import { residentMegabytes } from "./memory.ts";
import { COMMAND, type Stage } from "./stage.ts";

const WATCH_SECONDS = 20;

async function cpuSeconds(driver: Driver): Promise<number> {
  return Number(/^process_cpu_seconds_total (\S+)/m.exec(await driver.text("GET", "/metrics"))?.[1]);
}

/** A server with every role, after a little use; and the command, doing the least that it can. */
export async function idle(stage: Stage): Promise<Figure[]> {
  const owner = await Driver.register((await stage.product()).url);
  await owner.fill(100, (index) => noteFor("INC-1", index));
  // By then V8 has made the full collections with which it answers a quiet spell.
  await sleep(60_000);
  const before = await cpuSeconds(owner);
  await sleep(WATCH_SECONDS * 1000);
  const share = (100 * ((await cpuSeconds(owner)) - before)) / WATCH_SECONDS;
  const megabytes = await residentMegabytes(owner);

  const timed =
    (...args: string[]) =>
    (): Promise<number> =>
      millisecondsOf(async () => spawnSync(process.execPath, args));
  const { help, bare } = await inTurns(21, { help: timed(COMMAND, "--help"), bare: timed("-e", "0") });
  const measured = `${rounded(help)} ms against ${rounded(bare)} for node -e 0`;
  return [
    {
      name: "Idle memory",
      measured: "resident, of the Node.js process",
      value: megabytes,
      unit: " MB",
      target: { atMost: 200 },
    },
    {
      name: "Idle CPU",
      measured: `of one core, over ${WATCH_SECONDS} s`,
      value: share,
      unit: "%",
    },
    { name: "incidents --help", measured, value: help / bare, unit: "×", target: { atMost: 3 } },
  ];
}
