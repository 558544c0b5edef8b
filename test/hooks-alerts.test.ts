import { createDispatcher } from "@incident-ledger/dispatcher";
import { afterAll, beforeAll, expect, it } from "vitest";
import { addSource, alertsOf } from "./support/alerts.ts";
import { apiOf, event, type User } from "./support/api.ts";
import { usePaging } from "./support/paging.ts";
import { startReceiver } from "./support/receiver.ts";
import { always, sourceOf } from "./support/routed.ts";
import { scheduleOf } from "./support/schedule.ts";

const { node, crews, organisation, settle } = usePaging();
const receiver = await startReceiver();
beforeAll(async () => void crews.push(await createDispatcher(node.app, undefined)));
afterAll(() => receiver.stop());

/** Gives a function that lists what the hook has sent. */
async function hookUp(owner: User, name: string, events: string[], config: object = {}, more: object = {}) {
  const path = `/${owner.id}/${name}`;
  const whole = { url: receiver.url + path, ...config };
  await owner.post("/hooks", { name, handler: "webhook", events, config: whole, ...more });
  return () => receiver.calls.filter(({ url }) => url === path).map((call) => call.json());
}

it("maps a routed incident with the external id of its alert, unless that is classified", async () => {
  const owner = await organisation();
  const sent = await hookUp(owner, "keys", ["incident.created"], { template: '{"key": "{{incident.mapped_with}}"}' });
  for (const fields of [{}, { data_class: "phi" }]) {
    const source = await addSource(owner, "generic", fields);
    await source.post({ title: "Disk full", external_id: "disk-7", urgency: "silent" });
    await settle();
  }
  expect(sent()).toEqual([{ key: "disk-7" }, { key: "" }]);
});

it("names and links an alert that has no incident, and lets rules see its team", async () => {
  const owner = await organisation();
  const team = await owner.post("/org/teams", { name: "Apps" });
  const service = await owner.post("/org/services", { name: "Shop", team_id: team.id });
  const rules = JSON.stringify({
    rules: [{ match: { "alert.d_team_id": team.id }, actions: [{ type: "setval", map: { channel: "apps" } }] }],
  });
  const sent = await hookUp(owner, "chat", ["im.alert.*"], { rules }, { handler: "slack" });
  const source = await sourceOf(owner, always({ type: "ignore" }), { service_id: service.id });
  await source.send("Disk full");
  await settle();
  const [{ id }] = await alertsOf(owner);
  const linked = (heading: string) => ({
    channel: "apps",
    text: expect.stringContaining(`<${node.app.config.publicUrl}/alerts/${id}|${heading}: Disk full>`),
  });
  expect(sent()).toMatchObject([linked("Alert Triggered"), linked("Alert Routed")]);
});

it("tells a scoped hook of a new alert that only a router sends its way, before routing has run", async () => {
  const owner = await organisation();
  const team = await owner.post("/org/teams", { name: "Apps" });
  const shop = await owner.post("/org/services", { name: "Shop", team_id: team.id });
  const other = await owner.post("/org/services", { name: "Search" });
  const scopes = [{ service_id: shop.id }, { team_id: team.id }, { service_id: other.id }];
  const config = { template: '{"team": "{{alert.d_team.name}}"}', linked_data: true };
  const sent = [];
  for (const [index, scope] of scopes.entries())
    sent.push(await hookUp(owner, `scoped-${index}`, ["alert.created"], config, { scope }));
  const source = await sourceOf(owner, always({ type: "assign", receiver: "Shop", delay: "1h" }), {
    service_id: other.id,
  });
  await source.send("Disk full");
  await settle();
  expect(sent.map((bodies) => bodies())).toEqual([[{ team: "Apps" }], [{ team: "Apps" }], []]);
});

it("makes no link of an address in a posted alert", async () => {
  const owner = await organisation();
  const sent = await hookUp(owner, "chat", ["im.alert.trigger"], {}, { handler: "slack" });
  await owner.record(event("im.alert.trigger", null, { data: { title: "Slow", urgency: "silent", url: "x><!here" } }));
  await settle();
  expect(sent()).toHaveLength(1);
  expect(sent()[0].text).not.toContain("!here");
});

it("tells chat which maintenance it is, and when", async () => {
  const owner = await organisation();
  const service = await owner.post("/org/services", { name: "Shop" });
  const sent = await hookUp(owner, "chat", ["incident.scheduled.created"], {}, { handler: "slack" });
  const times = { start_time: "2990-03-01T22:00:00Z", end_time: "2990-03-02T00:30:00Z" };
  await owner.post("/maintenances", { name: "New disks", service_ids: [service.id], ...times });
  await settle();
  expect(sent().map(({ text }) => text)).toEqual([
    `*Maintenance Scheduled: New disks*\n2990-03-01 22:00 to 2990-03-02 00:30 UTC · by ${owner.email}`,
  ]);
});

it("sends a team's hook the changes of its own schedules only", async () => {
  const owner = await organisation();
  const team = await owner.post("/org/teams", { name: "Apps" });
  const sent = await hookUp(owner, "rota", ["im.schedule.*"], {}, { scope: { team_id: team.id } });
  const own = await scheduleOf(owner, { team_id: team.id });
  for (const schedule of [own, await scheduleOf(owner, { name: "Search" })]) await schedule.layer([owner]);
  await settle();
  expect(sent()).toMatchObject([{ type: "im.schedule.layer.create", subject: `schedule/${own.id}` }]);
});

it("tests a hook with an alert that has the fields of a real one", async () => {
  const owner = await organisation();
  const sent = await hookUp(owner, "whole", ["alert.created"], { template: "{{{JSONstringify alert}}}" });
  await (await addSource(owner)).post({ title: "Disk full", urgency: "silent" });
  await settle();
  await owner.post("/hooks/whole/test", {});
  const [real, sample] = sent();
  expect(Object.keys(sample).sort()).toEqual(Object.keys(real).sort());
});

it("carries a monitor's trace to the hooks of its alert and of the incident that it opens", async () => {
  const owner = await organisation();
  const traceparent = `00-${"4b".repeat(16)}-${"7c".repeat(8)}-01`;
  await hookUp(owner, "traced", ["alert.created", "incident.created"]);
  await (await addSource(owner)).send({ title: "Disk full", urgency: "silent" }, { traceparent });
  await settle();
  const calls = receiver.calls.filter(({ url }) => url === `/${owner.id}/traced`);
  expect(calls.map(({ headers }) => headers.traceparent)).toEqual([traceparent, traceparent]);
});

it("hides a delivery by its own alert's incident, though a newer alert had come before it was routed", async () => {
  const owner = await organisation();
  await hookUp(owner, "routes", ["im.alert.route"], { format: "plain" });
  const source = await addSource(owner, "generic");
  for (const status of ["triggered", "resolved", "triggered"])
    await source.post({ title: "Disk full", external_id: "disk", urgency: "silent", status });
  await settle();
  const [older, newer] = await alertsOf(owner);
  await owner.patch(`/incidents/${older.incident_id}`, { private: true });
  const outsider = await owner.post("/api-keys", {
    name: "outsider",
    owner: "org",
    scopes: ["settings.manage", "incidents.read"],
  });
  const api = apiOf(node, outsider.key);
  const shown = [];
  for (const { id } of (await api.get("/hooks/routes/deliveries")).deliveries) {
    const { message } = await api.get(`/hooks/routes/deliveries/${id}`);
    if (message) shown.push(message.body);
  }
  expect(shown).toEqual([expect.stringContaining(newer.id)]);

  const deliveries = async () => (await owner.get("/hooks/routes/deliveries")).deliveries;
  for (const { id } of await deliveries()) await owner.post(`/hooks/routes/deliveries/${id}/retry`, {});
  await settle();
  expect((await deliveries()).map(({ status }) => status)).toEqual(["succeeded", "skipped"]);
});
