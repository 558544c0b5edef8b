import { setMaxListeners } from "node:events";
import { type App, statusPageKeeper } from "@incident-ledger/app";
import { createAutomation } from "@incident-ledger/automation";
import { pause, type Worker, watchWork } from "@incident-ledger/database";
import { createDispatcher, embeddedNats, findNatsServer } from "@incident-ledger/dispatcher";
import type { Crew } from "@incident-ledger/projection-runner";
import type { Environment } from "./environment.ts";
import { heartbeatWorkers } from "./heartbeat.ts";
import type { Role } from "./roles.ts";
import type { Defer } from "./storage.ts";
import { upkeepWorkers } from "./upkeep.ts";

/** Requests that are still out after this long are cut off. Their jobs are not counted as tried, and run again. */
const DRAIN_MS = 5000;

function runWorkers(workers: readonly Worker[], defer: Defer): void {
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const running = Promise.all(workers.map((worker) => worker.run(stopping.signal)));
  defer(() => {
    stopping.abort();
    return running;
  });
}

async function natsUrl({ log }: App, { NATS_URL }: Environment, defer: Defer): Promise<string | undefined> {
  if (NATS_URL !== undefined && NATS_URL !== "none") return NATS_URL;
  const program = NATS_URL === undefined ? findNatsServer() : undefined;
  if (!program) {
    log.info(
      {},
      `Running without NATS (${NATS_URL ? "NATS_URL is none" : "no nats-server was found"}): the dispatcher follows the ledger directly`,
    );
    return undefined;
  }
  const nats = await embeddedNats(program, log);
  runWorkers([nats], defer);
  await nats.listening();
  log.info({ program }, "Started a private nats-server");
  return nats.url;
}

function runCrews(app: App, crews: readonly Crew[], databaseUrl: string, defer: Defer): void {
  const queues = crews.flatMap((crew) => crew.queues);
  // The lease is the last to go, and connections go after those who use them.
  runWorkers([app.presence], defer);
  runWorkers(
    crews.flatMap(({ others = [] }) => others),
    defer,
  );
  runWorkers([watchWork(app, databaseUrl, queues), ...crews.flatMap(({ followers }) => followers), ...queues], defer);
  defer(
    async () => void setTimeout(() => void Promise.all([app.http.close(), app.operatorHttp.close()]), DRAIN_MS).unref(),
  );
}

export async function startBackground(
  app: App,
  environment: Environment,
  roles: ReadonlySet<Role>,
  databaseUrl: string,
  defer: Defer,
): Promise<void> {
  if (roles.has("projector")) runWorkers(Object.values(app.projections), defer);
  if (roles.has("api")) runWorkers([statusPageKeeper(app)], defer);
  const crews: Crew[] = [];
  if (roles.has("dispatcher")) crews.push(await createDispatcher(app, await natsUrl(app, environment, defer)));
  if (roles.has("automation")) crews.push(createAutomation(app));
  if (crews.length > 0) runCrews(app, crews, databaseUrl, defer);
  if (roles.has("automation")) runWorkers([...upkeepWorkers(app), ...heartbeatWorkers(app)], defer);
  // So that the first answer of /readyz does not call degraded what is only starting.
  for (let tries = 0; tries < 50 && [...app.optionalParts.values()].some((isUp) => !isUp()); tries++) await pause(20);
}
