import { pause } from "../bell.ts";
import { listenTo } from "../channel.ts";
import { keepRunning, type Worker } from "../keep-running.ts";
import { WORK_CHANNEL } from "./jobs.ts";
import { selectWaitingQueues } from "./lanes.ts";
import type { Surroundings } from "./queue.ts";
import type { QueueWorker } from "./queue-worker.ts";

/** Backs up notifications, and finds the lanes of a process that has died. */
const POLL_MS = 2000;

/** Wakes a process's queues when they have work, with one connection and one poll for all of them. */
export function watchWork(
  { database, clock, log }: Omit<Surroundings, "presence">,
  url: string,
  queues: readonly Pick<QueueWorker, "name" | "wake">[],
): Worker {
  const wake = (name: string | undefined): void => {
    for (const queue of queues) if (name === undefined || name === queue.name) queue.wake();
  };
  return {
    async run(signal) {
      const polling = keepRunning("work", log, signal, async () => {
        await pause(POLL_MS, signal);
        if (signal.aborted) return;
        for (const name of await selectWaitingQueues(database, new Date(clock.now().getTime() + POLL_MS))) wake(name);
      });
      await Promise.all([listenTo(url, WORK_CHANNEL, wake, signal), polling]);
    },
  };
}
