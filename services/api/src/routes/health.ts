import { hash, timingSafeEqual } from "node:crypto";
import { checkReadiness, whyNotReady } from "@incident-ledger/app";
import { Refusal } from "@incident-ledger/events";
import { z } from "zod";
import { bearerOf } from "../http/credentials.ts";
import { sendText } from "../http/replies.ts";
import { type Reply, type Route, route } from "../http/route.ts";

function isToken(given: string | undefined, token: string): boolean {
  return timingSafeEqual(hash("sha256", given ?? "", "buffer"), hash("sha256", token, "buffer"));
}

/** Served by every process, whatever its roles. */
export const healthRoutes: Route[] = [
  route({
    method: "GET",
    path: "/healthz",
    root: "also",
    summary: "Whether the process is alive",
    scope: "public",
    response: z.object({ status: z.literal("ok") }),
    handle: async () => ({ status: "ok" as const }),
  }),
  route({
    method: "GET",
    path: "/readyz",
    root: "also",
    summary: "Whether requests can be served; 503 names what is down",
    scope: "public",
    response: z.object({ status: z.string(), checks: z.record(z.string(), z.string()) }),
    async handle({ app }) {
      const checks = await checkReadiness(app);
      const fault = whyNotReady(checks);
      if (fault) throw new Refusal("unavailable", `Not ready: ${fault}`, { checks });
      return { status: Object.values(checks).includes("degraded") ? "degraded" : "ready", checks };
    },
  }),
  route({
    method: "GET",
    path: "/metrics",
    root: true,
    summary: "Prometheus metrics; with METRICS_TOKEN set, that is the bearer token",
    scope: "public",
    produces: ["text/plain"],
    async handle({ app: { config, metrics }, request }): Promise<Reply> {
      if (config.metricsToken !== undefined && !isToken(bearerOf(request), config.metricsToken)) {
        throw new Refusal("not_authorized", "Send METRICS_TOKEN as the bearer token");
      }
      const text = await metrics.registry.metrics();
      return (response) => sendText(response, 200, metrics.registry.contentType, text);
    },
  }),
];
