import { INTEGRATION, type Integration, settingsOf, type WholeIntegration } from "@incident-ledger/domain";
import { type Connection, type Kind, SyncFailure } from "@incident-ledger/syncs";
import type { App } from "../core/app.ts";
import { eventIdFor } from "../core/idempotency.ts";
import { doorOf } from "./door.ts";
import { readHealth, recordFailure, recordSuccess } from "./health.ts";
import { kindNamed } from "./integration-type.ts";
import { type Entry, writeLog } from "./log.ts";

/** Nothing has failed, but the work cannot go on before then. */
export class NotYet extends Error {
  readonly until: Date;

  constructor(until: Date) {
    super(`Waiting until ${until.toISOString()}`);
    this.until = until;
  }
}

/** An integration, opened. */
export interface Line {
  app: App;
  orgId: string;
  integration: WholeIntegration;
  kind: Kind;
  config: unknown;
  connection: Connection;
}

/** These come every minute, and would push all else out of the log. */
const LOGGED_ONLY_IF_FAILED = new Set(["read", "poll", "find"]);

export async function findIntegration(app: App, orgId: string, id: string): Promise<Integration | undefined> {
  await app.states.refresh();
  return settingsOf(await app.states.settings(orgId), INTEGRATION).get(id);
}

export async function openLine(app: App, orgId: string, stored: Integration): Promise<Line> {
  const integration = await app.sealed.open<WholeIntegration>(stored);
  const kind = kindNamed(integration.kind);
  const config = kind.config.parse(integration.config);
  return { app, orgId, integration, kind, config, connection: kind.connect(config, doorOf(app)) };
}

/** Throws `NotYet` while the other side has asked us to wait. Gives whether the integration is healthy. */
export async function awaitTurn({ app, integration }: Line): Promise<boolean> {
  const { status, paused_until } = await readHealth(app, integration.id);
  if (paused_until) throw new NotYet(new Date(paused_until));
  return status === "ok";
}

/** Every use of the connection goes through here: it obeys a pause, and keeps the log and the health. */
export async function call<Result>(
  line: Line,
  action: string,
  about: Entry["about"],
  request: () => Promise<Result>,
): Promise<Result> {
  const { app, integration } = line;
  const isHealthy = await awaitTurn(line);
  try {
    const result = await request();
    if (!isHealthy) await recordSuccess(app, integration.id);
    if (!LOGGED_ONLY_IF_FAILED.has(action)) await writeLog(app, integration.id, { direction: "out", action, about });
    return result;
  } catch (error) {
    if (!(error instanceof SyncFailure)) throw error;
    const isGone = error.reason === "gone";
    if (!isGone) await recordFailure(app, integration.id, error);
    // A missing ticket is asked for at each reconciliation, so it gets one entry a day.
    const id =
      isGone && about
        ? eventIdFor(integration.id, about.stream, app.clock.now().toISOString().slice(0, 10))
        : undefined;
    await writeLog(app, integration.id, { id, direction: "out", action, about, error: error.message });
    throw error;
  }
}

/** What the other side will never take is in the log, and must not hold up what comes after it. */
export async function unlessRefused<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof SyncFailure && error.reason === "refused") return undefined;
    throw error;
  }
}

/** When to try again. There is no last attempt. A fault of ours is thrown on. */
export function retryTimeOf({ clock }: App, error: unknown, backoffMs: number): Date {
  if (error instanceof NotYet) return error.until;
  if (!(error instanceof SyncFailure)) throw error;
  return new Date(clock.now().getTime() + (error.waitMs || backoffMs));
}
