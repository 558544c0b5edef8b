import { randomUUID } from "node:crypto";
import { readStatusPage, refreshStatusPages } from "@incident-ledger/app";
import { expect, it, onTestFinished } from "vitest";
import { event, note, register } from "./support/api.ts";
import { useHooks } from "./support/hooked.ts";
import { startNode } from "./support/node.ts";

const { node, hookUp, settle } = useHooks(() => ({ ACCESS_TOKEN_EXPIRE_MINUTES: "525600" }));
const [HOUR, DAY] = [3_600_000, 86_400_000];
const INC = "/incidents/INC-1";
const SECRET = "walrus";

async function shop(incident: object = {}) {
  const owner = await register(node, { name: SECRET, org_name: SECRET });
  const service = async (name: string) => (await owner.post("/org/services", { name: `${SECRET} ${name}` })).id;
  const [checkout, search, hidden] = [await service("checkout"), await service("search"), await service("hidden")];
  const components = [
    { name: "Payments", service_id: checkout },
    { name: "Search", service_id: search },
  ];
  const { url, slug } = await owner.post("/status-pages", {
    name: "Shop",
    slug: randomUUID(),
    published: true,
    components,
  });
  await owner.post("/incidents", { title: SECRET, description: SECRET, service_id: checkout, ...incident });
  const text = async (ending = "") => (await fetch(url + ending)).text();
  return {
    ...{ owner, url, slug, checkout, search, hidden, text },
    json: async () => JSON.parse(await text(".json")),
    everything: async () => (await Promise.all(["", ".json", ".atom"].map(text))).join(),
    publish: (body: string, more: object = {}) => owner.post(`${INC}/updates`, { body, visibility: "public", ...more }),
  };
}

const statesOf = (report: { components: { state: string }[] }) => report.components.map(({ state }) => state);

it("shows an incident only through its public updates, as text, and nothing internal", async () => {
  const { owner, checkout, json, text, everything, publish } = await shop({ severity: "SEV-1" });
  await owner.post(`${INC}/updates`, { body: SECRET, visibility: "internal" });
  await owner.record(
    note("INC-1", SECRET),
    event("im.status_update.post", "INC-1", {
      data: { body: SECRET, visibility: "public", public_phase: "identified" },
    }),
  );
  expect(await json()).toMatchObject({ state: "operational", incidents: [] });
  await publish("Cards fail <script>x()</script> ]]> \u0000");
  await publish(`We wrote to ${SECRET}@example.org`, { status_change: "identified", data_class: "pii" });
  await publish(SECRET, { data_class: "phi" });
  const report = await json();
  expect(statesOf(report)).toEqual(["major_outage", "operational"]);
  expect(report.incidents[0].updates.slice(1)).toMatchObject([
    { phase: "identified", body: "We wrote to [REDACTED]" },
    { phase: "investigating", body: expect.stringContaining("<script>") },
  ]);
  for (const markup of [await text(), await text(".atom")]) {
    expect(markup).toContain("Cards fail &#60;script");
    for (const raw of ["<script", "]]>", "\u0000"]) expect(markup).not.toContain(raw);
  }
  for (const internal of [SECRET, owner.email, owner.id, owner.orgId, checkout, "INC-1"])
    expect(await everything()).not.toContain(internal);
});

it("takes a public update only where a published page would show it", async () => {
  const { owner, search, hidden, json } = await shop();
  const post = async () => (await owner.send("POST", `${INC}/updates`, { body: "News", visibility: "public" })).body;
  const refused = { error: { code: "no_public_surface" } };
  await owner.patch(INC, { service_id: hidden });
  expect(await post()).toMatchObject(refused);
  await owner.patch(INC, { affected_service_ids: [search], private: true });
  expect(await post()).toMatchObject(refused);
  await owner.patch(INC, { private: false });
  await owner.patch("/status-pages/Shop", { published: false });
  expect(await post()).toMatchObject(refused);
  await owner.patch("/status-pages/Shop", { published: true });
  expect(await post()).toMatchObject({ visibility: "public" });
  expect((await json()).incidents).toMatchObject([{ components: ["Search"], updates: [{ body: "News" }] }]);
  const declaration = { imvisibility: "restricted", data: { title: SECRET, service_id: search } };
  await owner.record(event("im.incident.declare", "HIDDEN-1", declaration));
  const update = { body: "News", visibility: "public" };
  expect((await owner.send("POST", "/incidents/HIDDEN-1/updates", update)).body).toMatchObject(refused);
});

it.each<[string, string, string, object?]>([
  ["a retraction", "DELETE", `${INC}/timeline/UPDATE`],
  ["an amendment", "PATCH", `${INC}/timeline/UPDATE`, { body: "Cards fail" }],
  ["erasing the update", "POST", "/timeline/events/UPDATE/erase", { reason: "Asked" }],
  ["erasing the incident", "POST", `${INC}/erase`, { reason: "Asked" }],
  ["making the incident private", "PATCH", INC, { private: true }],
  ["moving the incident", "PATCH", INC, { service_id: null }],
  ["deleting the incident", "DELETE", INC],
  ["unpublishing", "PATCH", "/status-pages/Shop", { published: false }],
  ["deleting the page", "DELETE", "/status-pages/Shop"],
])("shows %s at once", async (_, method, path, body) => {
  const { owner, url, everything, publish } = await shop();
  const { id } = await publish("A narwhal did it", { data_class: "pii" });
  expect(await everything()).toContain("narwhal");
  const headers = { "if-none-match": (await fetch(url)).headers.get("etag") ?? "" };
  expect((await fetch(url, { headers })).status).toBe(304);
  expect((await owner.send(method, path.replace("UPDATE", id), body)).status).toBeLessThan(300);
  expect((await fetch(url, { headers })).status).not.toBe(304);
  expect(await everything()).not.toContain("narwhal");
});

it("keeps no copy of a retracted update in the timeline, nor of an erased one anywhere", async () => {
  const { owner, publish } = await shop();
  const { id } = await publish("A narwhal did it", { data_class: "pii" });
  await owner.patch(`${INC}/timeline/${id}`, { body: "Two narwhals did it" });
  await owner.delete(`${INC}/timeline/${id}`);
  expect(JSON.stringify(await owner.timeline("INC-1"))).not.toContain("narwhal");
  const { erased } = await owner.post(`/timeline/events/${id}/erase`, { reason: "Asked" });
  expect(erased).toHaveLength(6);
});

it("makes a page anew only when there is news for it", async () => {
  const { owner, slug, checkout, publish } = await shop();
  await publish("Cards fail");
  const report = await readStatusPage(node.app, slug);
  await owner.record(note("INC-1"));
  await owner.post("/incidents", { title: "Another", service_id: checkout });
  await owner.post("/incidents/INC-2/resolve", {});
  expect(await readStatusPage(node.app, slug)).toBe(report);
});

it("serves its last copy while the database is down, and says since when", async () => {
  const { owner, slug, publish } = await shop({ severity: "SEV-1" });
  const other = await startNode({ roles: "api", variables: { DATABASE_URL: node.databaseUrl } });
  onTestFinished(other.stop);
  const { id } = await publish("A narwhal did it");
  await refreshStatusPages(other.app);
  await publish("Cards fail");
  await owner.delete(`${INC}/timeline/${id}`);
  await refreshStatusPages(other.app);
  await other.app.database.destroy();
  await Promise.allSettled(Array.from({ length: 1000 }, (_, n) => readStatusPage(other.app, `guess-${n}`)));

  const at = (path: string) => fetch(`${other.url}/status/${path}`);
  expect(await (await at(`${slug}.json`)).json()).toMatchObject({
    state: "major_outage",
    stale_since: expect.any(String),
    incidents: [{ updates: [{ body: "Cards fail" }] }],
  });
  expect(await (await at(slug)).text()).toContain("may be out of date");
  expect((await at("unknown")).status).toBe(503);
  expect(await readStatusPage(node.app, slug)).not.toHaveProperty("stale_since");
});

it("tells hooks of a post, an amendment and a retraction, which work after the close too", async () => {
  const { owner, json } = await shop();
  const hook = await hookUp(owner, { events: ["incident_status_page_event.*"], config: { format: "plain" } });
  const amendments = await hookUp(owner, { events: ["incident_status_page_event.updated"] });
  await owner.post(`${INC}/updates`, { body: SECRET, visibility: "internal" });
  const post = () =>
    owner.post(
      `${INC}/updates`,
      { body: "Fixd", visibility: "public", status_change: "resolved" },
      { "idempotency-key": "k" },
    );
  const { id } = await post();
  await post();
  await owner.post(`${INC}/transition`, { to_status: "closed" });
  await owner.patch(`${INC}/timeline/${id}`, { body: "Fixed" });
  expect((await json()).incidents[0].updates).toMatchObject([{ body: "Fixed", amended_at: expect.any(String) }]);
  await owner.delete(`${INC}/timeline/${id}`);
  await settle();
  expect(hook.bodies()[0].data).toHaveProperty("body");
  expect(hook.bodies()[0].data).not.toHaveProperty("title");
  expect(hook.types()).toEqual(["created", "updated", "deleted"].map((verb) => `incident_status_page_event.${verb}`));
  expect(amendments.bodies()).toMatchObject([{ data: { update_id: id, body: "Fixed" } }]);
});

it("gives a slug to one organisation, also in a race, and frees it again", async () => {
  const owners = await Promise.all([register(node), register(node), register(node), register(node)]);
  const slug = randomUUID();
  const race = async (name: string) => {
    const answers = await Promise.all(owners.map((one) => one.send("POST", "/status-pages", { name, slug })));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
    return owners[answers.findIndex(({ status }) => status === 201)];
  };
  const first = await race("First");
  node.clock.advance(HOUR);
  for (const owner of owners)
    expect((await owner.send("POST", "/status-pages", { name: "Late", slug })).body.error).toMatchObject({
      code: "name_taken",
      details: { field: "slug" },
    });
  await first.patch("/status-pages/First", { slug: randomUUID() });
  await (await race("Second")).delete("/status-pages/Second");
  await race("Third");
  for (const bad of ["Shop", "a.json", "-a", "a/b", ""])
    expect((await first.send("POST", "/status-pages", { name: "Bad", slug: bad })).status).toBe(400);
});

it("answers in the format that is asked for", async () => {
  const { url } = await shop();
  for (const accept of ["text/html", "application/json", "application/atom+xml"]) {
    expect((await fetch(url, { headers: { accept } })).headers.get("content-type")).toContain(accept);
    expect((await fetch(`${url}x`, { headers: { accept } })).status).toBe(404);
  }
});

it("moves with the clock through public maintenance and 90 days of history", async () => {
  const { owner, checkout, search, json, everything, publish } = await shop({ severity: "SEV-2" });
  node.clock.advance(DAY - (node.clock.now().getTime() % DAY) + HOUR);
  const inHours = (hours: number) => new Date(node.clock.now().getTime() + hours * HOUR).toISOString();
  const times = { start_time: inHours(1), end_time: inHours(2) };
  await owner.post("/maintenances", { name: "Reindexing", service_ids: [search], public: true, ...times });
  await owner.post("/maintenances", { name: SECRET, service_ids: [checkout], ...times });
  await publish("Cards fail");
  expect((await json()).maintenances).toMatchObject([
    { name: "Reindexing", status: "scheduled", components: ["Search"] },
  ]);
  node.clock.advance(HOUR);
  expect(statesOf(await json())).toEqual(["partial_outage", "maintenance"]);
  expect(await everything()).not.toContain(SECRET);
  node.clock.advance(DAY);
  await owner.post(`${INC}/resolve`, {});
  node.clock.advance(DAY);
  const { state, components } = await json();
  expect([state, components[0].history.length]).toEqual(["operational", 90]);
  expect(components.map(({ history }) => history.slice(-4).map((day) => day.state))).toEqual([
    ["operational", "partial_outage", "partial_outage", "operational"],
    ["operational", "maintenance", "operational", "operational"],
  ]);
  node.clock.advance(88 * DAY);
  expect(await json()).toMatchObject({ incidents: [{ state: "partial_outage" }], maintenances: [] });
  node.clock.advance(DAY);
  expect((await json()).incidents).toEqual([]);
});
