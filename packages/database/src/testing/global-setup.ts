import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedPostgres } from "../embedded/index.ts";
import type { Log } from "../log.ts";

const log: Log = { info: () => {}, warn: () => {}, error: (fields, message) => console.error(message, fields) };

/** Gives the whole vitest run one PostgreSQL. Workers find it in the environment that they inherit. */
export async function setup(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.TEST_DATABASE_URL) return undefined;
  const dataDir = await mkdtemp(join(tmpdir(), "incidents-test-"));
  const postgres = await startEmbeddedPostgres({ dataDir, log, disposable: true });
  process.env.TEST_DATABASE_URL = postgres.url;
  return async (): Promise<void> => {
    delete process.env.TEST_DATABASE_URL;
    await postgres.stop();
    await rm(dataDir, { recursive: true });
  };
}
