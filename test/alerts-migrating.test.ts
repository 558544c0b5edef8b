import { describe, expect, it, onTestFinished } from "vitest";
import { HAS_ALERTMANAGER, startAlertmanager } from "./support/alertmanager.ts";
import { addSource, alertsInWords, alertsOf, rowsHolding, sendTo, statusOfIncident } from "./support/alerts.ts";
import { usePaging } from "./support/paging.ts";
import { until } from "./support/until.ts";

const { node, organisation, settle, expectPages } = usePaging();

async function setUp(kind: string) {
  const owner = await organisation();
  return { owner, source: await addSource(owner, kind) };
}

describe("PagerDuty's Events API", () => {
  const enqueue = (body: unknown) => sendTo(`${node.url}/v2/enqueue`, body);
  const trigger = { event_action: "trigger", payload: { summary: "Disk", source: "db-4", severity: "critical" } };

  it("makes up a dedup_key, by which the sender acknowledges and resolves", async () => {
    const { owner, source } = await setUp("pagerduty");
    const routing_key = source.secret;
    const first = await enqueue({ routing_key, ...trigger });
    const { dedup_key } = first.body;
    expect([first.status, first.body]).toEqual([
      202,
      { status: "success", message: "Event processed", dedup_key: expect.stringMatching(/^\w+$/) },
    ]);
    await expectPages(["owner INC-1"]);
    for (const [event_action, status] of [
      ["acknowledge", "acknowledged"],
      ["resolve", "resolved"],
    ]) {
      expect(await enqueue({ routing_key, dedup_key, event_action })).toEqual(first);
      await settle();
      expect(await statusOfIncident(owner)).toBe(status);
    }
    expect(await source.send({ ...trigger, dedup_key })).toEqual(first);
    await expectPages(["owner INC-2"]);
    expect(await rowsHolding(node, routing_key)).toEqual([]);
    expect(JSON.stringify(await source.logs())).not.toContain(routing_key);
  });

  it("refuses in PagerDuty's form, and logs what names its source", async () => {
    const { owner, source } = await setUp("pagerduty");
    const routing_key = source.secret;
    const bad = [
      [{ routing_key, event_action: "snooze" }, "event_action"],
      [{ routing_key, event_action: "resolve" }, "dedup_key"],
      [`{"routing_key": "${routing_key}", `, "JSON"],
      [trigger, "routing_key"],
      ["", "routing_key"],
    ] as const;
    for (const [sent, cause] of bad) {
      const { status, body } = await enqueue(sent);
      expect([status, body]).toEqual([
        400,
        { status: "invalid event", message: "Event object is invalid", errors: [expect.stringContaining(cause)] },
      ]);
    }
    for (const key of ["0".repeat(32), (await addSource(owner)).secret])
      expect(await enqueue({ ...trigger, routing_key: key })).toMatchObject({
        status: 401,
        body: { status: "not authorized" },
      });
    expect([(await source.logs()).length, await alertsOf(owner)]).toEqual([3, []]);
  });
});

describe("Opsgenie's Alert API", () => {
  const receipt = { took: expect.any(Number), requestId: expect.any(String) };
  const call = (key: string, path: string, body: unknown, method = "POST") =>
    sendTo(`${node.url}/v2/alerts${path}`, body, { authorization: `GenieKey ${key}` }, method);

  it("creates, edits, annotates, acknowledges and closes by alias", async () => {
    const { owner, source } = await setUp("opsgenie");
    const alias = "db/4 disk";
    async function succeed(name: string, body: unknown, method?: string) {
      const answer = await call(
        source.secret,
        name && `/${encodeURIComponent(alias)}/${name}?identifierType=alias`,
        body,
        method,
      );
      expect([answer.status, answer.body]).toEqual([202, { result: "Request will be processed", ...receipt }]);
    }
    await succeed("", { message: "Disk", alias, priority: "P1" });
    await expectPages(["owner INC-1"]);
    await succeed("message", { message: "Disk is full" }, "PUT");
    await succeed("description", { description: "100%" }, "PUT");
    await succeed("notes", { note: "Old logs are the cause" });
    await succeed("acknowledge", undefined);
    await settle();
    expect(await alertsOf(owner)).toMatchObject([
      { title: "Disk is full", description: "100%", urgency: "critical", status: "acknowledged", count: 1 },
    ]);
    expect(JSON.stringify(await owner.timeline("INC-1"))).toContain("Old logs are the cause");
    await succeed("close", { source: "cron" });
    await settle();
    expect(await alertsInWords(owner)).toEqual(["Disk is full: resolved in INC-1"]);
    expect(await statusOfIncident(owner)).toBe("resolved");
  });

  it.each([undefined, "db/4 größe"])("closes by the id in a request's status, with the alias %s", async (alias) => {
    const { owner, source } = await setUp("opsgenie");
    const { requestId } = (await call(source.secret, "", { message: "Disk", alias })).body;
    await expectPages(["owner INC-1"]);
    const statusOf = (key: string, id: string) => call(key, `/requests/${id}`, undefined, "GET");
    const { data } = (await statusOf(source.secret, requestId)).body;
    expect(data).toMatchObject({ success: true, action: "Create", alias: (await alertsOf(owner))[0].external_id });
    expect((await statusOf("wrong", requestId)).status).toBe(401);
    expect((await statusOf(source.secret, "unknown")).status).toBe(404);
    expect((await call(source.secret, "/1/close?identifierType=tiny", {})).status).toBe(400);
    await call(source.secret, `/${data.alertId}/close`, {});
    await settle();
    expect(await alertsInWords(owner)).toEqual(["Disk: resolved in INC-1"]);
  });

  it("closes by an alias that begins like an id", async () => {
    const { owner, source } = await setUp("opsgenie");
    await call(source.secret, "", { message: "Load", alias: "alert.cpu" });
    await expectPages(["owner INC-1"]);
    await call(source.secret, "/alert.cpu/close", {});
    await settle();
    expect(await alertsInWords(owner)).toEqual(["Load: resolved in INC-1"]);
  });

  it("refuses in Opsgenie's form, and takes a call about an unknown alias without opening anything", async () => {
    const { owner, source } = await setUp("opsgenie");
    const refusal = (status: number, cause: string) => ({
      status,
      body: { message: expect.stringContaining(cause), ...receipt },
    });
    expect(await call("wrong", "", { message: "Disk" })).toMatchObject(refusal(401, "secret"));
    expect(await call(source.secret, "", "{broken")).toMatchObject(refusal(400, "JSON"));
    expect(await call(source.secret, "/a/notes", {})).toMatchObject(refusal(400, "note"));
    for (const name of ["acknowledge", "notes", "message"])
      expect((await call(source.secret, `/unknown/${name}`, { note: "n", message: "m" })).status).toBe(202);
    await expectPages([]);
    expect(await alertsOf(owner)).toEqual([]);
  });
});

function withRealAlertmanager() {
  const receivers = {
    alertmanager: (secret: string) => ({
      webhook_configs: [
        { url: `${node.url}/webhooks/incoming/alertmanager`, http_config: { authorization: { credentials: secret } } },
      ],
    }),
    pagerduty: (routing_key: string) => ({ pagerduty_configs: [{ url: `${node.url}/v2/enqueue`, routing_key }] }),
    opsgenie: (api_key: string) => ({ opsgenie_configs: [{ api_url: `${node.url}/`, api_key, update_alerts: true }] }),
  };

  it.each(Object.entries(receivers))(
    "opens and resolves an incident through a source of the kind %s",
    async (kind, receiver) => {
      const { owner, source } = await setUp(kind);
      const alertmanager = await startAlertmanager({
        route: { receiver: "ledger", group_by: ["alertname"], group_wait: "100ms", group_interval: "200ms" },
        receivers: [{ name: "ledger", ...receiver(source.secret) }],
      });
      onTestFinished(alertmanager.stop);
      const startsAt = new Date(Date.now() - 60_000);
      const members = ["node-1", "node-2"].map((instance) => ({
        labels: { alertname: "NodeDown", instance },
        startsAt,
      }));
      // The other two receivers send one alert for the whole group.
      const allAre = (status: string) =>
        until(`alerts to be ${status}`, async () => {
          const alerts = await alertsOf(owner);
          return (
            alerts.length === (kind === "alertmanager" ? 2 : 1) && alerts.every((alert) => alert.status === status)
          );
        });
      await alertmanager.post(...members);
      await allAre("triggered");
      await expectPages(["owner INC-1"]);
      expect((await owner.get("/incidents/INC-1")).title).toContain("NodeDown");
      await alertmanager.post(...members.map((member) => ({ ...member, endsAt: new Date() })));
      await allAre("resolved");
      await expectPages([]);
      expect(await statusOfIncident(owner)).toBe("resolved");
      expect((await source.logs()).filter(({ outcome }) => outcome !== "accepted")).toEqual([]);
    },
  );
}

if (HAS_ALERTMANAGER) describe("a real Alertmanager", withRealAlertmanager);
else
  process.stderr.write(
    "No Alertmanager was found: left out the tests of its webhook, PagerDuty and Opsgenie receivers.\n",
  );
