import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { App } from "@incident-ledger/app";
import { Refusal } from "@incident-ledger/events";
import proxyAddress from "proxy-addr";
import { Capacity } from "./http/capacity.ts";
import type { Host } from "./http/run-route.ts";
import { createListener } from "./router.ts";

export interface ServerOptions {
  host: string;
  port: number;
  /** Addresses and ranges of proxies whose X-Forwarded-For is believed. */
  trustedProxies: string[];
  servesApi: boolean;
  consoleFolder?: string;
}

export interface Server {
  port: number;
  /** Lets the requests under way finish, for a while, and takes no new ones. */
  close(): Promise<void>;
}

const DRAIN_MS = 10_000;
/** Longer than a load balancer keeps an idle connection, so that it never sends on one that we are closing. */
const KEEP_ALIVE_MS = 65_000;

export async function startServer(app: App, options: ServerOptions): Promise<Server> {
  const trust = proxyAddress.compile(options.trustedProxies);
  const host: Host = {
    app,
    capacity: new Capacity(),
    addressOf: (request) => proxyAddress(request, trust),
    streams: new Set(),
  };
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS },
    createListener(host, options.servesApi, options.consoleFolder),
  );
  await once(server.listen({ host: options.host, port: options.port, backlog: 4096 }), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const closed = once(server.close(), "close");
      server.prependListener("request", (_, response) => response.setHeader("connection", "close"));
      const sweep = setInterval(() => {
        for (const stream of host.streams)
          stream.abort(new Refusal("unavailable", "The server is stopping; try again shortly"));
        server.closeIdleConnections();
      }, 50);
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
