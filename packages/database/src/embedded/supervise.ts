import { setTimeout as sleep } from "node:timers/promises";
import type { Log } from "../log.ts";
import type { Server } from "./server.ts";

const FIRST_DELAY_MS = 100;
const LONGEST_DELAY_MS = 5_000;

/** Replaces the server whenever it ends. Once `abort` fires, stops the current one and resolves. */
export async function supervise(
  first: Server,
  restart: () => Promise<Server>,
  log: Log,
  abort: AbortSignal,
): Promise<void> {
  let server = first;
  abort.addEventListener("abort", () => void server.stop());
  while (!abort.aborted) {
    const reason = await server.ended;
    if (abort.aborted) break;
    log.error({ reason }, "The embedded PostgreSQL ended; restarting it");
    server = (await keepTrying(restart, log, abort)) ?? server;
  }
  await server.stop();
}

async function keepTrying(restart: () => Promise<Server>, log: Log, abort: AbortSignal): Promise<Server | undefined> {
  for (let delay = FIRST_DELAY_MS; !abort.aborted; delay = Math.min(delay * 2, LONGEST_DELAY_MS)) {
    try {
      await sleep(delay, undefined, { signal: abort });
      const server = await restart();
      log.info({}, "The embedded PostgreSQL is back");
      return server;
    } catch (error) {
      if (!abort.aborted) log.error({ reason: (error as Error).message }, "The embedded PostgreSQL did not restart");
    }
  }
  return undefined;
}
