import { startServer } from "@incident-ledger/api";
import { type App, createApp } from "@incident-ledger/app";
import type { Log } from "@incident-ledger/database";
import type { Clock } from "@incident-ledger/events";
import { startBackground } from "./background.ts";
import { configOf } from "./config.ts";
import type { Environment } from "./environment.ts";
import { keysOf } from "./keys.ts";
import type { Role } from "./roles.ts";
import { type Defer, openStorage } from "./storage.ts";

async function listen(
  app: App,
  { HOST, PORT, TRUSTED_PROXIES, CONSOLE_DIR }: Environment,
  servesApi: boolean,
  defer: Defer,
): Promise<void> {
  const options = { host: HOST, port: PORT, trustedProxies: TRUSTED_PROXIES, servesApi, consoleFolder: CONSOLE_DIR };
  const server = await startServer(app, options).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === "EADDRINUSE")
      throw new Error(`PORT ${PORT} is in use on ${HOST}: stop what is listening there, or set another`);
    throw new Error(`Cannot listen on HOST ${HOST} and PORT ${PORT}: ${cause.message}`);
  });
  defer(() => server.close());
}

export interface Running {
  app: App;
  /** Stops everything, in the reverse of the order in which it started. */
  stop(): Promise<void>;
}

/** Wires one node together. If that fails, whatever had started is stopped again. */
export async function start(
  environment: Environment,
  roles: ReadonlySet<Role>,
  log: Log,
  clock: Clock,
): Promise<Running> {
  const stops: (() => Promise<unknown>)[] = [];
  const defer: Defer = (one) => stops.unshift(one);
  const stop = async (): Promise<void> => {
    for (const one of stops.splice(0)) await one();
  };
  try {
    const { url, ...storage } = await openStorage(environment, log, defer);
    const app = await createApp({ config: configOf(environment, await keysOf(environment)), clock, log, ...storage });
    defer(() => Promise.all([app.operatorHttp.close(), app.http.close()]));
    await startBackground(app, environment, roles, url, defer);
    await listen(app, environment, roles.has("api"), defer);
    return { app, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
