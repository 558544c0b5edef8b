import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import type { Log } from "../log.ts";
import { readPidFile } from "./leftovers.ts";
import { type Cluster, failure, spawnProgram } from "./program.ts";
import { type Settings, serverArguments } from "./settings.ts";

/** One life of the PostgreSQL server process. */
export interface Server {
  /** Settles, with the reason, when the process has ended. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

export class PortTakenError extends Error {}

const SLOW_START_MS = 5_000;

/** Resolves when the server takes connections. There is no deadline, as recovery takes as long as it takes. */
export async function startServer(cluster: Cluster, settings: Settings, log: Log, abort: AbortSignal): Promise<Server> {
  const child = spawnProgram(cluster, "postgres", serverArguments(cluster, settings));
  let phase: "starting" | "serving" | "stopping" = "starting";
  const startLines: string[] = [];
  const output = createInterface({ input: child.stderr as NodeJS.ReadableStream }).on("line", (line) => {
    if (phase === "starting") startLines.push(line);
    else if (line.startsWith("PANIC")) log.error({ component: "postgres" }, line);
    else if (phase === "serving") log[line.startsWith("FATAL") ? "warn" : "info"]({ component: "postgres" }, line);
  });
  const outputEnded = once(output, "close");

  const shutDown = (): void => {
    phase = "stopping";
    child.kill("SIGINT"); // PostgreSQL's fast shutdown: roll back, checkpoint, exit.
  };
  process.once("exit", shutDown);
  let reason: string | undefined;
  const ended = once(child, "exit")
    .then(([code, signal]) => String(signal ?? `exit status ${code}`), String)
    .then((why) => {
      process.off("exit", shutDown);
      reason = why;
      return why;
    });
  const stop = async (): Promise<void> => {
    shutDown();
    await ended;
  };

  const slow = setTimeout(() => log.info({}, "Waiting for the embedded PostgreSQL to recover"), SLOW_START_MS);
  while (reason === undefined && !abort.aborted) {
    const { pid, ready } = await readPidFile(cluster.dir);
    if (ready && pid === child.pid) {
      clearTimeout(slow);
      phase = "serving";
      return { ended, stop };
    }
    await sleep(10);
  }
  clearTimeout(slow);
  if (reason === undefined) await stop();
  await Promise.race([outputEnded, sleep(200)]);
  if (startLines.some((line) => line.includes("Address already in use"))) {
    throw new PortTakenError(`Port ${settings.port} of the embedded PostgreSQL is taken by another program`);
  }
  throw failure(startLines, await ended);
}
