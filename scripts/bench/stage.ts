import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type EmbeddedPostgres, startEmbeddedPostgres } from "../../packages/database/src/embedded/index.ts";
import { query } from "../../packages/database/src/testing/query.ts";
import { serverVariables, type Variables } from "../../test/support/settings.ts";
import { until } from "../../test/support/until.ts";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export const COMMAND = path("../../dist/incidents.js");

export interface Served {
  url: string;
  databaseUrl: string;
  stop(): Promise<void>;
}

/** One PostgreSQL with fsync on, and the servers that are measured on it. */
export class Stage {
  readonly #folder: string;
  readonly #postgres: EmbeddedPostgres;
  readonly #children = new Set<ChildProcess>();
  readonly #databases: string[] = [];

  private constructor(folder: string, postgres: EmbeddedPostgres) {
    this.#folder = folder;
    this.#postgres = postgres;
  }

  static async open(): Promise<Stage> {
    const folder = mkdtempSync(join(tmpdir(), "incidents-bench-"));
    const log = { info: () => {}, warn: console.warn, error: console.error };
    return new Stage(folder, await startEmbeddedPostgres({ dataDir: folder, log }));
  }

  /** The built command, on a new database unless `variables` names one. With BENCH_PROFILE, it leaves a CPU profile there. */
  product(variables: Variables = {}, roles = ""): Promise<Served> {
    const profile = process.env.BENCH_PROFILE ? ["--cpu-prof", `--cpu-prof-dir=${process.env.BENCH_PROFILE}`] : [];
    const quiet = {
      NATS_URL: process.env.NATS_URL === "none" ? "none" : undefined,
      OUTBOUND_ALLOW: "127.0.0.0/8",
      RATE_LIMIT_PER_MINUTE: "100000000",
      ACCESS_TOKEN_EXPIRE_MINUTES: "600",
      DATA_DIR: join(this.#folder, randomUUID()),
    };
    return this.#serve([...profile, COMMAND, "serve", "--roles", roles], {
      ...quiet,
      ...variables,
    });
  }

  baseline(): Promise<Served> {
    return this.#serve(["--import", "tsx", path("baseline.ts")], {});
  }

  async receiver(): Promise<string> {
    return (await this.#serve(["--import", "tsx", path("receiver.ts")], { DATABASE_URL: "none" })).url;
  }

  /** Lets PostgreSQL finish what earlier writes left to do, so that it does not fall into the next measurement. */
  async settle({ databaseUrl }: Served): Promise<void> {
    await query(databaseUrl, "vacuum analyze");
    await query(databaseUrl, "checkpoint");
  }

  async stopServers(): Promise<void> {
    await Promise.all([...this.#children].map((child) => this.#stop(child)));
  }

  /** Between parts: vacuuming what one left must not slow the next. */
  async clear(): Promise<void> {
    await this.stopServers();
    for (const name of this.#databases.splice(0)) await query(this.#postgres.url, `drop database ${name} with (force)`);
  }

  async close(): Promise<void> {
    await this.stopServers();
    await this.#postgres.stop();
    rmSync(this.#folder, { recursive: true, force: true });
  }

  async #newDatabase(): Promise<string> {
    const name = `bench_${randomUUID().slice(0, 8)}`;
    await query(this.#postgres.url, `create database ${name}`);
    this.#databases.push(name);
    return Object.assign(new URL(this.#postgres.url), { pathname: name }).href;
  }

  async #serve(args: string[], overrides: Variables): Promise<Served> {
    const databaseUrl = overrides.DATABASE_URL ?? (await this.#newDatabase());
    const variables = await serverVariables(databaseUrl, overrides);
    const child = spawn(process.execPath, args, { env: { PATH: process.env.PATH, ...variables } });
    let output = "";
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (chunk) => (output = (output + chunk).slice(-2000)));
    this.#children.add(child);
    const url = `http://127.0.0.1:${variables.PORT}`;
    await until("a server to start", () => {
      if (child.exitCode !== null) throw new Error(`A server exited: ${output}`);
      return fetch(`${url}/readyz`).then(
        ({ ok }) => ok,
        () => false,
      );
    });
    return { url, databaseUrl, stop: () => this.#stop(child) };
  }

  async #stop(child: ChildProcess): Promise<void> {
    this.#children.delete(child);
    if (child.exitCode === null && child.signalCode === null) await Promise.all([once(child, "exit"), child.kill()]);
  }
}
