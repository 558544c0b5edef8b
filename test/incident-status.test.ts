import { expect, it } from "vitest";
import { apiOf, event, invite, register, type User } from "./support/api.ts";
import { useNode } from "./support/node.ts";

const node = useNode();
const TABLE: Record<string, string[]> = {
  triggered: ["acknowledged", "resolved"],
  acknowledged: ["mitigated", "resolved", "closed"],
  mitigated: ["resolved", "closed"],
  resolved: ["closed"],
  closed: [],
  cancelled: [],
};
const VERBS: Record<string, string> = {
  acknowledged: "acknowledge",
  mitigated: "mitigate",
  resolved: "resolve",
  closed: "close",
  cancelled: "cancel",
};

async function incidentIn(user: User, status: string) {
  const { id } = await user.post("/incidents", { title: "Checkout fails" });
  if (VERBS[status]) await user.record(event(`im.incident.${VERBS[status]}`, id));
  return `/incidents/${id}`;
}

it.each(Object.entries(TABLE))("moves from %s to %j and nowhere else", async (from, valid) => {
  const user = await register(node);
  for (const to_status of Object.keys(TABLE)) {
    expect(
      await user.send("POST", `${await incidentIn(user, from)}/transition`, { to_status }),
      to_status,
    ).toMatchObject(
      valid.includes(to_status)
        ? { status: 200, body: { status: to_status, [`${to_status}_at`]: expect.any(String) } }
        : { status: 400, body: { error: { code: "invalid_transition", details: { valid_transitions: valid } } } },
    );
  }
});

// From triggered, acknowledged, mitigated, resolved, closed and cancelled. "=" is 200 with no event.
it.each([
  ["acknowledge", "acknowledged = = = = ="],
  ["resolve", "resolved resolved resolved = = incident_closed"],
  ["cancel", "cancelled cancelled cancelled = = ="],
  ["unacknowledge", "= triggered = = incident_closed incident_closed"],
])("answers %s from every status", async (action, expected) => {
  const user = await register(node);
  const outcomes = [];
  for (const from of Object.keys(TABLE)) {
    const path = await incidentIn(user, from);
    const before = await user.get(path);
    const { body } = await user.send("POST", `${path}/${action}`);
    outcomes.push(body.error?.code ?? (body.version === before.version ? "=" : body.status));
  }
  expect(outcomes.join(" ")).toBe(expected);
});

it("counts changes and not notes, and refuses a stale version", async () => {
  const user = await register(node);
  const path = await incidentIn(user, "triggered");
  await user.post(`${path}/comment`, { content: "Looking" });
  await user.post(`${path}/updates`, { body: "Looking", visibility: "internal" });
  expect((await user.post(`${path}/transition`, { to_status: "acknowledged", version: 1 })).version).toBe(2);
  const stale = { status: 409, body: { error: { code: "version_conflict" } } };
  expect(await user.send("POST", `${path}/transition`, { to_status: "resolved", version: 1 })).toMatchObject(stale);
  expect(await user.send("PATCH", path, { title: "Down", version: 1 })).toMatchObject(stale);
});

it.each([[["acknowledged", "resolved", "closed"]], [["resolved"]], [["acknowledged", "closed"]]])(
  "PUT status goes through %j with a key",
  async (steps) => {
    const user = await register(node);
    const path = await incidentIn(user, "triggered");
    const key = { "x-api-key": (await user.withKey(["incidents.respond"])).token as string };
    for (const status of steps) {
      const { success, data } = await apiOf(node).put(`${path}/status`, { status, note: `Now ${status}` }, key);
      expect({ success, ...data }).toMatchObject({
        success: true,
        incident: { status, assignee_id: user.id, check_id: null, failure_count: 0, notification_sent: false },
        recovery_time_seconds: data.incident.resolved_at && expect.any(Number),
      });
    }
    expect((await user.timeline("INC-1")).slice(1).map(({ content }) => content)).toEqual(
      steps.map((status) => `Now ${status}`),
    );
  },
);

it.each([
  ["open", "closed", ["acknowledged", "resolved"], "Valid transitions: acknowledged, resolved"],
  ["open", "open", ["acknowledged", "resolved"], "Valid transitions: acknowledged, resolved"],
  ["acknowledged", "open", ["resolved", "closed"], "Valid transitions: resolved, closed"],
  ["closed", "open", [], "Incident is in final state and cannot be modified."],
])("PUT status refuses %s to %s", async (fromStatus, toStatus, validTransitions, why) => {
  const user = await register(node);
  const { status, body } = await user.send("PUT", `${await incidentIn(user, fromStatus)}/status`, { status: toStatus });
  const message = `Cannot transition incident from '${fromStatus}' to '${toStatus}'. ${why}`;
  expect([status, body]).toEqual([
    400,
    {
      success: false,
      error: { code: "VALIDATION_ERROR", message, details: { fromStatus, toStatus, validTransitions } },
    },
  ]);
});

it("PUT status keeps its envelope for every refusal, and takes an assignee", async () => {
  const user = await register(node);
  const path = `${await incidentIn(user, "triggered")}/status`;
  const refused = (status: number, code: string) => ({ status, body: { success: false, error: { code } } });
  for (const body of [
    {},
    { status: "done" },
    { status: "resolved", note: "x".repeat(501) },
    { status: "resolved", assignee_id: "nobody" },
  ])
    expect(await user.send("PUT", path, body)).toMatchObject(refused(400, "VALIDATION_ERROR"));
  expect(await user.raw("PUT", path, {}, "{")).toMatchObject(refused(400, "VALIDATION_ERROR"));
  expect(await apiOf(node).send("PUT", path, { status: "resolved" })).toMatchObject(refused(401, "NOT_AUTHORIZED"));
  expect(await (await register(node)).send("PUT", path, { status: "resolved" })).toMatchObject(
    refused(404, "NOT_FOUND"),
  );
  const { id } = await invite(user, "admin");
  expect(
    (await user.put(path, { status: "resolved", note: "🔥".repeat(500), assignee_id: id })).data.incident.assignee_id,
  ).toBe(id);
});
