import { isDiskFull, pause } from "@incident-ledger/database";
import { sql } from "kysely";
import type { App } from "./app.ts";

const FAULTS = ["down", "full", "read-only"] as const;
type State = "ok" | "degraded" | (typeof FAULTS)[number];
export type Checks = Record<string, State>;

const TIMEOUT_MS = 3000;
/** How long a disk that had room is taken to have it. Anyone can ask for /readyz, as often as they like. */
const ROOM_HOLDS_MS = 1000;

const hadRoomAt = new WeakMap<App, number>();

/** The rows outgrow `work_mem`, so PostgreSQL needs a file for them. Unlike a write, that leaves nothing behind. */
async function isFull(app: App): Promise<boolean> {
  if (performance.now() - (hadRoomAt.get(app) ?? -Infinity) < ROOM_HOLDS_MS) return false;
  const spill = sql`
    set local work_mem = '64kB'; set local temp_tablespaces = ''; select count(*) from generate_series(1, 10000)`;
  const full = await spill.execute(app.database).then(() => false, isDiskFull);
  if (!full) hadRoomAt.set(app, performance.now());
  return full;
}

/** Managed databases turn read-only when their disk is full. */
async function stateOfDatabase(app: App): Promise<State> {
  const { rows } = await sql`select where current_setting('transaction_read_only')::boolean`.execute(app.database);
  if (rows.length > 0) return "read-only";
  return (await isFull(app)) ? "full" : "ok";
}

async function probe(work: Promise<State>): Promise<State> {
  const done = new AbortController();
  const state = await Promise.race([work.catch(() => undefined), pause(TIMEOUT_MS, done.signal)]);
  done.abort();
  return state ?? "down";
}

export async function checkReadiness(app: App): Promise<Checks> {
  const [database, ledger] = await Promise.all([
    probe(stateOfDatabase(app)),
    probe(app.ledger.head().then(() => "ok")),
  ]);
  const optional = [...app.optionalParts].map(([name, isUp]) => [name, isUp() ? "ok" : "degraded"]);
  return { database, ledger, ...Object.fromEntries(optional) };
}

/** Such as "database and ledger down". Undefined while events can be taken. */
export function whyNotReady(checks: Checks): string | undefined {
  const phrases = FAULTS.flatMap((fault) => {
    const names = Object.keys(checks).filter((name) => checks[name] === fault);
    return names.length > 0 ? `${names.join(" and ")} ${fault}` : [];
  });
  return phrases.join(", ") || undefined;
}
