import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { checkReadiness, whyNotReady } from "@incident-ledger/app";
import { openDatabase } from "@incident-ledger/database";
import { expect, it, onTestFinished } from "vitest";
import { note, PASSWORD, register } from "./support/api.ts";
import { startNode, useNode } from "./support/node.ts";
import { startProcess } from "./support/process.ts";

const node = useNode({ variables: { METRICS_TOKEN: "scraper" } });

it.each(["", "/api/v1", "/v1", "/api"])("answers health checks under %j", async (prefix) => {
  expect(await (await fetch(`${node.url}${prefix}/healthz`)).json()).toEqual({ status: "ok" });
  expect(await (await fetch(`${node.url}${prefix}/readyz`)).json()).toMatchObject({ status: "ready" });
});

it("names what is down, and stays alive", async () => {
  const own = await startNode({ roles: "api" });
  onTestFinished(own.stop);
  await own.app.database.destroy();
  const answer = await fetch(`${own.url}/readyz`);
  expect([answer.status, answer.headers.get("retry-after")]).toEqual([503, "1"]);
  expect(await answer.json()).toMatchObject({ error: { code: "unavailable", message: "Not ready: database down" } });
  expect((await fetch(`${own.url}/healthz`)).status).toBe(200);
});

it("is not ready on a database that takes no writes", async () => {
  const url = new URL(node.databaseUrl);
  url.searchParams.set("options", "-c default_transaction_read_only=on");
  const database = openDatabase(url.href);
  onTestFinished(() => database.destroy());
  expect(whyNotReady(await checkReadiness({ ...node.app, database }))).toBe("database read-only");
});

it("counts appends, repeats, queries and exports, for whoever holds METRICS_TOKEN", async () => {
  const scrape = (token: string) => fetch(`${node.url}/metrics`, { headers: { authorization: `Bearer ${token}` } });
  const user = await register(node);
  expect((await scrape(user.session.access_token)).status).toBe(401);
  const before = Number(/^timeline_events_total (\d+)/m.exec(await (await scrape("scraper")).text())?.[1]);
  const one = note("A");
  await user.record(one, one, note("A"));
  await user.timeline("A");
  await user.get("/incidents/A/timeline/export");
  expect((await (await scrape("scraper")).text()).split("\n")).toEqual(
    expect.arrayContaining([
      `timeline_events_total ${before + 2}`,
      "timeline_dedupe_hits_total 1",
      "timeline_query_duration_seconds_count 1",
      'timeline_export_duration_seconds_count{format="json"} 1',
      'projection_lag_events{projection="timeline"} 0',
    ]),
  );
});

it("sends spans under the caller's trace, and keeps secrets and data out of spans and logs", async () => {
  type Traces = { resourceSpans: { scopeSpans: { spans: { name: string; traceId: string }[] }[] }[] };
  const received: Traces[] = [];
  const collector = createServer(async (request, response) => {
    received.push((await json(request)) as Traces);
    response.end("{}");
  });
  await once(collector.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void collector.close());
  const OTEL_EXPORTER_OTLP_ENDPOINT = `http://127.0.0.1:${(collector.address() as AddressInfo).port}`;
  const server = await startProcess({ variables: { OTEL_EXPORTER_OTLP_ENDPOINT } });
  onTestFinished(server.stop);

  const traceId = "ab".repeat(16);
  const headers = { traceparent: `00-${traceId}-${"cd".repeat(8)}-01` };
  const user = await register(server);
  const key = await user.withKey(["timeline.writer"]);
  await key.post("/timeline/events", note("A", "private words"), headers);
  await key.append(note("A", "private words", { time: "never" }));
  await user.get("/incidents/A/timeline?q=private+words", undefined, headers);
  await user.get("/incidents/A/timeline/export", undefined, headers);
  expect(await server.signal("SIGTERM")).toBe(0);

  const spans = received.flatMap((one) => one.resourceSpans.flatMap((r) => r.scopeSpans.flatMap((s) => s.spans)));
  expect(new Set(spans.filter((span) => span.traceId === traceId).map(({ name }) => name))).toEqual(
    new Set(["timeline.append", "timeline.query", "timeline.export", "timeline.policy.evaluate"]),
  );
  const { JWT_SECRET_KEY, ENCRYPTION_KEY, DATABASE_URL } = server.variables;
  const secrets = [
    PASSWORD,
    user.token,
    user.session.refresh_token,
    key.token,
    JWT_SECRET_KEY,
    ENCRYPTION_KEY,
    DATABASE_URL,
  ];
  expect(server.output()).toMatch(/^\{"level":"info".*"msg":"Stopping"\}$/m);
  for (const secret of [...secrets, "private"])
    expect(server.output() + JSON.stringify(received)).not.toContain(secret);
});
