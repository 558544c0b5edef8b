import {
  type App,
  pageQueue,
  reacting,
  routing,
  routingQueue,
  stakeholderQueue,
  startingWorkflows,
  timerQueue,
  workflowRunQueue,
} from "@incident-ledger/app";
import { QueueWorker } from "@incident-ledger/database";
import { behindPaging, type Crew, Follower, ledgerFeed } from "@incident-ledger/projection-runner";

/** It follows the ledger directly, so a page depends on neither NATS nor a read model. */
export function createAutomation(app: App): Crew {
  return {
    followers: [
      new Follower(app, routing(app)),
      new Follower(app, reacting(app)),
      new Follower(app, startingWorkflows(app), behindPaging(ledgerFeed(app.ledger))),
    ],
    queues: [
      new QueueWorker(app, routingQueue(app)),
      new QueueWorker(app, timerQueue(app)),
      new QueueWorker(app, pageQueue(app)),
      new QueueWorker(app, stakeholderQueue(app)),
      new QueueWorker(app, workflowRunQueue(app)),
    ],
  };
}
