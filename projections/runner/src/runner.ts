import { Bell, coalesce, describeError, pause } from "@incident-ledger/database";
import { Refusal } from "@incident-ledger/events";
import type { Position } from "@incident-ledger/ledger";
import { type Checkpoint, readCheckpoint } from "./checkpoint.ts";
import { type Projection, schemaOf } from "./projection.ts";
import { Projector, type Surroundings } from "./projector.ts";

/** While nobody waits to read, small commits are left to add up to a batch, and a page gets out first. */
const LINGER_MS = 100;
const RETRY_MS = 500;
const READ_TIMEOUT_MS = 15_000;

/** Keeps one read model up with the ledger, and lets reads wait until it is. */
export class Runner {
  readonly projection: Projection;
  readonly checkpoint: () => Promise<Checkpoint>;
  readonly #surroundings: Surroundings;
  readonly #projector: Projector;
  readonly #advanced = new Bell();
  readonly #wanted = new Bell();
  #readers = 0;

  constructor(surroundings: Surroundings, projection: Projection) {
    const schema = schemaOf(projection.name);
    this.projection = projection;
    this.checkpoint = coalesce(() => readCheckpoint(surroundings.database, schema));
    this.#surroundings = surroundings;
    this.#projector = new Projector(surroundings, projection, schema);
  }

  /** Applies everything that is in the ledger now. */
  async runOnce(signal?: AbortSignal): Promise<Checkpoint> {
    for (;;) {
      const { checkpoint, more } = await this.#projector.step();
      this.#advanced.ring();
      if (!more || signal?.aborted) return checkpoint;
    }
  }

  /** Follows the ledger until `signal` aborts. It outlasts any outage, and logs each one once. */
  async run(signal: AbortSignal): Promise<void> {
    const { log } = this.#surroundings;
    let failing = false;
    while (!signal.aborted) {
      try {
        const { position } = await this.runOnce(signal);
        failing = false;
        await this.#waitForRecords(position, signal);
        if (this.#readers === 0) await this.#wanted.wait(LINGER_MS, signal);
      } catch (error) {
        if (!failing)
          log.warn({ projection: this.projection.name, error: describeError(error) }, "Projection is held up");
        failing = true;
        await pause(RETRY_MS, signal);
      }
    }
  }

  async #waitForRecords(after: Position, signal: AbortSignal): Promise<void> {
    let known: Position | undefined;
    do known = await this.#surroundings.ledger.waitBeyond(after, signal);
    while (known !== undefined && known <= after && this.#readers === 0);
  }

  /** Resolves once the model holds every event that was answered before the call, whichever process projects it. */
  async caughtUp(): Promise<Checkpoint> {
    const deadline = performance.now() + READ_TIMEOUT_MS;
    const head = await this.#surroundings.ledger.head();
    this.#readers++;
    try {
      for (let waitMs = 4; performance.now() < deadline; waitMs = Math.min(waitMs * 2, 100)) {
        const checkpoint = await this.checkpoint();
        if (checkpoint.version !== this.projection.version) break;
        if (checkpoint.position >= head) return checkpoint;
        this.#wanted.ring();
        await this.#advanced.wait(waitMs);
      }
    } finally {
      this.#readers--;
    }
    throw new Refusal("unavailable", `The ${this.projection.name} read model is behind the ledger; try again shortly`);
  }
}
