import type { App } from "@incident-ledger/app";
import { Bell } from "@incident-ledger/database";
import type { LedgerRecord, Position } from "@incident-ledger/ledger";
import { type Feed, ledgerFeed } from "@incident-ledger/projection-runner";
import type { ConsumerMessages, JsMsg, NatsConnection } from "nats";
import { type NatsLink, STREAM } from "./link.ts";
import { positionOf } from "./message.ts";

/** How long a record that is in the ledger may take to come through NATS, before the dispatcher goes on without. */
const PATIENCE_MS = 250;

/** The last of a run of messages. Acknowledging it acknowledges all before it. */
interface Mark {
  position: Position;
  message: JsMsg;
}

/**
 * The ledger's records, as the durable consumer announces them. Their content is taken from the ledger: a message is
 * redacted, may be lost, and could come from anyone who may publish.
 */
export class NatsFeed implements Feed {
  readonly #app: App;
  readonly #link: NatsLink;
  readonly #withoutNats: Feed;
  readonly #arrived = new Bell();
  /** The consumer's `max_ack_pending` bounds both. */
  #inbox: JsMsg[] = [];
  #marks: Mark[] = [];
  #consuming: { connection: NatsConnection; messages: Promise<ConsumerMessages | undefined> } | undefined;

  constructor(app: App, link: NatsLink) {
    this.#app = app;
    this.#link = link;
    this.#withoutNats = ledgerFeed(app.ledger);
  }

  async next(after: Position, signal: AbortSignal): Promise<LedgerRecord[]> {
    if (!this.#consume()) return this.#withoutNats.next(after, signal);
    const { ledger } = this.#app;
    const known = this.#announced(after) ?? (await ledger.waitBeyond(after, signal));
    if (known !== undefined && known > after) {
      const deadline = performance.now() + PATIENCE_MS;
      while (!signal.aborted && this.#announced(after) === undefined && performance.now() < deadline)
        await this.#arrived.wait(deadline - performance.now(), signal);
    }
    const { records } = await ledger.readAll(after, known);
    // What is left then names positions that this ledger does not have, as after a move to another store.
    if (records.length === 0) this.#acknowledge(this.#marks.length);
    return records;
  }

  rest(): void {
    void this.#consuming?.messages.then((messages) => messages?.stop());
    this.#consuming = undefined;
    this.#inbox = [];
    this.#marks = [];
  }

  /** Whether messages can be expected. */
  #consume(): boolean {
    const { connection, consumer } = this.#link;
    if (connection === this.#consuming?.connection) return connection !== undefined;
    this.rest();
    if (!connection) return false;
    const start = async (): Promise<ConsumerMessages> =>
      (await connection.jetstream().consumers.get(STREAM, consumer)).consume({
        max_messages: 1000,
        callback: (message) => {
          if (this.#inbox.push(message) === 1) this.#arrived.ring();
        },
      });
    this.#consuming = { connection, messages: start().catch(() => void connection.close()) };
    return true;
  }

  /** Acknowledges what is done, and gives the last position that is announced beyond it. */
  #announced(done: Position): Position | undefined {
    const positionIn = (message: JsMsg): Position | undefined => positionOf(this.#app.installationId, message);
    const [message, ours] = [this.#inbox.at(-1), this.#inbox.findLast(positionIn)];
    if (message)
      this.#marks.push({ message, position: (ours && positionIn(ours)) ?? this.#marks.at(-1)?.position ?? done });
    this.#inbox = [];
    this.#acknowledge(this.#marks.findLastIndex(({ position }) => position <= done) + 1);
    return this.#marks.at(-1)?.position;
  }

  #acknowledge(count: number): void {
    const last = this.#marks.splice(0, count).at(-1);
    if (this.#link.connection) last?.message.ack();
  }
}
