import { Bell, pause } from "../bell.ts";
import { isTransient } from "../faults.ts";
import { selectDue, type TakenJob } from "./jobs.ts";
import { type LaneLease, releaseLane } from "./lanes.ts";
import type { Queue, Surroundings } from "./queue.ts";
import { type Ended, putOff, writeOutcomes } from "./settlement.ts";

const FIRST_READ = 64;
const READ_AHEAD = 1024;
/** How long results may add up before they are written. A crash repeats that much. */
const SETTLE_MS = 150;
/** The result of a slow job may wait for up to this share of its time. Otherwise, lanes whose endpoints time out together would write together, again and again. */
const SETTLE_SHARE = 1 / 15;
const POLL_MS = 1000;

/** One lane, from the moment that it is claimed until it has nothing due. */
export class LaneRun<Payload, Result> {
  readonly #surroundings: Surroundings;
  readonly #queue: Queue<Payload, Result>;
  readonly #lease: LaneLease;
  readonly #changed = new Bell();
  /** Read and not yet settled. */
  readonly #taken = new Set<string>();
  readonly #busyChains = new Set<string>();
  #waiting: TakenJob<Payload>[] = [];
  #finished: Ended<Payload, Result>[] = [];
  #inFlight = 0;
  #endedSinceRead = 0;
  #mayHaveMore = true;
  #settleAt = performance.now() + SETTLE_MS;
  #stopped: () => boolean = () => false;

  constructor(surroundings: Surroundings, queue: Queue<Payload, Result>, lease: LaneLease) {
    this.#surroundings = surroundings;
    this.#queue = queue;
    this.#lease = lease;
  }

  /** Says that jobs may have been added. */
  poke(): void {
    this.#mayHaveMore = true;
    if (this.#inFlight < this.#queue.perLane) this.#changed.ring();
  }

  /** With nothing left to do, it waits `lingerMs` for more before it writes the results and lets the lane go. */
  async run(signal: AbortSignal, lingerMs: number): Promise<void> {
    let failed = false;
    this.#stopped = () => failed || signal.aborted || !this.#surroundings.presence.holds(this.#lease.holder);
    try {
      do await this.#work();
      while (await this.#getsMore(lingerMs, signal));
    } finally {
      // Even after a failure the lane is not given up while requests are out, or the next run would overtake them.
      failed = true;
      while (this.#inFlight > 0) await this.#changed.wait(SETTLE_MS);
    }
    await this.#settle();
    await releaseLane(this.#surroundings.database, this.#lease);
  }

  async #getsMore(lingerMs: number, signal: AbortSignal): Promise<boolean> {
    const worthWaiting = lingerMs > 0 && this.#finished.length > 0 && !this.#finished.some(({ retryAt }) => retryAt);
    if (worthWaiting && !this.#mayHaveMore && !this.#stopped()) await this.#changed.wait(lingerMs, signal);
    return this.#mayHaveMore && !this.#stopped();
  }

  async #work(): Promise<void> {
    let readAt = 0;
    while (!this.#stopped()) {
      if (this.#hasRoom() && (this.#mayHaveMore || performance.now() - readAt > POLL_MS / 2)) {
        readAt = performance.now();
        await this.#read();
      }
      if (performance.now() >= this.#settleAt) {
        this.#settleAt = performance.now() + SETTLE_MS;
        await this.#settle();
      } else if (this.#inFlight === 0 && !this.#mayHaveMore) {
        return;
      } else if (this.#inFlight > 0 && !this.#couldStartMore()) {
        await this.#changed.wait(this.#finished.length > 0 ? SETTLE_MS : POLL_MS);
      }
    }
  }

  /** A lane whose jobs all hang reads no further: it would only take connections from the lanes that move. */
  #hasRoom(): boolean {
    const isSlow = this.#inFlight === this.#queue.perLane && this.#endedSinceRead < this.#waiting.length / 2;
    return this.#waiting.length < READ_AHEAD / 2 && !isSlow;
  }

  /** A poke during a read rings for nobody, so it is looked for before each wait. */
  #couldStartMore(): boolean {
    return this.#mayHaveMore && this.#hasRoom() && this.#inFlight < this.#queue.perLane;
  }

  async #read(): Promise<void> {
    const { database, clock } = this.#surroundings;
    this.#mayHaveMore = false;
    // Each read is twice what the last was good for, so only a lane that moves reads far ahead.
    const limit = Math.min(READ_AHEAD, Math.max(FIRST_READ, 2 * (this.#endedSinceRead + this.#waiting.length)));
    this.#endedSinceRead = 0;
    const jobs = (await selectDue(
      database,
      this.#queue.name,
      this.#lease.name,
      clock.now(),
      [...this.#taken],
      limit,
    )) as TakenJob<Payload>[];
    if (jobs.length === limit) this.#mayHaveMore = true;
    for (const job of jobs) this.#taken.add(job.key);
    this.#waiting = this.#waiting.concat(jobs);
    this.#startWhatCan();
  }

  #startWhatCan(): void {
    for (let at = 0; at < this.#waiting.length && this.#inFlight < this.#queue.perLane && !this.#stopped(); ) {
      const job = this.#waiting[at] as TakenJob<Payload>;
      const chain = job.attempt === 0 ? job.chain : null;
      if (chain !== null && this.#busyChains.has(chain)) at++;
      else void this.#start(this.#waiting.splice(at, 1)[0] as TakenJob<Payload>, chain);
    }
  }

  async #start(job: TakenJob<Payload>, chain: string | null): Promise<void> {
    this.#inFlight++;
    if (chain !== null) this.#busyChains.add(chain);
    const started = performance.now();
    const finished = await this.#attempt(job);
    if (finished && this.#finished.push(finished) === 1) {
      const now = performance.now();
      this.#settleAt = Math.max(this.#settleAt, now + Math.random() * (now - started) * SETTLE_SHARE);
    }
    this.#inFlight--;
    this.#endedSinceRead++;
    if (chain !== null) this.#busyChains.delete(chain);
    this.#startWhatCan();
    const runsLow = this.#mayHaveMore && this.#hasRoom();
    if (this.#inFlight === 0 || this.#finished.length === 1 || runsLow) this.#changed.ring();
  }

  /** An outage of ours is no attempt: the job keeps its place, and is tried again. A fault of ours must not block the lane. */
  async #attempt(job: TakenJob<Payload>): Promise<Ended<Payload, Result> | undefined> {
    do {
      try {
        return { job, ...(await this.#queue.handle(job)) };
      } catch (error) {
        if (isTransient(error)) {
          await pause(POLL_MS / 2);
          continue;
        }
        return putOff(this.#surroundings, this.#queue.name, job, error);
      }
    } while (!this.#stopped());
    return undefined;
  }

  async #settle(): Promise<void> {
    const finished = this.#finished;
    if (finished.length === 0) return;
    this.#finished = [];
    await writeOutcomes(this.#surroundings, this.#queue, finished);
    for (const { job } of finished) this.#taken.delete(job.key);
  }
}
