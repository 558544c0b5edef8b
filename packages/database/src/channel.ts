import pg from "pg";
import { Bell, pause } from "./bell.ts";
import { connectionConfig } from "./pool.ts";

const RECONNECT_MS = 1000;

/**
 * Hears a channel's notifications until `signal` aborts, reconnecting as needed. After each connection `heard` is
 * called without a payload, since some may have been missed. Listeners must poll as well, though rarely.
 */
export async function listenTo(
  url: string,
  channel: string,
  heard: (payload: string | undefined) => void,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    const client = new pg.Client(connectionConfig(url));
    const broken = new Bell();
    let isBroken = false;
    client.on("error", () => {
      isBroken = true;
      broken.ring();
    });
    client.on("notification", ({ payload }) => heard(payload ?? ""));
    try {
      await client.connect();
      await client.query(`listen ${channel}`);
      heard(undefined);
      while (!signal.aborted && !isBroken) await broken.wait(60_000, signal);
      if (isBroken) await pause(RECONNECT_MS / 10, signal);
    } catch {
      // Those who poll report the outage.
      await pause(RECONNECT_MS, signal);
    }
    await client.end();
  }
}
