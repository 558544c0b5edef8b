import { setTimeout as sleep } from "node:timers/promises";
import type { Driver } from "./driver.ts";

export async function residentMegabytes(driver: Driver): Promise<number> {
  return Number(/^process_resident_memory_bytes (\d+)/m.exec(await driver.text("GET", "/metrics"))?.[1]) / 1e6;
}

/** For a server that collects its garbage every two seconds. */
export const COLLECTING = { NODE_OPTIONS: "--expose-gc --import=data:text/javascript,setInterval(gc,2000).unref()" };

/** The heap and the buffers of a `COLLECTING` server, at their lowest over one collection. */
export async function liveMegabytes(driver: Driver): Promise<number> {
  const samples: number[] = [];
  for (; samples.length < 12; await sleep(250)) {
    const metrics = await driver.text("GET", "/metrics");
    const sizes = [...metrics.matchAll(/^nodejs_(?:heap_size_used|external_memory)_bytes (\d+)/gm)];
    samples.push(sizes.reduce((sum, [, bytes]) => sum + Number(bytes), 0) / 1e6);
  }
  return Math.min(...samples);
}

/** How far the server's resident memory rises above where it was, sampled every 50 ms while `work` runs. */
export async function addedMegabytes(driver: Driver, work: () => Promise<unknown>): Promise<number> {
  const before = await residentMegabytes(driver);
  let peak = before;
  let working = true;
  const sample = async (): Promise<void> => {
    while (working) {
      await sleep(50);
      peak = Math.max(peak, await residentMegabytes(driver));
    }
  };
  await Promise.all([sample(), work().finally(() => (working = false))]);
  return peak - before;
}
