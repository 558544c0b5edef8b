import { describe, expect, it } from "vitest";
import { event, type User } from "./support/api.ts";
import { StillClock, usePaging } from "./support/paging.ts";

const { node, replies, settle, expectPages, contact, organisation, person, policy } = usePaging(
  undefined,
  new StillClock(),
);

/** An organisation whose policy pages ana, and five minutes later bo. */
async function twoLevels(more: object = {}) {
  const owner = await organisation();
  const [ana, bo] = await Promise.all([person(owner, "ana"), person(owner, "bo")]);
  await policy(owner, [[ana], [bo]], more);
  return { owner, ana, bo };
}

async function declare(user: User, more: object = {}) {
  return `/incidents/${(await user.post("/incidents", { title: "Checkout is down", ...more })).id}`;
}

async function story(user: User, family = /^im\.(escalation|page)\./) {
  return (await user.timeline("INC-1"))
    .filter(({ event_type }) => family.test(event_type))
    .map(({ event_type, data }) => data.title ?? event_type);
}

describe("a policy", () => {
  it("is at first the default, which pages the owners", async () => {
    await declare(await organisation());
    await expectPages(["owner INC-1"]);
    await expectPages([], "14m");
    await expectPages(["owner INC-1"], "1m");
  });

  it("climbs, repeats, and records that nobody answered", async () => {
    const { owner } = await twoLevels({ repeat: 1 });
    const at = await declare(owner);
    await expectPages(["ana INC-1"]);
    await expectPages([], "4m");
    await expectPages(["bo INC-1"], "1m");
    await expectPages(["ana INC-1"], "5m");
    await expectPages(["bo INC-1"], "5m");
    await expectPages([], "5m");
    await expectPages([], "1d");
    const round = ["Level 1: paging ana", "Paged ana by webhook", "im.escalation.timeout"];
    round.push("Level 2: paging bo", "Paged bo by webhook", "im.escalation.timeout");
    expect(await story(owner)).toEqual([...round, ...round, "im.escalation.drop"]);
    expect(await owner.get(at)).toMatchObject({ status: "triggered", version: 1 });
  });

  it("is the service's, or without one the team's, and pages a person once however often it names them", async () => {
    const { owner, ana, bo } = await twoLevels();
    const team = await owner.post("/org/teams", { name: "Payments", member_ids: [ana.id, bo.id] });
    const targets = [
      { type: "team", id: team.id },
      { type: "user", id: bo.id },
    ];
    const { id } = await owner.post("/escalation-policies", { name: "All hands", levels: [{ targets }] });
    await owner.patch(`/org/teams/${team.id}`, { escalation_policy_id: id });
    const service = await owner.post("/org/services", { name: "checkout", escalation_policy_id: id });
    await declare(owner, { service_id: service.id });
    await declare(owner, { team_id: team.id });
    await declare(owner);
    await expectPages(["ana INC-1", "bo INC-1", "ana INC-2", "bo INC-2", "ana INC-3"]);
    expect((await owner.send("DELETE", `/escalation-policies/${id}`)).status).toBe(409);
  });

  it("refuses what could page nobody, and names the cause", async () => {
    const owner = await organisation();
    const targets = [{ type: "user", id: owner.id }];
    for (const [levels, cause] of [
      [[], "at least one level"],
      [[{ targets: [] }], "at least one level"],
      [[{ targets, timeout: "0s" }], "timeout"],
      [[{ targets: [{ type: "robot", id: owner.id }] }], "user, schedule, team"],
      [[{ targets: [{ type: "schedule", id: "nowhere" }] }], "nowhere"],
    ] as const) {
      const { status, text } = await owner.send("POST", "/escalation-policies", { name: "Bad", levels });
      expect([status, text]).toEqual([400, expect.stringContaining(cause)]);
    }
  });

  it("skips a member who has left, and can still be edited", async () => {
    const { owner, ana } = await twoLevels();
    await owner.delete(`/org/members/${ana.id}`);
    await declare(owner);
    await expectPages(["bo INC-1"]);
    const at = `/escalation-policies/${(await owner.get("/org")).default_escalation_policy_id}`;
    const { levels } = await owner.patch(at, { repeat: 1 });
    expect((await owner.send("PATCH", at, { levels })).status).toBe(200);
  });
});

describe("a schedule", () => {
  async function schedule(owner: User) {
    const { id } = await owner.post("/oncall/schedules", { name: "Primary", timezone: "UTC" });
    return { type: "schedule", id };
  }

  it("pages whoever owns it when its level is reached", async () => {
    const { owner, ana, bo } = await twoLevels();
    const primary = await schedule(owner);
    const layer = await owner.post(`/oncall/schedules/${primary.id}/layers`, {
      name: "Weekly",
      rotation_type: "weekly",
      rotation_length_days: 7,
      handoff_time: "09:00",
      effective_from: "2020-01-06T09:00:00Z",
      participant_ids: [ana.id],
    });
    const minutesOn = (minutes: number) => new Date(node.clock.now().getTime() + minutes * 60_000).toISOString();
    const cover = { layer_id: layer.id, user_id: bo.id, start_time: minutesOn(3), end_time: minutesOn(60) };
    await owner.post(`/oncall/schedules/${primary.id}/overrides`, cover);
    await policy(owner, [[primary], [primary]]);
    expect((await owner.get(await declare(owner))).owner_id).toBe(ana.id);
    await expectPages(["ana INC-1"]);
    await expectPages(["bo INC-1"], "5m");
  });

  it("with nobody on call is skipped at once", async () => {
    const { owner, bo } = await twoLevels();
    await policy(owner, [[await schedule(owner)], [bo]]);
    await declare(owner);
    await expectPages(["bo INC-1"]);
    expect(await story(owner)).toEqual([
      "Level 1 Skipped: nobody to page",
      "Level 2: paging bo",
      "Paged bo by webhook",
    ]);
  });

  it("with nobody on call, and no other level, leaves it to the owners", async () => {
    const owner = await organisation();
    await policy(owner, [[await schedule(owner)]]);
    await declare(owner);
    await expectPages(["owner INC-1"]);
    await expectPages([], "5m");
    expect((await story(owner)).at(-1)).toBe("im.escalation.drop");
  });
});

describe("answering", () => {
  it.each(["acknowledge", "resolve", "cancel"])("by %s between two contacts stops all pages", async (verb) => {
    const { owner, ana } = await twoLevels();
    await contact(ana, "ana-later", { delay: "2m" });
    const [first, second] = [await declare(owner), await declare(owner)];
    await expectPages(["ana INC-1", "ana INC-2"]);
    await expectPages([], "1m");
    await ana.post(`${first}/${verb}`, {});
    await expectPages(["ana-later INC-2"], "1m");
    await ana.post(`${second}/${verb}`, {});
    await expectPages([], "1h");
  });

  it("just after the incident resolved leaves it resolved, and starts no timer", async () => {
    const { owner, ana } = await twoLevels({ ack_timeout: "10m" });
    const at = await declare(owner);
    const [page] = await expectPages(["ana INC-1"]);
    await owner.post(`${at}/resolve`, {});
    expect((await ana.post(`${at}/acknowledge`, {})).status).toBe("resolved");
    const answer = await fetch(page.json().data.acknowledge_url, { method: "POST" });
    expect(await answer.text()).toContain("Nothing to acknowledge");
    await expectPages([], "1h");
    expect(await story(owner, /acknowledge/)).toEqual([]);
  });

  it("and then forgetting starts the policy again after ack_timeout", async () => {
    const { owner, ana } = await twoLevels({ ack_timeout: "30m" });
    const at = await declare(owner);
    await expectPages(["ana INC-1"]);
    await ana.post(`${at}/acknowledge`, {});
    await expectPages([], "29m");
    await expectPages(["ana INC-1"], "1m");
    expect((await owner.get(at)).status).toBe("triggered");
    await expectPages(["bo INC-1"], "5m");
    await ana.post(`${at}/acknowledge`, {});
    await ana.post(`${at}/transition`, { to_status: "mitigated" });
    await expectPages([], "1h");
  });

  it.each([null, "7d"])("and then changing ack_timeout from %s counts from the acknowledgement", async (before) => {
    const { owner, ana, bo } = await twoLevels({ ack_timeout: before });
    const at = await declare(owner);
    await expectPages(["ana INC-1"]);
    await ana.post(`${at}/acknowledge`, {});
    await expectPages([], "20m");
    await policy(owner, [[ana], [bo]], { ack_timeout: "30m" });
    await expectPages([], "9m");
    await expectPages(["ana INC-1"], "1m");
  });

  it("elsewhere times out once, though the events arrive out of order or from a clock that is ahead", async () => {
    const { owner } = await twoLevels({ ack_timeout: "30m" });
    const dated = (verb: string, id: string, minutes: number) =>
      event(`im.incident.${verb}`, id, { time: new Date(node.clock.now().getTime() + minutes * 60_000).toISOString() });
    await owner.record(
      dated("declare", "EXT-1", -3),
      dated("acknowledge", "EXT-1", 0),
      dated("unacknowledge", "EXT-1", -1),
    );
    await owner.record(dated("declare", "EXT-2", 0), dated("acknowledge", "EXT-2", 45));
    await expectPages([], "29m");
    await expectPages(["ana EXT-1", "ana EXT-2"], "1m");
  });

  it("and taking it back revives no page of the first run", async () => {
    const { owner, ana } = await twoLevels();
    await contact(ana, "ana-later", { delay: "2m" });
    const at = await declare(owner);
    await expectPages(["ana INC-1"]);
    await ana.post(`${at}/acknowledge`, {});
    await settle("1m");
    await ana.post(`${at}/unacknowledge`, {});
    await expectPages(["ana INC-1"]);
    await expectPages([], "1m");
    await expectPages(["ana-later INC-1"], "1m");
  });
});

describe("contacts", () => {
  it("go on when the first fails, which is retried within seconds and is on the timeline", async () => {
    const { owner, ana } = await twoLevels();
    await contact(ana, "ana-later", { delay: "1m" });
    replies.set("ana", 503);
    await declare(owner);
    await settle();
    await settle("1s");
    replies.delete("ana");
    const [page] = await expectPages(["ana INC-1", "ana INC-1", "ana INC-1"], "3s");
    await expectPages(["ana-later INC-1"], "1m");
    const [failed, paged] = ["Could not page ana by webhook", "Paged ana by webhook"];
    expect(await story(owner, /page/)).toEqual([failed, failed, paged, paged]);
    const events = await owner.timeline("INC-1");
    expect(events.find(({ event_type }) => event_type === "im.page.fail").data).toMatchObject({
      message: "The endpoint answered 503",
      will_retry: true,
    });
    expect(events.find(({ event_type }) => event_type === "im.page.send").id).toBe(page.headers["webhook-id"]);
  });

  it("that keep failing are given up, and the next level is paged on time", async () => {
    const { owner } = await twoLevels();
    replies.set("ana", 500);
    await declare(owner);
    for (const wait of [0, "1s", "3s", "10s", "30s", "1m"]) await settle(wait);
    await expectPages(Array(7).fill("ana INC-1"), "2m");
    await expectPages(["bo INC-1"], "76s");
    const failures = (await owner.timeline("INC-1")).filter(({ event_type }) => event_type === "im.page.fail");
    expect(failures.at(-1).data).toMatchObject({ attempt: 7, will_retry: false });
  });

  it("are left out, visibly, if they are for another urgency or have been deleted", async () => {
    const { owner, ana } = await twoLevels();
    await contact(ana, "ana-siren", { urgencies: ["critical"] });
    const lost = await contact(ana, "ana-lost", { delay: "1m" });
    await declare(owner);
    await declare(owner, { urgency: "critical" });
    await expectPages(["ana INC-1", "ana INC-2", "ana-siren INC-2"]);
    await ana.delete(`/users/${ana.id}/contacts/${lost.id}`);
    await expectPages([], "1m");
    const skips = (await owner.timeline("INC-1")).filter(({ event_type }) => event_type === "im.page.skip");
    expect(skips.map(({ data }) => data.message)).toEqual([
      "The contact is not for this urgency.",
      "The contact has been deleted.",
    ]);
  });
});

describe("a responder", () => {
  it("escalates to the next level, even after an acknowledgement, and from the last to the first", async () => {
    const { owner, ana } = await twoLevels();
    const at = await declare(owner);
    await expectPages(["ana INC-1"]);
    await ana.post(`${at}/acknowledge`, {});
    expect((await ana.post(`${at}/escalate`, {})).status).toBe("triggered");
    await expectPages(["bo INC-1"]);
    await ana.post(`${at}/escalate`, {});
    await expectPages(["ana INC-1"]);
  });

  it("escalates before anyone has been paged, and both levels are", async () => {
    const { owner } = await twoLevels();
    const alone = await organisation();
    for (const user of [owner, alone]) await user.post(`${await declare(user)}/escalate`, {});
    await expectPages(["ana INC-1", "bo INC-1", "owner INC-1"]);
    await expectPages([], "5m");
  });

  it("rejects, and the next level is paged once all have, a viewer too", async () => {
    const { owner, ana, bo } = await twoLevels();
    const cy = await person(owner, "cy", "viewer");
    await contact(ana, "ana-later", { delay: "1m" });
    await policy(owner, [[ana, cy], [bo]]);
    const at = await declare(owner);
    await expectPages(["ana INC-1", "cy INC-1"]);
    expect((await bo.send("POST", `${at}/reject`, {})).body.error.code).toBe("not_paged");
    await ana.post(`${at}/reject`, {});
    await ana.post(`${at}/reject`, {});
    await expectPages([], "1m");
    await cy.post(`${at}/reject`, { note: "On a train" });
    await expectPages(["bo INC-1"]);
    await bo.post(`${at}/reject`, {});
    await expectPages([]);
    expect((await story(owner)).at(-1)).toBe("im.escalation.drop");
  });

  it("hands off, and the policy starts again unless that is acknowledged", async () => {
    const { owner, ana, bo } = await twoLevels();
    const at = await declare(owner);
    await expectPages(["ana INC-1"]);
    await ana.post(`${at}/acknowledge`, {});
    const handedOff = await ana.post(`${at}/handoff`, { user_id: bo.id });
    expect(handedOff).toMatchObject({ status: "triggered", assignee_id: bo.id });
    await expectPages(["bo INC-1"]);
    await expectPages(["ana INC-1"], "5m");
  });

  it("hands off a mitigated incident with one page, and with none for a handoff that was answered already", async () => {
    const { owner, ana, bo } = await twoLevels();
    const at = await declare(owner);
    await owner.post(`${at}/handoff`, { user_id: bo.id });
    await bo.post(`${at}/acknowledge`, {});
    await bo.post(`${at}/transition`, { to_status: "mitigated" });
    await expectPages([]);
    await bo.post(`${at}/handoff`, { user_id: ana.id });
    await expectPages(["ana INC-1"]);
    await expectPages([], "1h");
  });

  it.each([false, true])("snoozes, acknowledged: %s, and paging starts again at the end", async (acknowledged) => {
    const { owner, ana } = await twoLevels({ ack_timeout: "10m" });
    await contact(ana, "ana-later", { delay: "1m" });
    const at = await declare(owner);
    await expectPages(["ana INC-1"]);
    if (acknowledged) await ana.post(`${at}/acknowledge`, {});
    await ana.post(`${at}/snooze`, { duration: "1h" });
    await expectPages([], "59m");
    await expectPages(["ana INC-1"], "1m");
    expect((await owner.get(at)).status).toBe("triggered");
  });

  it("is told why a command is refused", async () => {
    const { owner, bo } = await twoLevels();
    const viewer = await person(owner, "cy", "viewer");
    const at = await declare(owner, { urgency: "silent" });
    const statusOf = async (user: User, verb: string, body = {}) =>
      (await user.send("POST", `${at}/${verb}`, { user_id: bo.id, duration: "1h", ...body })).status;
    expect(await statusOf(owner, "snooze", { duration: "soon" })).toBe(400);
    expect(await statusOf(owner, "handoff", { user_id: (await organisation()).id })).toBe(400);
    for (const verb of ["escalate", "reject", "handoff", "snooze"]) expect(await statusOf(viewer, verb)).toBe(403);
    await owner.post(`${at}/resolve`, {});
    for (const verb of ["escalate", "handoff", "snooze"]) expect(await statusOf(owner, verb)).toBe(400);
  });
});

describe("nobody is paged", () => {
  it("while an incident is silent", async () => {
    const { owner } = await twoLevels();
    const at = await declare(owner, { urgency: "silent" });
    await expectPages([], "1h");
    await owner.patch(at, { urgency: "high" });
    await expectPages(["ana INC-1"]);
    await owner.patch(at, { urgency: "silent" });
    await expectPages([], "1h");
  });

  it("before the declaration arrives, or if the resolution came first", async () => {
    const owner = await organisation();
    await owner.record(event("im.incident.update", "EXT-1"), event("im.incident.resolve", "EXT-2"));
    await expectPages([]);
    await owner.record(
      ...["EXT-1", "EXT-2"].map((id) => event("im.incident.declare", id, { data: { title: "Late" } })),
    );
    await expectPages(["owner EXT-1"]);
  });

  it("for imported history, until someone escalates it", async () => {
    const owner = await organisation();
    const history = [event("im.incident.declare", "OLD-1", { time: "2020-01-01T00:00:00Z", data: { title: "Old" } })];
    await owner.post("/timeline/import", history, { "content-type": "application/cloudevents-batch+json" });
    expect((await owner.patch("/incidents/OLD-1", { title: "Older" })).status).toBe("triggered");
    await expectPages([], "1h");
    await owner.post("/incidents/OLD-1/escalate", {});
    await expectPages(["owner OLD-1"]);
  });

  it("by a rebuild, which leaves the timers as they were", async () => {
    const { owner } = await twoLevels();
    await declare(owner);
    await expectPages(["ana INC-1"]);
    const before = await owner.timeline("INC-1");
    expect(await owner.post("/projections/rebuild", {})).toContain('"rebuilt"');
    await expectPages([]);
    expect(await owner.timeline("INC-1")).toEqual(before);
    await expectPages(["bo INC-1"], "5m");
  });
});
