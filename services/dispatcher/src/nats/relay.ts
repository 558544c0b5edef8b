import { type App, FOLLOWERS, forEachRecord, publicEventAtHand, publicEventOf } from "@incident-ledger/app";
import type { CloudEvent } from "@incident-ledger/events";
import type { LedgerRecord, Position } from "@incident-ledger/ledger";
import { behindPaging, type Feed, Follower, ledgerFeed, type Reaction } from "@incident-ledger/projection-runner";
import type { NatsConnection } from "nats";
import type { NatsLink } from "./link.ts";
import { type Outgoing, toMessage } from "./message.ts";

/** Enough to share a write to the socket, and few enough that their messages die young. */
const RECORDS_AT_ONCE = 200;

async function messagesOf(app: App, after: Position, records: readonly LedgerRecord[]): Promise<Outgoing[]> {
  const messages: Outgoing[] = [];
  await forEachRecord(app, FOLLOWERS.relay, records, (record, index) => {
    const add = (shown: CloudEvent | undefined): undefined =>
      void messages.push(toMessage(app.installationId, records[index - 1]?.position ?? after, record, shown));
    const atHand = publicEventAtHand(app, record);
    return atHand ? add(atHand) : publicEventOf(app, record).then(add);
  });
  return messages;
}

/** Connecting anew also brings back a stream that has gone. */
async function orReconnect(connection: NatsConnection, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    await connection.close();
    throw error;
  }
}

/** One connection keeps its order, so the stream's answer to the last message stands for all of them. */
async function publish(
  app: App,
  { connection }: NatsLink,
  after: Position,
  records: readonly LedgerRecord[],
): Promise<void> {
  if (!connection) throw new Error("NATS is down");
  await app.states.refresh();
  let held: Outgoing[] = [];
  for (let start = 0; start < records.length; start += RECORDS_AT_ONCE) {
    const previous = records[start - 1]?.position ?? after;
    const messages = held.concat(await messagesOf(app, previous, records.slice(start, start + RECORDS_AT_ONCE)));
    held = messages.splice(-1);
    await orReconnect(connection, () => {
      for (const { subject, body, headers } of messages) connection.publish(subject, body, { headers });
    });
  }
  for (const { subject, body, headers } of held)
    await orReconnect(connection, () => connection.jetstream().publish(subject, body, { headers, timeout: 5000 }));
}

/** Publishes every ledger record to JetStream, each naming the position before it. */
export function createRelay(app: App, link: NatsLink): Follower {
  const reaction: Reaction = {
    name: FOLLOWERS.relay,
    async handle(records, after) {
      await publish(app, link, after, records);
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
