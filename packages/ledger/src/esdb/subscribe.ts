import { pause } from "@incident-ledger/database";
import type { Listen } from "../watch.ts";
import { toPosition } from "./position.ts";
import type { Streams } from "./streams.ts";

const RECONNECT_MS = 500;

/** No position is ever taken from the subscription's checkpoints, which can run ahead of the events that it has handed over. */
export function subscribeTo(streams: Streams): Listen {
  return async (heard, signal) => {
    while (!signal.aborted) {
      const subscription = streams.connection.subscribe(streams.prefix);
      await new Promise<void>((resolve) => {
        const end = (): void => {
          signal.removeEventListener("abort", end);
          resolve();
        };
        signal.addEventListener("abort", end);
        // Followers poll meanwhile, and report the outage themselves.
        subscription.on("error", end).on("end", end);
        // Whatever came before this moment went unheard.
        subscription.on("confirmation", () => heard());
        subscription.on("data", ({ event }) => {
          if (event) heard(toPosition(String(event.position.commit), String(event.position.prepare)));
        });
      });
      subscription.unsubscribe().catch(() => undefined);
      await pause(RECONNECT_MS, signal);
    }
  };
}
