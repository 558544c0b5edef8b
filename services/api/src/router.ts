import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { invalid, quoted, Refusal } from "@incident-ledger/events";
import express, { type NextFunction, type Request, type Response, Router } from "express";
import helmet from "helmet";
import { webConsole } from "./console.ts";
import { sendFailure, toFailure } from "./http/errors.ts";
import type { Route } from "./http/route.ts";
import { type Host, runRoute } from "./http/run-route.ts";
import { refuseMcpSession } from "./mcp/route.ts";
import { MCP_PATH } from "./oauth/discovery.ts";
import { apiBrowser } from "./openapi/browser.ts";
import { PREFIXES } from "./openapi/document.ts";
import { AREAS } from "./routes/all.ts";
import { healthRoutes } from "./routes/health.ts";
import { appendRoute } from "./routes/intake.ts";

const APPEND_URLS = new Set<string | undefined>(PREFIXES.map((prefix) => `${prefix}${appendRoute.path}`));

function routerOf(host: Host, routes: readonly Route[]): Router {
  const router = Router();
  for (const route of routes) {
    const method = route.method.toLowerCase() as Lowercase<Route["method"]>;
    router[method](route.path.replace(/\{(\w+)\}/g, ":$1"), (request, response) =>
      runRoute(host, route, request, response, request.params as Record<string, string>),
    );
  }
  return router;
}

function securityHeaders(publicUrl: string): ReturnType<typeof helmet> {
  const own = ["'self'"];
  return helmet({
    // Upgrading requests would break a server that is reached over plain HTTP.
    contentSecurityPolicy: {
      directives: { fontSrc: own, styleSrc: [...own, "'unsafe-inline'"], upgradeInsecureRequests: null },
    },
    strictTransportSecurity: publicUrl.startsWith("https:") && { includeSubDomains: false },
  });
}

/** Express gives its own errors, such as a path that cannot be decoded, a status below 500. */
function asRefusal(error: unknown): unknown {
  const status = error instanceof Error && "status" in error ? Number(error.status) : 500;
  return status < 500
    ? invalid("The request", error instanceof URIError ? "has a path with a broken % escape" : "cannot be met")
    : error;
}

/** Without `servesApi`, only health and metrics are served. */
export function createListener(host: Host, servesApi: boolean, consoleFolder?: string): RequestListener {
  const routes = servesApi ? Object.values(AREAS).flat() : healthRoutes;
  const web = express().disable("etag").set("query parser", false);
  web.use(securityHeaders(host.app.config.publicUrl));
  web.use(
    [...PREFIXES],
    routerOf(
      host,
      routes.filter(({ root }) => root !== true),
    ),
  );
  web.use(
    routerOf(
      host,
      routes.filter(({ root }) => root),
    ),
  );
  if (servesApi) web.all(MCP_PATH, refuseMcpSession);
  if (servesApi) web.use(apiBrowser(), webConsole(consoleFolder));
  web.use(({ method, path }) => {
    throw new Refusal("not_found", `There is no route ${method} ${quoted(path)}; /docs lists them all`);
  });
  web.use((error: unknown, _request: Request, response: Response, _next: NextFunction) =>
    sendFailure(response, toFailure(host.app.log, asRefusal(error), "(routing)")),
  );

  // Passing through Express costs about as much as recording the event, so intake is answered before it.
  return (request: IncomingMessage, response: ServerResponse) => {
    if (servesApi && request.method === "POST" && APPEND_URLS.has(request.url))
      void runRoute(host, appendRoute, request, response, {});
    else web(request, response);
  };
}
