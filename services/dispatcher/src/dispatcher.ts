import { type App, deliveryQueue, dispatching, hookNoticeQueue, syncQueue } from "@incident-ledger/app";
import { QueueWorker } from "@incident-ledger/database";
import { behindPaging, type Crew, Follower, ledgerFeed } from "@incident-ledger/projection-runner";

/** Without a NATS address, the dispatcher follows the ledger directly, and the client is never loaded. */
export async function createDispatcher(app: App, natsUrl: string | undefined): Promise<Crew> {
  const queues = [
    new QueueWorker(app, deliveryQueue(app)),
    new QueueWorker(app, hookNoticeQueue(app)),
    new QueueWorker(app, syncQueue(app)),
  ];
  if (natsUrl === undefined)
    return { followers: [new Follower(app, dispatching(app), behindPaging(ledgerFeed(app.ledger)))], queues };

  const [{ NatsLink }, { NatsFeed }, { createRelay }] = await Promise.all([
    import("./nats/link.ts"),
    import("./nats/feed.ts"),
    import("./nats/relay.ts"),
  ]);
  const link = new NatsLink(natsUrl, app.installationId, app.log);
  app.optionalParts.set("nats", () => link.connection !== undefined);
  return {
    followers: [createRelay(app, link), new Follower(app, dispatching(app), new NatsFeed(app, link))],
    queues,
    others: [link],
  };
}
