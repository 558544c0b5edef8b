import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { silenceWatch } from "./silence.ts";
import { nameOfStatement } from "./statement.ts";
import type { Tables } from "./tables.ts";

export type Database = Kysely<Tables>;
type Callback = (error: Error | null, result: unknown) => void;

export function connectionConfig(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: "incident-ledger",
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/**
 * In its promise form, pg makes a closure that V8 places straight in the old generation, where it keeps the query's
 * values and rows until a full collection. Through the callback form they die young: an export needs 80 MB less.
 * Gives the way to tell whether any query is unanswered.
 */
function queryByCallback(client: pg.ClientBase): () => boolean {
  const query = client.query.bind(client) as (...args: unknown[]) => unknown;
  let unanswered = 0;
  const send = ([first, ...rest]: unknown[], callback: Callback): unknown => {
    const name = typeof first === "string" ? nameOfStatement(first) : undefined;
    const sent = query(name ? { name, text: first } : first, ...rest, (error: Error | null, result: unknown) => {
      unanswered--;
      callback(error, result);
    });
    unanswered++;
    return sent;
  };
  const promised = (args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => send(args, (error, result) => (error ? reject(error) : resolve(result))));
  client.query = ((...args: unknown[]) =>
    typeof args.at(-1) === "function"
      ? send(args.slice(0, -1), args.at(-1) as Callback)
      : promised(args)) as typeof client.query;
  return () => unanswered > 0;
}

export function openPool(url: string, config: pg.PoolConfig): pg.Pool {
  const watch = silenceWatch(connectionConfig(url));
  const pool = new pg.Pool({
    ...connectionConfig(url),
    idleTimeoutMillis: 60_000,
    ...config,
    async onConnect(client) {
      // A broken connection also fails whichever query is on it. Unheard, these events would end the process.
      client.on("error", () => {});
      await watch(client, queryByCallback(client));
      await config.onConnect?.(client);
    },
  });
  pool.on("error", () => {});
  return pool;
}

/** A database set to commit lazily must not do so for us: an answer promises that the write is on disk. */
export const COMMIT_DURABLY =
  "select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'";

/**
 * A process that freezes or is cut off within a transaction keeps its locks, and those who should take over would wait
 * for them without end. Half a lease, since one of its other connections may be next in line for the same lock.
 */
const FREE_LOCKS = "set idle_in_transaction_session_timeout = '5s'";

export function openDatabase(url: string): Database {
  const pool = openPool(url, {
    max: 10,
    onConnect: (client) => client.query(`set jit = off; ${FREE_LOCKS}; ${COMMIT_DURABLY}`),
  });
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
}
