import { times } from "@incident-ledger/ledger/testing";
import { expect, it, onTestFinished } from "vitest";
import { apiOf, invite, note, register, type User } from "./support/api.ts";
import { startNode, useNode } from "./support/node.ts";

const node = useNode();

/** The same user, on each of two nodes in turn. */
async function onTwoNodes(user: User) {
  const second = await startNode({ roles: "api", variables: { DATABASE_URL: node.databaseUrl } });
  onTestFinished(() => second.stop());
  return (n: number) => (n % 2 ? user : apiOf(second, user.token));
}

it("declares with defaults, and takes the team from the service", async () => {
  const user = await register(node);
  const team = await user.post("/org/teams", { name: "Payments" });
  const service = await user.post("/org/services", { name: "Checkout", team_id: "Payments" });
  const { status, body } = await user.send("POST", "/services/checkout/incidents", { title: "Down" });
  expect(status).toBe(201);
  expect(body).toMatchObject({
    id: "INC-1",
    number: 1,
    severity: "SEV-UNKNOWN",
    urgency: "high",
    status: "triggered",
    phase: "investigating",
    service_id: service.id,
    team_id: team.id,
    declared: true,
    version: 1,
  });
  expect(await user.get("/incidents/inc-1")).toEqual(body);
  expect((await user.send("POST", "/services/nothing/incidents", { title: "Down" })).status).toBe(404);
  for (const [field, value] of Object.entries({
    title: " ",
    severity: "SEV-9",
    urgency: "now",
    service_id: "nothing",
    phase: "resolved",
  }))
    expect((await user.send("POST", "/incidents", { title: "Down", [field]: value })).body.error).toMatchObject({
      code: "validation_error",
      details: { field },
    });
});

it("takes service for service_id", async () => {
  const user = await register(node);
  const checkout = await user.post("/org/services", { name: "Checkout" });
  const search = await user.post("/org/services", { name: "Search" });
  expect((await user.post("/incidents", { title: "Down", service: "checkout" })).service_id).toBe(checkout.id);
  const patched = async (patch: object) => (await user.patch("/incidents/INC-1", patch)).service_id;
  expect(await patched({ service: "Search" })).toBe(search.id);
  expect(await patched({ title: "Slow" })).toBe(search.id);
  expect(await patched({ service: "Search", service_id: "Checkout" })).toBe(checkout.id);
  expect(await patched({ service: null })).toBeNull();
  const { body } = await user.send("POST", "/incidents", { title: "Down", service: "Chekout" });
  expect(body.error.message).toContain("service names no service");
});

it("patches fields but not the status, and nothing once cancelled", async () => {
  const user = await register(node);
  await user.post("/incidents", { title: "Slow", description: "Cards" });
  const patched = await user.patch("/incidents/INC-1", { severity: 1, description: null, assignee_id: user.email });
  expect(patched).toMatchObject({
    title: "Slow",
    severity: "SEV-1",
    description: null,
    assignee_id: user.id,
    version: 2,
  });
  expect(await user.patch("/incidents/INC-1", { severity: "SEV-1" })).toEqual(patched);
  expect((await user.send("PATCH", "/incidents/INC-1", { status: "resolved" })).status).toBe(400);
  await user.post("/incidents/INC-1/cancel");
  expect((await user.send("PATCH", "/incidents/INC-1", { title: "Late" })).body.error.code).toBe("incident_closed");
});

it("hides a deleted incident, and does not reuse its number", async () => {
  const user = await register(node);
  await user.post("/incidents", { title: "Mistake" });
  expect((await (await user.withKey(["incidents.respond"])).send("DELETE", "/incidents/INC-1")).status).toBe(403);
  expect((await user.send("DELETE", "/incidents/INC-1")).status).toBe(204);
  for (const path of ["", "?at=2999-01-01", "/timeline", "/timeline/export?format=json"])
    expect((await user.send("GET", `/incidents/INC-1${path}`)).status, path).toBe(404);
  expect((await user.send("POST", "/incidents/INC-1/resolve")).status).toBe(404);
  await user.post("/incidents", { title: "Real" });
  expect((await user.get("/incidents")).incidents).toMatchObject([{ id: "INC-2" }]);
});

it("lists what a user took part in, and what is theirs to do", async () => {
  const owner = await register(node);
  const user = await invite(owner, "admin");
  for (const title of ["Commented", "Acknowledged", "Resolved", "Untouched"]) await owner.post("/incidents", { title });
  await user.post("/incidents/INC-1/comment", { content: "Seen" });
  for (const path of ["INC-2/acknowledge", "INC-3/acknowledge", "INC-3/resolve"]) await user.post(`/incidents/${path}`);
  const numbers = async (list: string) =>
    (await owner.all(`/users/${user.id}/${list}`, "incidents")).map(({ number }) => number);
  expect(await numbers("incidents")).toEqual([3, 2, 1]);
  expect(await numbers("assignments")).toEqual([2]);
  expect(await numbers("assignments?status=resolved")).toEqual([]);
  expect((await (await register(node)).send("GET", `/users/${user.id}/incidents`)).status).toBe(404);
});

it("numbers without gap or repeat on two nodes, around the ids that producers took", async () => {
  const user = await register(node);
  const on = await onTwoNodes(user);
  await user.record(note("INC-2"), note("inc-5"), note("INC-900"));
  const made = await Promise.all(times(12, (n) => on(n).post("/incidents", { title: `Race ${n}` })));
  expect(made.map(({ number }) => number).sort((a, b) => a - b)).toEqual([1, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14]);
});

it("lets the first write win a race for an Idempotency-Key, or for a version", async () => {
  const user = await register(node);
  const on = await onTwoNodes(user);
  const race = (path: string, body: (n: number) => object) =>
    Promise.all(times(6, (n) => on(n).send("POST", path, body(n), { "idempotency-key": "once" })));
  const words = (n: number) => ({
    title: `T${n}`,
    content: `C${n}`,
    body: `B${n}`,
    visibility: "internal",
    status_change: "resolved",
  });
  for (const path of ["/incidents", "/incidents/INC-1/comment", "/incidents/INC-1/updates"]) {
    const answers = await race(path, (n) => ({ ...words(n), ...(!path.endsWith("updates") && { visibility: null }) }));
    expect(answers.map(({ status }) => status).sort(), path).toEqual([200, 200, 200, 200, 200, 201]);
    expect(new Set(answers.map(({ body }) => JSON.stringify({ ...body, url: null }))).size, path).toBe(1);
  }
  const closes = await race("/incidents/INC-1/transition", () => ({ to_status: "closed", version: 2 }));
  expect(closes.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409, 409]);
  expect((await user.post("/incidents", { title: "Next" })).id).toBe("INC-2");
});

it("takes commands during a flood of notes", async () => {
  const user = await register(node);
  await user.post("/incidents", { title: "Noisy" });
  let flooding = true;
  const flood = times(4, async () => {
    while (flooding) await user.record(...times(10, () => note("INC-1")));
  });
  const commands = async () => {
    for (const [n, to_status] of ["acknowledged", "mitigated", "resolved", "closed"].entries())
      await user.post("/incidents/INC-1/transition", { to_status, version: n + 1 });
  };
  await Promise.all([...flood, commands().finally(() => (flooding = false))]);
  expect(await user.get("/incidents/INC-1")).toMatchObject({ status: "closed", version: 5 });
});

it("takes me for the caller wherever it takes a member", async () => {
  const user = await register(node);
  const other = await invite(user, "member");
  const { id, assignee_id } = await user.post("/incidents", { title: "Down", assignee_id: "me" });
  expect(assignee_id).toBe(user.id);
  expect((await other.patch(`/incidents/${id}`, { owner_id: "me" })).owner_id).toBe(other.id);
  expect((await other.post(`/incidents/${id}/members`, { user_id: "me" })).id).toBe(other.id);
  const move = { to_status: "resolved", assignee_id: "me" };
  expect((await other.post(`/incidents/${id}/transition`, move)).assignee_id).toBe(other.id);
  const key = await user.withKey(["incidents.create"], { owner: "org" });
  expect((await key.send("POST", "/incidents", { title: "Down", assignee_id: "me" })).status).toBe(400);
});

it("takes null for any field of a declaration but its title, and says how a number is written", async () => {
  const user = await register(node);
  const fields = "description severity urgency phase service_id affected_service_ids tags private visibility".split(
    " ",
  );
  const nulls = Object.fromEntries(fields.map((field) => [field, null]));
  expect(await user.post("/incidents", { title: "Down", ...nulls })).toMatchObject({
    severity: "SEV-UNKNOWN",
    urgency: "high",
    phase: "investigating",
    tags: [],
    private: false,
  });
  await expect(user.get("/incidents/1")).rejects.toThrow("written as INC-1");
});
