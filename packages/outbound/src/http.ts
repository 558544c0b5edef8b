import { lookup } from "node:dns";
import type { LookupFunction } from "node:net";
import { Refusal } from "@incident-ledger/events";
import { Agent } from "undici";
import type { AddressGuard } from "./address-guard.ts";
import { Exchange, type HttpAnswer, HttpFailure, type HttpRequest } from "./exchange.ts";

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: "The connection was refused",
  ECONNRESET: "The connection was reset",
  UND_ERR_SOCKET: "The connection was closed without an answer",
  ENOTFOUND: "The host name is unknown",
};

/** The check is part of the connection's own look-up, so a name cannot resolve one way for it and another for the dial. */
function guardedLookup(guard: AddressGuard, protocol: string): LookupFunction {
  return (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, found) => {
      if (error) return done(error, "");
      const allowed = found.filter(({ address }) => !guard.refusalOf(address, protocol));
      if (!allowed[0])
        return done(new HttpFailure(`The URL ${guard.refusalOf(found[0]?.address ?? "0.0.0.0", protocol)}`), "");
      return options.all ? done(null, allowed) : done(null, allowed[0].address, allowed[0].family);
    });
}

function asFailure(error: unknown): Error {
  if (error instanceof HttpFailure) return error;
  const { code, name } = error as NodeJS.ErrnoException;
  // Our own stop is not the other side's failure.
  if (code === "UND_ERR_DESTROYED") return new Refusal("unavailable", "The server is stopping; try again shortly");
  return new HttpFailure(REASONS[code ?? ""] ?? `The request failed (${code ?? name})`);
}

/** The one door for outgoing HTTP. It follows no redirect. Without a guard it is for addresses that the operator chose. */
export class HttpClient {
  readonly #guard: AddressGuard | undefined;
  readonly #agents: Readonly<Record<string, Agent>>;

  constructor(guard?: AddressGuard) {
    const agentFor = (protocol: string): Agent =>
      new Agent({
        connect: { autoSelectFamily: true, timeout: 30_000, ...(guard && { lookup: guardedLookup(guard, protocol) }) },
      });
    this.#guard = guard;
    this.#agents = { "http:": agentFor("http:"), "https:": agentFor("https:") };
  }

  /** Rejects with an `HttpFailure`, whatever went wrong, unless the client was closed. */
  send(request: HttpRequest): Promise<HttpAnswer> {
    return new Promise((resolve, reject) => {
      const exchange = new Exchange(request, resolve, (error) => reject(asFailure(error)));
      try {
        const { method, headers, body } = request;
        const url = new URL(request.url);
        // A literal address is never looked up.
        const refusal = this.#guard?.refusalOfUrl(url);
        const agent = this.#agents[url.protocol];
        if (refusal || !agent) throw new HttpFailure(`The URL ${refusal ?? "must begin with https://"}`);
        agent.dispatch({ origin: url.origin, path: url.pathname + url.search, method, headers, body }, exchange);
      } catch (error) {
        exchange.fail(error);
      }
    });
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.#agents).map((agent) => agent.destroy()));
  }
}
