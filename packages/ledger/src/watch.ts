import { Bell } from "@incident-ledger/database";
import { type Position, START } from "./record.ts";

/** Notifications are lost while a connection is down, and never come through a transaction pooler. */
const POLL_MS = 2000;

/** A store's way to tell `heard` of each commit, until `signal` aborts. Without a position, some may have been missed. */
export type Listen = (heard: (position?: Position) => void, signal: AbortSignal) => Promise<void>;

/** How far the ledger is known to reach. Everyone who waits for more shares one subscription and one slow poll. */
export class Watch {
  readonly #listen: Listen;
  readonly #head: () => Promise<Position>;
  readonly #bell = new Bell();
  readonly #closing = new AbortController();
  #listening: Promise<void> | undefined;
  #heard: Position = START;
  #poll: { at: number; succeeded: Promise<boolean> } | undefined;

  constructor(listen: Listen, head: () => Promise<Position>) {
    this.#listen = listen;
    this.#head = head;
  }

  hear(position: Position): void {
    if (position <= this.#heard) return;
    this.#heard = position;
    this.#bell.ring();
  }

  async waitBeyond(position: Position, signal: AbortSignal): Promise<Position | undefined> {
    this.#listening ??= this.#listen(
      (heard) => (heard === undefined ? this.#doubt() : this.hear(heard)),
      this.#closing.signal,
    );
    if (this.#heard <= position) await this.#bell.wait(this.#untilPoll(), signal);
    if (this.#heard > position) return this.#heard;
    return !signal.aborted && (await this.#look()) ? this.#heard : undefined;
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#listening;
  }

  /** The store may also have been restored to an earlier state. */
  #doubt(): void {
    this.#heard = START;
    this.#poll = undefined;
    this.#bell.ring();
  }

  /** All who wait wake together, so that an idle process wakes seldom. */
  #untilPoll(): number {
    return Math.max(0, (this.#poll?.at ?? -POLL_MS) + POLL_MS - performance.now());
  }

  #look(): Promise<boolean> {
    if (!this.#poll || this.#untilPoll() < POLL_MS / 2) {
      const succeeded = this.#head().then(
        (head) => {
          this.hear(head);
          return true;
        },
        () => false,
      );
      this.#poll = { at: performance.now(), succeeded };
    }
    return this.#poll.succeeded;
  }
}
