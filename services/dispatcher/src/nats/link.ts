import { once } from "node:events";
import { Bell, keepRunning, type Log } from "@incident-ledger/database";
import {
  AckPolicy,
  type ConnectionOptions,
  connect,
  DiscardPolicy,
  type JetStreamManager,
  type NatsConnection,
  NatsError,
  nanos,
} from "nats";

export const STREAM = "INCIDENT_LEDGER";

const DAY_MS = 86_400_000;
const STREAM_CONFIG = {
  name: STREAM,
  subjects: ["im.>"],
  max_age: nanos(DAY_MS),
  max_bytes: 256 * 1024 * 1024,
  discard: DiscardPolicy.Old,
};

/** One URL or several with commas. The credentials of the first count: `user:password@`, or `token@`. */
function optionsOf(urls: string): ConnectionOptions {
  const parsed = urls.split(",").map((url) => new URL(url.trim()));
  const { username = "", password = "", protocol } = parsed[0] ?? {};
  const [user, pass] = [decodeURIComponent(username), decodeURIComponent(password)];
  return {
    servers: parsed.map(({ host }) => host),
    ...(pass ? { user, pass } : user && { token: user }),
    ...(protocol === "tls:" && { tls: {} }),
    name: "incident-ledger",
    // A connection that mends itself drops what was published meanwhile without a word. We connect anew instead.
    reconnect: false,
    timeout: 3000,
    pingInterval: 5000,
  };
}

async function unlessMissing(info: Promise<unknown>, create: () => Promise<unknown>): Promise<void> {
  await info.catch((error: unknown) => {
    if (!(error instanceof NatsError) || error.api_error?.code !== 404) throw error;
    return create();
  });
}

/** Creates what is missing, as after a wipe. What an operator has set up differently is left so. */
async function ensure(manager: JetStreamManager, consumer: string, isCluster: boolean): Promise<void> {
  const add = (num_replicas: number): Promise<unknown> => manager.streams.add({ ...STREAM_CONFIG, num_replicas });
  // Only a refusal says that three copies cannot be had. After a timeout, the stream would be left with one for good.
  const addSingle = (error: unknown): Promise<unknown> =>
    error instanceof NatsError && error.api_error && error.api_error.code !== 503 ? add(1) : Promise.reject(error);
  await unlessMissing(manager.streams.info(STREAM), () => (isCluster ? add(3).catch(addSingle) : add(1)));
  const config = {
    durable_name: consumer,
    ack_policy: AckPolicy.All,
    headers_only: true,
    max_ack_pending: 5000,
    inactive_threshold: nanos(7 * DAY_MS),
  };
  await unlessMissing(manager.consumers.info(STREAM, consumer), () => manager.consumers.add(STREAM, config));
}

/** Keeps a connection to NATS, with the stream and this installation's durable consumer in place. */
export class NatsLink {
  readonly consumer: string;
  readonly #options: ConnectionOptions;
  readonly #log: Log;
  readonly #changed = new Bell();
  #connection: NatsConnection | undefined;

  constructor(urls: string, installationId: string, log: Log) {
    this.consumer = `dispatcher-${installationId}`;
    this.#options = optionsOf(urls);
    this.#log = log;
  }

  /** Undefined while NATS is down. */
  get connection(): NatsConnection | undefined {
    return this.#connection?.isClosed() ? undefined : this.#connection;
  }

  waitForChange(atMostMs: number, signal: AbortSignal): Promise<void> {
    return this.#changed.wait(atMostMs, signal);
  }

  /** It does not wait for a connection that is being made: with a silent NATS, that would keep the lease from the next node. */
  async run(signal: AbortSignal): Promise<void> {
    await Promise.race([this.#stayConnected(signal), once(signal, "abort")]);
    await this.#connection?.close();
  }

  #stayConnected(signal: AbortSignal): Promise<void> {
    return keepRunning("NATS", this.#log, signal, async () => {
      const connection = await connect(this.#options);
      try {
        await ensure(
          await connection.jetstreamManager({ timeout: 3000 }),
          this.consumer,
          connection.info?.cluster !== undefined,
        );
        if (signal.aborted) return;
        this.#connection = connection;
        this.#changed.ring();
        throw (await connection.closed()) ?? new Error("The connection to NATS has closed");
      } finally {
        await connection.close();
      }
    });
  }
}
