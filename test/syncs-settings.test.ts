import { expect, test } from "vitest";
import { invite } from "./support/api.ts";
import { runCommand } from "./support/process.ts";
import { MINUTE, useSyncs } from "./support/synced.ts";
import { startJira } from "./support/syncs/jira.ts";

const { node, settle, pass, integrate, organisation } = useSyncs();

test("credentials are shown nowhere, and follow the integration to no other server", async () => {
  const { api, there, at } = await integrate(startJira);
  const shown = await api.get(at);
  expect(shown).toMatchObject({ config: { api_token: "[hidden]" }, health: { status: "ok" } });
  const everything = JSON.stringify([shown, await api.get("/audit"), await api.get("/config")]);
  for (const secret of [there.config.api_token, there.secret]) expect(everything).not.toContain(secret);

  await api.patch(at, { config: shown.config });
  expect(await api.post(`${at}/test`)).toMatchObject({ status: "succeeded" });
  const refusals = [
    [{ config: { base_url: node.url } }, "config.base_url"],
    [{ config: { project_key: null } }, "config.project_key"],
    [{ kind: "slack" }, "kind"],
  ] as const;
  for (const [patch, field] of refusals)
    expect((await api.send("PATCH", at, patch)).body.error.message, field).toContain(field);
});

test("its settings go out to a file and come back unchanged", async () => {
  const { api, at } = await integrate(startJira);
  const { file } = await api.get("/config");
  expect(file).toContain("project_key");
  const before = await api.get("/audit");
  await api.post("/config/apply", { file });
  expect(await api.get("/audit")).toEqual(before);
  expect(await api.post(`${at}/test`)).toMatchObject({ status: "succeeded" });
});

test("nobody gives it a clearance that they lack", async () => {
  const { api, there } = await integrate(startJira);
  const key = await api.owner.withKey(["settings.manage"]);
  const body = { name: "wide", kind: "jira", config: there.config, clearance: ["incidents.globalAccess"] };
  expect((await key.send("POST", "/integrations", body)).status).toBe(403);
  expect((await (await invite(api.owner, "member")).send("GET", "/integrations")).status).toBe(403);
});

test("an old secret is taken until its grace ends", async () => {
  const { api, there, at, declare, post } = await integrate(startJira);
  await api.post(`/incidents/${await declare()}/acknowledge`);
  await settle();
  const [webhook] = there.takeWebhooks();
  const { secret } = await api.post(`${at}/rotate-secret`, { grace: "10m" });
  expect(await post(webhook())).toBe(200);
  await settle(11 * MINUTE);
  expect(await post(webhook())).toBe(401);
  there.secret = secret;
  expect(await post(webhook())).toBe(200);
  expect((await api.get(`${at}/logs`)).logs).toContainEqual(
    expect.objectContaining({ action: "webhook", outcome: "failed" }),
  );
});

test("switched off it sends nothing, and switched on it catches up", async () => {
  const { api, at, declare, ticket } = await integrate(startJira);
  const incident = await declare();
  await settle();
  await api.patch(at, { enabled: false });
  await api.post(`/incidents/${incident}/resolve`);
  await settle();
  expect(ticket().status).toBe("triggered");
  await api.patch(at, { enabled: true });
  await settle();
  expect(ticket().status).toBe("resolved");
});

test("switched on again, it makes the tickets of what was declared meanwhile and is not over", async () => {
  const { api, there, at, declare } = await integrate(startJira);
  await api.patch(at, { enabled: false });
  await api.post(`/incidents/${await declare()}/resolve`);
  await declare();
  await settle();
  expect(there.tickets()).toEqual([]);
  await api.patch(at, { enabled: true });
  await settle();
  expect(there.tickets()).toMatchObject([{ status: "triggered" }]);
});

test("switching it on makes no ticket for an incident that is older than it", async () => {
  const api = await organisation();
  await api.post("/incidents", { title: "Old" });
  await settle(MINUTE);
  const { there, at } = await integrate(startJira, {}, api);
  await api.patch(at, { enabled: false });
  await api.patch(at, { enabled: true });
  await settle();
  expect(there.tickets()).toEqual([]);
});

test("a rebuild sends nothing", async () => {
  const { api, there, declare } = await integrate(startJira);
  await api.post(`/incidents/${await declare()}/comment`, { content: "Rolled back" });
  await settle();
  expect(there.tickets()).toMatchObject([{ notes: [expect.stringContaining("Rolled back")] }]);
  const before = there.seen.length;
  await api.post("/projections/rebuild", {});
  await settle();
  expect(there.seen).toHaveLength(before);
});

test("a deleted ticket is logged and unlinked, and no other is made", async () => {
  const { api, there, at, declare, health, writes } = await integrate(startJira);
  const incident = await declare();
  await settle();
  there.issues.length = 0;
  await api.post(`/incidents/${incident}/acknowledge`);
  await settle();
  const before = writes();
  await api.post(`/incidents/${incident}/resolve`);
  await settle(16 * MINUTE);
  expect([there.tickets(), writes()]).toEqual([[], before]);
  expect((await api.get(`/incidents/${incident}`)).links ?? []).toEqual([]);
  expect(JSON.stringify(await api.get(`${at}/logs`))).toContain("the ticket is deleted or hidden");
  expect(await health()).toMatchObject({ status: "ok" });
});

test("a ticket that was only hidden is linked again, and catches up", async () => {
  const { api, there, at, declare, ticket } = await integrate(startJira);
  const incident = await declare();
  await settle();
  const hide = async (verb: string, body?: object) => {
    const hidden = there.issues.splice(0);
    await api.post(`/incidents/${incident}/${verb}`, body);
    await pass(32, 16);
    return () => there.issues.push(...hidden);
  };
  (await hide("comment", { content: "Rolled back" }))();
  await pass(16, 16);
  expect(ticket().notes).toEqual([expect.stringContaining("Rolled back")]);
  expect((await api.get(`/incidents/${incident}`)).links).toHaveLength(1);

  const show = await hide("acknowledge");
  await settle(8 * 24 * 60 * MINUTE);
  const reads = () => there.seen.filter(({ url }) => url.includes("/issue/")).length;
  const before = reads();
  await pass(16, 16);
  expect(reads()).toBe(before);
  expect((await api.get(`${at}/logs`)).logs.filter(({ error }) => error).length).toBeLessThan(4);
  show();
  await api.post(`/incidents/${incident}/resolve`);
  await settle();
  expect(there.tickets()).toMatchObject([{ status: "resolved" }]);
});

test.each([
  [{ data_class: "pii" }, {}, "pii"],
  [{}, { data_class: "pii" }, "pii"],
  [{ data_class: "pii" }, { data_class: "phi" }, "phi"],
])("with %j on %j, a comment comes in as %s, and stays erased", async (fields, declaration, data_class) => {
  const { api, person, declare, ticket, deliver, count } = await integrate(startJira, fields);
  const other = await integrate(startJira, {}, api);
  const incident = await declare(declaration);
  await settle();
  person.note(ticket().id, "Wrote to walrus@example.org");
  await deliver();
  expect((await api.timeline(incident)).at(-1)).toMatchObject({ content: "Wrote to walrus@example.org", data_class });
  expect(other.ticket().notes).toEqual([expect.stringContaining("[REDACTED]")]);
  await api.post(`/incidents/${incident}/erase`, { reason: "Asked" });
  await pass(16, 16);
  expect(await count(incident, "walrus")).toBe(0);
  expect(JSON.stringify(other.there.seen)).not.toContain("walrus");
});

test("a misspelt field of any kind's config is refused by name", async () => {
  const api = await organisation();
  for (const [kind, config] of [
    ["pagerduty", { routing_key: "k".repeat(32), base_url: node.url }],
    ["slack", { bot_token: "xoxb-1", signing_secret: "s", channel: "C123", base_url: node.url }],
  ] as const) {
    const { body } = await api.send("POST", "/integrations", { name: kind, kind, config: { ...config, api_key: "k" } });
    expect(body.error.message).toContain("api_key");
  }
});

test("an assignee there applies here once, if they are a member", async () => {
  const { api, there, person, declare, ticket, deliver, count } = await integrate(startJira);
  const incident = await declare();
  await settle();
  await deliver();
  person.take(ticket().id);
  const webhooks = there.takeWebhooks();
  await deliver([...webhooks, ...webhooks]);
  there.person("stranger@example.org").take(ticket().id);
  await deliver();
  expect((await api.get(`/incidents/${incident}`)).assignee_id).toBe(api.owner.id);
  expect(await count(incident, "im.incident.update")).toBe(1);
});

test("one member starts a ticket and another takes it, before either is heard of", async () => {
  const { api, there, person, declare, ticket, deliver } = await integrate(startJira);
  const colleague = await invite(api.owner, "member");
  const incident = await declare();
  await settle();
  await deliver();
  person.acknowledge(ticket().id);
  there.person(colleague.email).take(ticket().id);
  await deliver();
  expect(await api.get(`/incidents/${incident}`)).toMatchObject({ status: "acknowledged", assignee_id: colleague.id });
});

test("each action item becomes one issue, though an answer is lost", async () => {
  const { api, there, declare, next, count } = await integrate(startJira);
  const incident = await declare();
  await api.post(`/incidents/${incident}/resolve`);
  await settle();
  next("create", "lose the answer");
  const at = `/incidents/${incident}/retrospective`;
  await api.post(at, { action_items: [{ title: "Add an alarm" }, { title: "Shrink the cache" }] });
  await settle();
  await pass(5);
  await api.patch(at, { summary: "The cache filled up", version: (await api.get(at)).version });
  await settle();
  const creates = there.seen.filter(({ does }) => does === "create").map(({ body }) => JSON.parse(body).fields.summary);
  expect(creates.slice(1)).toEqual(["Add an alarm", "Shrink the cache"]);
  expect(await count(incident, "Action item filed")).toBe(2);
});

test("the command line tests an integration, lists its log and shows an incident's links", async () => {
  const { api, id, declare } = await integrate(startJira, { match: { "incident.severity": "SEV-1" } });
  const incident = await declare({ severity: "SEV-1" });
  await settle();
  const run = (...args: string[]) => runCommand(args, { INCIDENTS_URL: node.url, INCIDENTS_TOKEN: api.token });
  expect(await run("integrations", "test", id)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Signed in"),
  });
  expect((await run("integrations", "logs", id)).stdout).toMatch(/out +create +INC-1/);
  expect((await run("show", incident)).stdout).toMatch(/jira +\w+-1 +http/);
});
