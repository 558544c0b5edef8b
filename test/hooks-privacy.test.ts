import { beforeEach, expect, it } from "vitest";
import { query } from "../packages/database/src/testing/query.ts";
import { invite, note, register, type User } from "./support/api.ts";
import { useHooks } from "./support/hooked.ts";

const { node, listen, hookUp, settle } = useHooks();
let owner: User;
beforeEach(async () => {
  owner = await register(node);
});
const marksIn = (text: string) => [...new Set(text.match(/hush[a-z]+/g))].sort();

async function isStored(word: string) {
  const tables = await query(
    node.databaseUrl,
    "select format('%I.%I', schemaname, tablename) as name from pg_tables where schemaname = 'public'",
  );
  const rows = await query(
    node.databaseUrl,
    tables.map(({ name }) => `select t::text from ${name} t`).join(" union all "),
  );
  return [word, Buffer.from(word).toString("hex")].some((form) => JSON.stringify(rows).includes(form));
}

it("sends hidden, private and classified data only as far as a hook is cleared", async () => {
  const template = '{"event": {{{JSONstringify event}}}, "incident": {{{JSONstringify incident}}} }';
  const uncleared = [];
  for (const config of [{}, { format: "cloudevents-binary" }, { format: "plain", linked_data: true }, { template }])
    uncleared.push(await hookUp(owner, { config }));
  uncleared.push(await hookUp(owner, { handler: "slack" }));
  const cleared = await hookUp(owner, { clearance: ["restricted_access", "pii_access"] });
  const { id } = await owner.post("/incidents", { title: "Open" });
  await owner.record(note((await owner.post("/incidents", { title: "hushprivate", private: true })).id, "hushinside"));
  await owner.record(
    note(id, "hushrestricted", { imvisibility: "restricted" }),
    note(id, "hushconfidential", { imvisibility: "confidential" }),
    note(id, "hushpii@example.org", { imdataclass: "pii" }),
    note(id, "hushphi@example.org", { imdataclass: "phi" }),
    note(id),
  );
  await settle();
  for (const hook of uncleared) {
    expect(hook.calls).toHaveLength(4);
    expect(marksIn(hook.text())).toEqual([]);
  }
  expect(marksIn(cleared.text())).toEqual(["hushpii", "hushrestricted"]);
});

it("gives a hook no more clearance than its author has, at each attempt", async () => {
  const admin = await invite(owner, "admin");
  const clearance = ["pii_access"];
  await owner.post(`/users/${admin.id}/grants`, { scope: "pii_access" });
  const hook = await hookUp(admin, { clearance }, (_, index) => (index === 0 ? 500 : 200));
  await owner.record(note(null, "hushpii@example.org", { imdataclass: "pii" }));
  await settle();
  await owner.delete(`/users/${admin.id}/grants/pii_access`);
  await owner.post(`/users/${admin.id}/actions/set_role`, { role: "viewer" });
  await settle(20_000);
  expect(hook.calls.map(({ text }) => marksIn(text))).toEqual([["hushpii"], []]);
  const key = await owner.withKey(["settings.manage"]);
  expect((await key.send("POST", "/hooks", { name: "More", handler: "log", clearance })).status).toBe(403);
  expect((await key.send("PATCH", hook.at, { config: { url: hook.url } })).status).toBe(403);
});

it("does not retry once the incident is private", async () => {
  const hook = await hookUp(owner, {}, () => 500);
  const { id } = await owner.post("/incidents", { title: "Break-in" });
  await settle();
  await owner.patch(`/incidents/${id}`, { private: true });
  await settle(20_000);
  expect(hook.calls).toHaveLength(1);
  expect(await hook.deliveries()).toMatchObject([{ status: "skipped" }]);
});

it("stores classified deliveries encrypted, and sends nothing that was erased", async () => {
  const hook = await hookUp(owner, { clearance: ["pii_access"] }, ({ text }) => [500, {}, text]);
  const personal = note(null, "hushwiped", { imdataclass: "pii" });
  await owner.record(personal);
  await settle();
  await settle(20_000);
  expect(await isStored("hushwiped")).toBe(false);
  await owner.post(`/timeline/events/${personal.id}/erase`, { reason: "Asked for" });
  expect(await query(node.databaseUrl, `select body from deliveries where hook_id = '${hook.id}'`)).toEqual([
    { body: null },
  ]);
  await settle(80_000);
  const attempts = hook.calls.filter((call) => call.json().id === personal.id);
  expect(attempts.map(({ text }) => marksIn(text))).toEqual([["hushwiped"], ["hushwiped"], []]);
});

it("shows and stores no secret or credential, even one that the endpoint echoes", async () => {
  const config = {
    auth: { type: "basic", username: "u", password: "hushpassword" },
    headers: { "X-Api-Key": "hushheader" },
  };
  const watcher = await hookUp(owner, { events: ["im.settings.*"] });
  const echo: Parameters<typeof listen>[0] = ({ url, headers }) => [401, {}, JSON.stringify({ url, headers })];
  const hook = await hookUp(owner, { path: "/?a=1&sig=hushquery", config }, echo);
  const chat = await hookUp(owner, { handler: "slack", path: "/services/hushpath" }, echo);
  const { secret } = await owner.post(`${hook.at}/rotate-secret`, { grace: "1h" });
  await owner.post("/incidents", { title: "Slow" });
  await settle();
  const paths = ["/hooks", hook.at, `${hook.at}/deliveries`, `${chat.at}/deliveries`, "/audit", "/timeline/events"];
  const shown = JSON.stringify([await Promise.all(paths.map((path) => owner.get(path))), node.logged, watcher.text()]);
  for (const word of [
    hook.secret,
    secret,
    btoa("u:hushpassword"),
    "hushpassword",
    "hushheader",
    "hushquery",
    "hushpath",
  ]) {
    expect.soft(shown.includes(word), word).toBe(false);
    expect.soft(await isStored(word), word).toBe(false);
  }
});

it("keeps credentials that are sent back as shown, but not for another origin", async () => {
  const hook = await hookUp(owner, { path: "/?token=q", config: { auth: { type: "bearer", token: "t" } } });
  const { config } = await owner.get(hook.at);
  await owner.patch(hook.at, { config });
  await owner.post(`${hook.at}/test`, {});
  expect(hook.calls).toMatchObject([{ url: "/?token=q", headers: { authorization: "Bearer t" } }]);
  for (const url of [(await listen()).url, `${config.url}&more=1`])
    expect((await owner.send("PATCH", hook.at, { config: { url } })).status).toBe(400);
});

it("hides the addresses in rules, and keeps them through an edit", async () => {
  const other = await listen(({ url }) => [200, {}, url]);
  const map = { webhook_url: `${other.url}/hushrule` };
  const rules = JSON.stringify({ rules: [{ match: { always: false }, actions: [{ type: "setval", map }] }] });
  const hook = await hookUp(owner, { config: { rules } });
  const { config } = await owner.get(hook.at);
  const edited = await owner.patch(hook.at, { config: { rules: config.rules.replace("false", "true") } });
  const tested = await owner.post(`${hook.at}/test`, {});
  expect(other.calls).toMatchObject([{ url: "/hushrule" }]);
  expect(marksIn(JSON.stringify([config, edited, tested, await owner.get("/hooks")]))).toEqual([]);
  const copy = await owner.send("POST", "/hooks", { name: "Copy", handler: "webhook", config });
  expect(copy.body.error.message).toContain("give the real value");
});

it("shows what a delivery sent only to those who may see it now", async () => {
  const admin = await invite(owner, "admin");
  const hook = await hookUp(owner, { clearance: ["pii_access"], events: ["im.note.add"] });
  const { id } = await owner.post("/incidents", { title: "Break-in" });
  const personal = note(id, "hushpii@example.org", { imdataclass: "pii" });
  await owner.record(personal);
  await settle();
  const [delivery] = await hook.deliveries();
  const at = `${hook.at}/deliveries/${delivery.id}`;
  const headers = { "content-type": hook.calls[0].headers["content-type"] };
  expect(await owner.get(at)).toEqual({ ...delivery, message: { headers, subject: null, body: hook.text() } });
  await owner.patch(hook.at, { clearance: [] });
  const uncleared = await owner.withKey(["settings.manage", "incidents.read"]);
  expect((await uncleared.get(at)).message).toBeNull();
  await owner.post(`/timeline/events/${personal.id}/erase`, { reason: "Asked for" });
  expect((await owner.get(at)).message).toBeNull();

  await owner.record(note(id));
  await settle();
  const plain = `${hook.at}/deliveries/${(await hook.deliveries())[0].id}`;
  const outsider = await admin.withKey(["settings.manage", "incidents.read"]);
  expect((await outsider.get(plain)).message.body).toBe(hook.calls[1].text);
  await owner.patch(`/incidents/${id}`, { private: true });
  expect((await outsider.get(plain)).message).toBeNull();
});

it("shows no ntfy topic in a delivery, even one that the hook no longer has", async () => {
  const hook = await hookUp(owner, { handler: "ntfy", path: "/hushtopic" });
  await owner.post("/incidents", { title: "Down" });
  await settle();
  expect(hook.calls[0].json().topic).toBe("hushtopic");
  await owner.patch(hook.at, { config: { url: (await owner.get(hook.at)).config.url.replace("[hidden]", "another") } });
  const { message } = await owner.get(`${hook.at}/deliveries/${(await hook.deliveries())[0].id}`);
  expect(JSON.parse(message.body).topic).toBe("[hidden]");
});
