import { authenticate, createKey, updateOrganisation } from "@incident-ledger/app";
import { afterAll, beforeAll, expect, it } from "vitest";
import { apiOf, invite, note, register, type User } from "./support/api.ts";
import { startNode, type TestNode, useNode } from "./support/node.ts";
import { DAY, iso, scheduleOf } from "./support/schedule.ts";

const node = useNode();
let second: TestNode;
beforeAll(async () => {
  second = await startNode({ variables: { DATABASE_URL: node.databaseUrl }, clock: node.clock });
});
afterAll(() => second.stop());

type Api = Pick<User, "send" | "get" | "token">;
const onSecond = ({ token }: Api) => apiOf(second, token);
const scopesOf = async (api: Api): Promise<string[]> => (await api.get("/me")).scopes.sort();
const statusOf = async (api: Api, method: string, path: string, body?: object) =>
  (await api.send(method, path, body)).status;
const setRole = (actor: Api, { id }: User, role: string) =>
  statusOf(actor, "POST", `/users/${id}/actions/set_role`, { role });

it("gives each role the scopes of the one before, and its own", async () => {
  const owner = await register(node);
  await owner.patch("/org", { delegations: { workflows_create: false, announcement_rules_create: false } });
  const held: string[] = [];
  for (const [role, added] of Object.entries({
    viewer: "incidents.read timeline.reader",
    user: "incidents.create incidents.respond timeline.writer timeline.exporter services.create oncall.override",
    admin: "settings.manage members.manage workflows.create announcementRules.create",
    owner: `incidents.globalAccess workflows.approvePrivate data.erase restricted_access confidential_access
      pii_access phi_access financial_access legal_hold_access`,
  })) {
    held.push(...added.split(/\s+/));
    expect(await scopesOf(await invite(owner, role)), role).toEqual(held.sort());
  }
});

it("lets an actor set a role only with at least the old one and the new one", async () => {
  const owner = await register(node);
  const [admin, member, target] = [
    await invite(owner, "admin"),
    await invite(owner, "member"),
    await invite(owner, "viewer"),
  ];
  const roles = ["viewer", "member", "admin", "owner"];
  for (const from of roles) {
    for (const to of roles) {
      expect(await setRole(owner, target, from)).toBe(200);
      expect(await setRole(member, target, to)).toBe(403);
      const allowed = from !== "owner" && to !== "owner";
      expect(await setRole(admin, target, to), `${from} to ${to}`).toBe(allowed ? 200 : 403);
      expect((await target.get("/me")).role).toBe(allowed ? to : from);
    }
  }
  expect(await statusOf(admin, "DELETE", `/org/members/${target.id}`)).toBe(403);
  expect(await setRole(owner, target, "chief")).toBe(400);
  expect(await setRole(await owner.withKey(["members.manage"]), member, "owner")).toBe(403);
  expect(await owner.post(`/users/${target.id}/actions/set_role`, { role: "user" })).toMatchObject({
    id: target.id,
    role: "member",
  });
});

it.each(["demote", "remove"])("keeps an owner when the last two %s themselves at once, on two nodes", async (how) => {
  const one = await register(node);
  const other = await invite(one, "owner");
  const leave = (api: Api, user: User) =>
    how === "demote" ? setRole(api, user, "admin") : statusOf(api, "DELETE", `/org/members/${user.id}`);
  const statuses = await Promise.all([leave(one, one), leave(onSecond(other), other)]);
  expect([...statuses].sort()).toEqual([how === "demote" ? 200 : 204, 409]);
  const members = await (statuses[0] === 409 ? one : other).all("/org/members", "members");
  expect(members.filter(({ role }) => role === "owner")).toHaveLength(1);
});

it("grants and withdraws only what the granter holds", async () => {
  const owner = await register(node);
  const [admin, viewer] = [await invite(owner, "admin"), await invite(owner, "viewer")];
  const grants = `/users/${viewer.id}/grants`;
  expect(await statusOf(admin, "POST", grants, { scope: "pii_access" })).toBe(403);
  expect(await statusOf(owner, "POST", grants, { scope: "everything" })).toBe(400);
  await owner.post(grants, { scope: "pii_access" });
  expect((await owner.post(grants, { scope: "pii_access" })).grants).toEqual(["pii_access"]);
  expect(await scopesOf(onSecond(viewer))).toContain("pii_access");
  expect(await statusOf(admin, "DELETE", `${grants}/pii_access`)).toBe(403);
  expect(await statusOf(owner, "DELETE", `${grants}/incidents.read`)).toBe(404);
  await owner.delete(`${grants}/pii_access`);
  expect(await scopesOf(onSecond(viewer))).toEqual(["incidents.read", "timeline.reader"]);
});

it("delegates creating to members at first, and private approval only at an owner's word", async () => {
  const owner = await register(node);
  const [admin, member] = [await invite(owner, "admin"), await invite(owner, "member")];
  expect(await scopesOf(member)).toEqual(expect.arrayContaining(["workflows.create", "announcementRules.create"]));
  await admin.patch("/org", { delegations: { workflows_create: false } });
  expect(await scopesOf(member)).not.toContain("workflows.create");
  expect(await scopesOf(member)).toContain("announcementRules.create");
  const approval = (workflows_approve_private: boolean) => ({ delegations: { workflows_approve_private } });
  expect(await statusOf(admin, "PATCH", "/org", approval(true))).toBe(403);
  await owner.patch("/org", approval(true));
  expect(await scopesOf(admin)).toContain("workflows.approvePrivate");
  expect(await scopesOf(member)).not.toContain("workflows.approvePrivate");
  expect(await statusOf(admin, "PATCH", "/org", approval(false))).toBe(403);
});

it("shrinks and ends a personal key with its maker, at once on every node, while an organisation's key lasts", async () => {
  const owner = await register(node);
  const admin = await invite(owner, "admin");
  const scopes = ["timeline.reader", "timeline.writer"];
  const [personal, lasting] = [
    onSecond(await admin.withKey(scopes)),
    onSecond(await admin.withKey(scopes, { owner: "org" })),
  ];
  const appends = () =>
    Promise.all([onSecond(admin), personal, lasting].map(async (api) => (await api.append(note("A"))).status));
  expect(await appends()).toEqual([201, 201, 201]);
  await setRole(owner, admin, "viewer");
  expect(await appends()).toEqual([403, 403, 201]);
  expect(await scopesOf(personal)).toEqual(["timeline.reader"]);
  expect(await statusOf(admin, "POST", "/api-keys", { name: "k", scopes: ["timeline.reader"], owner: "org" })).toBe(
    403,
  );
  await owner.delete(`/org/members/${admin.id}`);
  expect(await appends()).toEqual([401, 401, 201]);
  expect(await statusOf(apiOf(second), "POST", "/auth/refresh", admin.session)).toBe(401);
  expect(await owner.all("/users", "users")).toEqual([{ id: owner.id, name: owner.session.user.name }]);
  await owner.delete(`/api-keys/${(await lasting.get("/me")).id}`);
  expect(await appends()).toEqual([401, 401, 401]);
});

it("lets no request that began before a demotion make a lasting key or change the organisation", async () => {
  const owner = await register(node);
  const admin = await invite(owner, "admin");
  const caller = await authenticate(node.app, admin.token);
  await setRole(owner, admin, "member");
  const refused = { code: "forbidden" };
  await expect(
    createKey(node.app, caller, { name: "k", scopes: ["timeline.reader"], owner: "org" }),
  ).rejects.toMatchObject(refused);
  await expect(updateOrganisation(node.app, caller, { name: "Late" })).rejects.toMatchObject(refused);
});

it("lists every change with who made it, newest first, and no secret", async () => {
  const owner = await register(node);
  const admin = await invite(owner, "admin");
  const key = await admin.withKey(["settings.manage"]);
  await key.patch("/org", { name: "Renamed" });
  await admin.post("/org/teams", { name: "Storage" });
  await owner.post(`/users/${admin.id}/grants`, { scope: "pii_access" });
  await setRole(owner, admin, "member");
  const events = await owner.all("/audit?limit=3", "events");
  expect(events.map(({ kind, action, principal }) => [`${kind} ${action}`, principal.id]).reverse()).toEqual([
    ["org create", owner.id],
    ["member create", owner.id],
    ["escalation_policy create", owner.id],
    ["invitation create", owner.id],
    ["invitation delete", admin.id],
    ["member create", admin.id],
    ["api_key create", admin.id],
    ["org update", key.keyId],
    ["team create", admin.id],
    ["member update", owner.id],
    ["member update", owner.id],
  ]);
  expect(events[0]).toMatchObject({ actor: owner.email, data: { id: admin.id, role: "member" } });
  expect(JSON.stringify(events)).not.toMatch(/il[ikr]_|argon2/);
});

it("lists changes of rotas and maintenance among them, also of a deleted schedule", async () => {
  const owner = await register(node);
  const [start, end] = [Date.now() + DAY, Date.now() + 2 * DAY];
  const schedule = await scheduleOf(owner);
  await schedule.layer([owner]);
  await owner.post("/org/services", { name: "db" });
  const override = await schedule.override(owner, start, end);
  await owner.post("/maintenances", {
    name: "Upgrade",
    service_ids: ["db"],
    start_time: iso(start),
    end_time: iso(end),
  });
  await owner.delete(`${schedule.path}/overrides/${override.id}`);
  await owner.delete(schedule.path);
  const events = await owner.all("/audit?limit=2", "events");
  expect(events.map(({ kind, action }) => `${kind} ${action}`).slice(0, -3)).toEqual([
    "schedule delete",
    "override delete",
    "maintenance create",
    "override create",
    "service create",
    "layer create",
    "schedule create",
  ]);
  expect(events[1]).toMatchObject({ actor: owner.email, data: { id: override.id, schedule_id: schedule.id } });
  expect(await owner.get("/audit")).toEqual({ events, next_cursor: null });
});
