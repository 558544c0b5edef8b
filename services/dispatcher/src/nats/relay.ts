import { type App, FOLLOWERS, forEachRecord, publicEventAtHand, publicEventOf } from "@incident-ledger/app";
import type { CloudEvent } from "@incident-ledger/events";
import { behindPaging, type Feed, Follower, ledgerFeed, type Reaction } from "@incident-ledger/projection-runner";
import type { NatsConnection } from "nats";
import type { NatsLink } from "./link.ts";
import { type Outgoing, toMessage } from "./message.ts";

/** One batch of messages. Each leaves as soon as the next is made, so that a large batch is never held whole. */
class Publishing {
  readonly #connection: NatsConnection | undefined;
  #last: Outgoing | undefined;
  #failure: unknown;

  constructor({ connection }: NatsLink) {
    this.#connection = connection;
  }

  /** A failure is kept for the end. Thrown here, it would be taken for a damaged record. */
  add(message: Outgoing): void {
    const last = this.#last;
    this.#last = message;
    try {
      if (last && !this.#failure) this.#connection?.publish(last.subject, last.body, { headers: last.headers });
    } catch (error) {
      this.#failure = error;
    }
  }

  /** One connection keeps its order, so the stream's answer to the last message stands for all of them. */
  async finish(): Promise<void> {
    const [connection, last] = [this.#connection, this.#last];
    if (!last) return;
    if (!connection) throw new Error("NATS is down");
    try {
      if (this.#failure) throw this.#failure;
      await connection.jetstream().publish(last.subject, last.body, { headers: last.headers, timeout: 5000 });
    } catch (error) {
      // Connecting anew also brings back a stream that has gone.
      await connection.close();
      throw error;
    }
  }
}

/** Publishes every ledger record to JetStream, each naming the position before it. */
export function createRelay(app: App, link: NatsLink): Follower {
  const reaction: Reaction = {
    name: FOLLOWERS.relay,
    async handle(records, after) {
      await app.states.refresh();
      const publishing = new Publishing(link);
      await forEachRecord(app, FOLLOWERS.relay, records, (record, index) => {
        const previous = records[index - 1]?.position ?? after;
        const add = (shown: CloudEvent | undefined): undefined =>
          void publishing.add(toMessage(app.installationId, previous, record, shown));
        const atHand = publicEventAtHand(app, record);
        return atHand ? add(atHand) : publicEventOf(app, record).then(add);
      });
      await publishing.finish();
      return undefined;
    },
  };
  const fromLedger = behindPaging(ledgerFeed(app.ledger));
  const whileConnected: Feed = {
    async next(after, signal) {
      if (link.connection) return fromLedger.next(after, signal);
      await link.waitForChange(1000, signal);
      return [];
    },
  };
  return new Follower(app, reaction, whileConnected);
}
