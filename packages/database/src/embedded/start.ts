import { mkdir, rm } from "node:fs/promises";
import { resolve } from "node:path";
import { freePort } from "../free-port.ts";
import type { Log } from "../log.ts";
import { chooseAccount } from "./account.ts";
import { pathsIn, urlOf } from "./address.ts";
import { findBinaries } from "./binaries.ts";
import { adoptCluster, clusterExists, createCluster, removeDrafts } from "./cluster.ts";
import { clearLeftovers } from "./leftovers.ts";
import { type Lock, lockDataDir } from "./lock.ts";
import { ensurePassword } from "./password.ts";
import type { Cluster } from "./program.ts";
import { PortTakenError, type Server, startServer } from "./server.ts";
import { DISPOSABLE } from "./settings.ts";
import { supervise } from "./supervise.ts";

export interface EmbeddedPostgresOptions {
  dataDir: string;
  log: Log;
  /** For tests only: gives up safety from power cuts for speed. */
  disposable?: boolean;
}

export interface EmbeddedPostgres {
  /** Holds the password, and stays valid until `stop`. */
  url: string;
  stop(): Promise<void>;
}

const PORT_ATTEMPTS = 5;

/** Runs a private PostgreSQL on `dataDir`, which it creates if need be and holds against other servers until `stop`. */
export async function startEmbeddedPostgres(options: EmbeddedPostgresOptions): Promise<EmbeddedPostgres> {
  if (process.platform === "win32") throw new Error("On Windows, run under WSL or set DATABASE_URL");
  const { log, disposable = false } = options;
  const dataDir = resolve(options.dataDir);
  let lock: Lock | undefined;
  try {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    lock = await lockDataDir(dataDir);
    const { cluster, password } = await prepare(dataDir, disposable);

    const stopping = new AbortController();
    const startOn = (port: number): Promise<Server> =>
      startServer(cluster, { port, ...(disposable && DISPOSABLE) }, log, stopping.signal);
    const { server, port } = await onFreePort(startOn);
    const restart = (): Promise<Server> => clearLeftovers(cluster.dir).then(() => startOn(port));
    const stopped = supervise(server, restart, log, stopping.signal).finally(lock.release);

    return {
      url: urlOf(port, password),
      stop: (): Promise<void> => {
        stopping.abort();
        return stopped;
      },
    };
  } catch (error) {
    await lock?.release();
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new Error(`Cannot use DATA_DIR ${dataDir} (${error.message}): choose another, or set DATABASE_URL`);
  }
}

async function prepare(dataDir: string, disposable: boolean): Promise<{ cluster: Cluster; password: string }> {
  const { dir, passwordFile } = pathsIn(dataDir);
  const account = chooseAccount(dir);
  const cluster = { dir, account, ...(await findBinaries(account)) };
  await removeDrafts(dataDir);
  if (clusterExists(dir)) {
    await clearLeftovers(dir);
    await adoptCluster(cluster);
  } else {
    await rm(passwordFile, { force: true });
    await createCluster(cluster, { disposable });
  }
  return { cluster, password: await ensurePassword(cluster, passwordFile) };
}

/** Another program can take a port between our finding it free and PostgreSQL binding it. */
async function onFreePort(startOn: (port: number) => Promise<Server>): Promise<{ server: Server; port: number }> {
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    try {
      return { server: await startOn(port), port };
    } catch (error) {
      if (!(error instanceof PortTakenError) || attempt === PORT_ATTEMPTS) throw error;
    }
  }
}
