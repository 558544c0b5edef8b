import { describe, expect, it } from "vitest";
import { event } from "./support/api.ts";
import { usePaging } from "./support/paging.ts";
import { alertsInWords, always, serviceFor, sourceOf } from "./support/routed.ts";

const { organisation, person, policy, settle, expectPages } = usePaging();
const together = { type: "aggregate", by: ["alert.source_id"], timeout: "1h" };
const statusOf = async (owner, id = "INC-1") => (await owner.get(`/incidents/${id}`)).status;
const newest = async (owner) => owner.get(`/alerts/${(await owner.get("/alerts")).alerts[0].id}`);

/** The default policy pages the owner once. */
async function quietOrganisation() {
  const owner = await organisation();
  await policy(owner, [], { levels: [{ targets: [{ type: "user", id: owner.id }], timeout: "7d" }] });
  return owner;
}

describe("an alert and its incident", () => {
  it("opens one, pages once, and resolves it", async () => {
    const owner = await organisation();
    const source = await sourceOf(owner);
    await source.send("Disk full", { description: "97% used", urgency: "critical", tags: ["disk"] });
    const [page] = await expectPages(["owner INC-1"]);
    expect(page.json().data.incident).toMatchObject({
      title: "Disk full",
      description: "97% used",
      urgency: "critical",
      tags: ["disk"],
    });
    await source.send("Disk full");
    await expectPages([]);
    expect(await newest(owner)).toMatchObject({ count: 2, routing: { outcome: "opened", receivers: [], steps: [] } });
    await source.resolve("Disk full");
    await settle();
    expect([await statusOf(owner), await alertsInWords(owner)]).toEqual(["resolved", ["Disk full resolved INC-1"]]);
  });

  it("resolves it only when all of its alerts have", async () => {
    const owner = await organisation();
    const source = await sourceOf(owner, always(together));
    for (const title of ["a", "b"]) await source.send(title);
    await expectPages(["owner INC-1"]);
    for (const title of ["a", "a"]) await source.resolve(title);
    await settle();
    expect(await statusOf(owner)).toBe("triggered");
    await source.resolve("b");
    await settle();
    expect(await statusOf(owner)).toBe("resolved");
  });

  it("acknowledges it, and follows what people do to it", async () => {
    const owner = await organisation();
    const source = await sourceOf(owner, always(together));
    for (const title of ["a", "b"]) await source.send(title);
    await expectPages(["owner INC-1"]);
    await source.send("a", { status: "acknowledged" });
    await settle();
    expect(await statusOf(owner)).toBe("acknowledged");
    expect(await alertsInWords(owner)).toEqual(["a acknowledged INC-1", "b acknowledged INC-1"]);
    await owner.post("/incidents/INC-1/resolve", {});
    await settle();
    expect(await alertsInWords(owner)).toEqual(["a resolved INC-1", "b resolved INC-1"]);
  });

  it("pages for a trigger that follows a person's resolve, and not for one before it, however far behind routing is", async () => {
    const owner = await organisation();
    const source = await sourceOf(owner, always(together));
    for (const title of ["before", "after"]) await source.send(title);
    await expectPages(["owner INC-1"]);
    await owner.post("/incidents/INC-1/acknowledge", {});
    await source.send("before");
    await owner.post("/incidents/INC-1/resolve", {});
    await source.send("after");
    await expectPages(["owner INC-2"]);
    expect(await alertsInWords(owner)).toEqual([
      "before resolved INC-1",
      "after resolved INC-1",
      "after triggered INC-2",
    ]);
  });

  it.each(["triggered", "acknowledged"])("raises the urgency of one that is %s, and pages again", async (status) => {
    const owner = await organisation();
    const source = await sourceOf(owner, always(together));
    await source.send("a", { urgency: "medium" });
    await expectPages(["owner INC-1"]);
    if (status !== "triggered") await owner.post("/incidents/INC-1/acknowledge", {});
    for (const urgency of ["low", "medium"]) await source.send(urgency, { urgency });
    await expectPages([]);
    for (const title of ["b", "c"]) await source.send(title, { urgency: "critical" });
    await expectPages(["owner INC-1"]);
    expect((await owner.get("/incidents/INC-1")).urgency).toBe("critical");
  });

  it("opens a new one for what is more urgent than a mitigated one, which escalates no more", async () => {
    const owner = await organisation();
    const source = await sourceOf(owner, always(together));
    await source.send("a", { urgency: "low" });
    await expectPages(["owner INC-1"]);
    for (const to_status of ["acknowledged", "mitigated"])
      await owner.post("/incidents/INC-1/transition", { to_status });
    await source.send("b", { urgency: "low" });
    for (const title of ["c", "d"]) await source.send(title, { urgency: "high" });
    await expectPages(["owner INC-2"]);
    expect((await alertsInWords(owner)).slice(1)).toEqual([
      "b triggered INC-1",
      "c triggered INC-2",
      "d triggered INC-2",
    ]);
  });

  it("pages for a silent one once something louder joins", async () => {
    const tuned = { type: "setval", handlebars: true, map: { urgency: "{{log.data.wanted}}" } };
    const source = await sourceOf(await organisation(), always(tuned, together));
    await source.send("a", { wanted: "silent" });
    await expectPages([]);
    await source.send("b", { urgency: "low" });
    await expectPages(["owner INC-1"]);
  });

  it("routes a classified alert, and keeps its text from a receiver without clearance", async () => {
    const owner = await organisation();
    const { service } = await serviceFor(owner, await person(owner, "ana"), "web");
    const actions = [
      { type: "setval", handlebars: true, map: { title: "{{alert.title}}!" } },
      { type: "assign", receiver: service.id },
    ];
    const source = await sourceOf(owner, always(...actions), { data_class: "pii" });
    await source.send("Bounce for kim@example.org");
    const [page] = await expectPages(["ana INC-1"]);
    expect(page.text).not.toContain("kim@example.org");
  });

  it("routes an alert that is posted as a CloudEvent", async () => {
    const owner = await organisation();
    await owner.record(event("im.alert.trigger", null, { imfingerprint: "f1", data: { title: "Queue stuck" } }));
    await expectPages(["owner INC-1"]);
    await owner.record(event("im.alert.resolve", null, { imfingerprint: "f1" }));
    await settle();
    expect(await statusOf(owner)).toBe("resolved");
  });
});

describe("receivers", () => {
  it("pages a service, a team, a policy or another router, by id or by name", async () => {
    const owner = await organisation();
    const { policy, service, team } = await serviceFor(owner, await person(owner, "ana"), "web");
    await owner.post("/routers", { name: "inner", definition: "rules: []", default_receiver: team.id });
    const receivers = [service.id, "WEB TEAM", `policy:${policy.name}`, "router:inner"];
    for (const [index, receiver] of receivers.entries()) {
      await (await sourceOf(owner, always({ type: "assign", receiver }))).send("Slow");
      await expectPages([`ana INC-${index + 1}`]);
    }
    expect(await owner.get("/incidents/INC-1")).toMatchObject({ service_id: service.id });
    expect(await owner.get("/incidents/INC-2")).toMatchObject({ team_id: team.id });
    expect((await newest(owner)).routing).toMatchObject({
      receivers: [{ type: "team", id: team.id, name: "web team" }],
      steps: [
        { matched_rule: 0, actions: ["assign"] },
        { router_name: "inner", matched_rule: null },
      ],
    });
  });

  it.each(["user", "schedule"])("pages a %s first, and then the default policy", async (type) => {
    const owner = await organisation();
    const ana = await person(owner, "ana");
    await policy(owner, [[owner]]);
    const schedule = await owner.post("/oncall/schedules", { name: "Nights", timezone: "UTC" });
    await owner.post(`/oncall/schedules/${schedule.id}/layers`, {
      name: "Only",
      rotation_type: "weekly",
      rotation_length_days: 7,
      handoff_time: "10:00",
      effective_from: "2024-01-01T10:00:00Z",
      participant_ids: [ana.id],
    });
    await (await sourceOf(owner, always({ type: "assign", receiver: type === "user" ? ana.email : "Nights" }))).send(
      "Slow",
    );
    await expectPages(["ana INC-1"]);
    await expectPages(["owner INC-1"], "5m");
  });

  it("goes to the default policy at once when nobody is on the schedule", async () => {
    const owner = await organisation();
    await owner.post("/oncall/schedules", { name: "Empty", timezone: "UTC" });
    await (await sourceOf(owner, always({ type: "assign", receiver: "Empty" }))).send("Slow");
    await expectPages(["owner INC-1"]);
  });

  it("pages several receivers side by side, for one incident", async () => {
    const owner = await organisation();
    const [ana, bo] = [await person(owner, "ana"), await person(owner, "bo")];
    const { team } = await serviceFor(owner, bo, "web");
    await (await sourceOf(owner, always({ type: "assign", receiver: [ana.id, team.id] }))).send("Slow");
    await expectPages(["ana INC-1", "bo INC-1"]);
  });

  it("falls back to the router's default, the source's service, and the default policy", async () => {
    const owner = await organisation();
    const { service } = await serviceFor(owner, await person(owner, "ana"), "web");
    const bo = await person(owner, "bo");
    const never = "rules: [{ match: { alert.title: other }, actions: [{ type: ignore }] }]";
    const ways = [
      [never, { service_id: service.id, default_receiver: bo.id }, "bo"],
      [always({ type: "incident", severity: "SEV-3" }), { service_id: service.id, default_receiver: bo.id }, "bo"],
      [never, { service_id: service.id }, "ana"],
      [undefined, { service_id: service.id }, "ana"],
      [never, {}, "owner"],
    ];
    for (const [index, [definition, fields, paged]] of ways.entries()) {
      await (await sourceOf(owner, definition, fields)).send("Slow");
      await expectPages([`${paged} INC-${index + 1}`]);
    }
  });

  it("follows a renamed receiver, keeps it from being deleted, and goes on without one who has left", async () => {
    const owner = await organisation();
    const ana = await person(owner, "ana");
    const { service } = await serviceFor(owner, await person(owner, "bo"), "web");
    const [toService, toAna] = [
      await sourceOf(owner, always({ type: "assign", receiver: "web service" })),
      await sourceOf(owner, always({ type: "assign", receiver: ana.email })),
    ];
    await owner.patch(`/org/services/${service.id}`, { name: "storefront" });
    expect((await owner.send("DELETE", `/org/services/${service.id}`)).body.error.code).toBe("in_use");
    await owner.delete(`/org/members/${ana.id}`);
    for (const source of [toService, toAna]) await source.send("Slow");
    await expectPages(["bo INC-1", "owner INC-2"]);
  });
});

describe("actions", () => {
  it("sets values, the severity and the banner", async () => {
    const owner = await organisation();
    const source = await sourceOf(
      owner,
      always(
        {
          type: "setval",
          handlebars: true,
          map: { title: "{{log.data.site}}: {{alert.title}}", tags: ["edge"], urgency: "low" },
        },
        { type: "incident", handlebars: true, severity: "{{log.data.level}}", message: "Meet in {{log.data.site}}" },
      ),
    );
    await source.send("Slow", { site: "R&D <1>\u0000", level: "SEV-2" });
    await expectPages(["owner INC-1"]);
    const values = { title: "R&D <1>: Slow", tags: ["edge"], urgency: "low" };
    expect(await owner.get("/incidents/INC-1")).toMatchObject({
      ...values,
      severity: "SEV-2",
      banner: "Meet in R&D <1>",
    });
    expect(await newest(owner)).toMatchObject(values);
  });

  it("suppresses what is ignored, and routes it when it fires again and is wanted", async () => {
    const owner = await organisation();
    const source = await sourceOf(owner, always({ type: "ignore" }));
    await source.send("Noise");
    await expectPages([]);
    expect(await newest(owner)).toMatchObject({
      status: "suppressed",
      incident_id: null,
      routing: { outcome: "ignored" },
    });
    await owner.patch(`/routers/${source.router.id}`, { definition: "rules: []" });
    await source.send("Noise");
    await expectPages(["owner INC-1"]);
    expect(await alertsInWords(owner)).toEqual(["Noise triggered INC-1"]);
  });

  it("holds an alert for its delay, which a repeat does not renew, and pages nobody if it resolves meanwhile", async () => {
    const owner = await quietOrganisation();
    const source = await sourceOf(owner, always({ type: "assign", receiver: owner.id, delay: "10m" }));
    for (const title of ["Blip", "Lasting"]) await source.send(title);
    await expectPages([], "9m");
    await source.resolve("Blip");
    await source.send("Lasting");
    await expectPages([]);
    await expectPages(["owner INC-1"], "61s");
    await expectPages([], "1h");
    expect(await alertsInWords(owner)).toEqual(["Blip resolved", "Lasting triggered INC-1"]);
  });

  it("aggregates by value, for a window that later alerts do not stretch", async () => {
    const owner = await quietOrganisation();
    const source = await sourceOf(owner, always({ type: "aggregate", by: ["alert.title"], timeout: "1h" }));
    await source.send("Disk", { external_id: "1" });
    await source.send("CPU", { external_id: "2" });
    await expectPages(["owner INC-1", "owner INC-2"]);
    const [, first] = (await owner.get("/alerts")).alerts;
    await settle("59m");
    await source.send("Disk", { external_id: "3" });
    await expectPages([]);
    expect(await newest(owner)).toMatchObject({
      incident_id: "INC-1",
      parent_id: first.id,
      routing: { outcome: "joined", joined_by: "window" },
    });
    await settle("1m");
    await source.send("Disk", { external_id: "4" });
    await expectPages(["owner INC-3"]);
  });

  it.each(["resolve", "cancel"])("ends a window early on a %s", async (verb) => {
    const owner = await organisation();
    const source = await sourceOf(owner, always(together));
    await source.send("a");
    await expectPages(["owner INC-1"]);
    await owner.post(`/incidents/INC-1/${verb}`, {});
    for (const title of ["b", "c"]) await source.send(title);
    await expectPages(["owner INC-2"]);
    await source.send("d");
    await expectPages([]);
    expect(await alertsInWords(owner)).toEqual([
      "a resolved INC-1",
      "b triggered INC-2",
      "c triggered INC-2",
      "d triggered INC-2",
    ]);
  });

  it("keeps the windows of two rules apart, so that each receiver is paged", async () => {
    const owner = await organisation();
    const ana = await person(owner, "ana");
    const rule = (title, receiver) => ({
      match: { "alert.title": title },
      actions: [together, { type: "assign", receiver }],
    });
    const source = await sourceOf(owner, JSON.stringify({ rules: [rule("db", ana.id), rule("web", owner.id)] }));
    for (const title of ["db", "web"]) await source.send(title);
    await expectPages(["ana INC-1", "owner INC-2"]);
  });
});

it("shows an incident's alerts to a filter for alert events, and to clients of an uptime monitor", async () => {
  const owner = await quietOrganisation();
  const source = await sourceOf(owner, undefined, { name: "Probe" });
  const alert = { description: "No answer in 5 s", labels: { region: "eu-west-1" } };
  await source.send("Shop is down", alert);
  await source.send("Shop is down", alert);
  await expectPages(["owner INC-1"]);
  expect((await owner.put("/incidents/INC-1/status", { status: "acknowledged" })).data.incident).toMatchObject({
    check_id: source.id,
    monitor_name: "Probe",
    type: "generic",
    error_message: "No answer in 5 s",
    affected_regions: ["eu-west-1"],
    failure_count: 2,
    notification_sent: true,
  });
  await source.resolve("Shop is down");
  await settle();
  const typesOf = async (glob: string) => (await owner.timeline("INC-1", `type=${glob}`)).map((one) => one.event_type);
  expect(await typesOf("im.alert.*")).toEqual(["im.incident.attach", "im.incident.clear"]);
  expect(await typesOf("im.alert.trigger")).toEqual(["im.incident.attach"]);
});
