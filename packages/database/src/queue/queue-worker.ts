import { Bell, pause } from "../bell.ts";
import { keepRunning } from "../keep-running.ts";
import { describeError } from "../log.ts";
import { LaneRun } from "./lane-run.ts";
import { claimLanes } from "./lanes.ts";
import type { Queue, Surroundings } from "./queue.ts";

const MAX_LANES = 500;
/** `watchWork` wakes it long before. */
const LONGEST_SLEEP_MS = 60_000;
const RETRY_MS = 500;
/** One job often leads to another, such as a page. That goes before the first one's bookkeeping. */
const LINGER_MS = 60;

/** Runs one queue's lanes in this process, sleeping until the next is due. Every process may have one. */
export class QueueWorker<Payload = unknown, Result = unknown> {
  readonly #surroundings: Surroundings;
  readonly #queue: Queue<Payload, Result>;
  readonly #running = new Map<string, { lane: LaneRun<Payload, Result>; ended: Promise<void> }>();
  readonly #bell = new Bell();
  #woken = false;

  constructor(surroundings: Surroundings, queue: Queue<Payload, Result>) {
    this.#surroundings = surroundings;
    this.#queue = queue;
  }

  get name(): string {
    return this.#queue.name;
  }

  /** Says that jobs have been enqueued. */
  wake(): void {
    for (const { lane } of this.#running.values()) lane.poke();
    this.#lookAgain();
  }

  /** Runs whatever is due, until nothing is. Gives whether there was anything. */
  async runOnce(): Promise<boolean> {
    const { signal } = new AbortController();
    for (let any = false; ; any = true) {
      await this.#claim(signal, 0);
      if (this.#running.size === 0) return any;
      await this.#allEnded();
    }
  }

  async run(signal: AbortSignal): Promise<void> {
    const { log, clock } = this.#surroundings;
    await keepRunning(this.#queue.name, log, signal, async () => {
      this.#woken = false;
      const nextDue = await this.#claim(signal, LINGER_MS);
      const untilDue = nextDue ? nextDue.getTime() - clock.now().getTime() : LONGEST_SLEEP_MS;
      if (!this.#woken) await this.#bell.wait(Math.min(LONGEST_SLEEP_MS, untilDue), signal);
    });
    await this.#allEnded();
  }

  #lookAgain(): void {
    this.#woken = true;
    this.#bell.ring();
  }

  #allEnded(): Promise<unknown> {
    return Promise.all([...this.#running.values()].map(({ ended }) => ended));
  }

  async #claim(signal: AbortSignal, lingerMs: number): Promise<Date | null> {
    const { database, presence, clock, log } = this.#surroundings;
    const queue = this.#queue.name;
    const holder = await presence.holder();
    const running = [...this.#running.keys()];
    const { names, nextDue } = await claimLanes(database, {
      queue,
      holder,
      running,
      now: clock.now(),
      limit: MAX_LANES - running.length,
    });
    for (const name of names.filter((one) => !this.#running.has(one))) {
      const lane = new LaneRun(this.#surroundings, this.#queue, { queue, name, holder });
      const ended = lane
        .run(signal, lingerMs)
        .catch((error: unknown) => {
          log.warn({ queue, lane: name, error: describeError(error) }, "Lane interrupted; its jobs will run again");
          return pause(RETRY_MS, signal);
        })
        .then(() => {
          this.#running.delete(name);
          this.#lookAgain();
        });
      this.#running.set(name, { lane, ended });
    }
    return nextDue;
  }
}
