import { routing } from "@incident-ledger/app";
import { ROUTER, rulesOfRouter, settingsOf } from "@incident-ledger/domain";
import { drain } from "@incident-ledger/projection-runner";
import { sql } from "kysely";
import { expect, it, onTestFinished, vi } from "vitest";
import { startNode } from "./support/node.ts";
import { automationOn, PAGING_VARIABLES, usePaging } from "./support/paging.ts";
import { alertsInWords, always, sourceOf } from "./support/routed.ts";

const { node, organisation, settle, expectPages } = usePaging();
const together = { type: "aggregate", by: "alert.source_id", timeout: "10m" };
const incidentsOf = async (owner) =>
  (await owner.get("/incidents")).incidents.map(({ id, status }) => `${id} ${status}`).sort();

/** A further node on the same database and clock, which shares no memory with the first. */
async function otherNode() {
  const variables = { ...PAGING_VARIABLES, DATABASE_URL: node.databaseUrl };
  const other = await startNode({ roles: "api", clock: node.clock, variables });
  const automation = automationOn(other);
  let stopped: Promise<void> | undefined;
  const stop = () => (stopped ??= automation.stop().then(() => other.stop()));
  onTestFinished(stop);
  // The first node's lease on the followers would otherwise leave this one nothing to do.
  const work = async () => {
    await sql`update followers set holder = null`.execute(other.app.database);
    await drain([automation]);
    await sql`update followers set holder = null`.execute(other.app.database);
  };
  return { ...other, work, stop };
}

it("routes an alert that was recorded by a node that stopped before routing it", async () => {
  const [owner, other] = [await organisation(), await otherNode()];
  await (await sourceOf(owner)).send("Down", {}, other);
  await other.stop();
  expect(await alertsInWords(owner)).toEqual(["Down triggered"]);
  await expectPages(["owner INC-1"]);
});

it("keeps a window and a delay across a restart", async () => {
  const [owner, other] = [await organisation(), await otherNode()];
  const windowed = await sourceOf(owner, always(together));
  const delayed = await sourceOf(owner, always({ type: "assign", receiver: owner.id, delay: "5m" }));
  await windowed.send("a", {}, other);
  await delayed.send("held", {}, other);
  await other.work();
  await other.stop();
  expect(await alertsInWords(owner)).toEqual(["a triggered INC-1", "held triggered"]);
  await windowed.send("b");
  await expectPages(["owner INC-1"], "4m");
  await expectPages(["owner INC-2"], "61s");
  expect(await alertsInWords(owner)).toEqual(["a triggered INC-1", "held triggered INC-2", "b triggered INC-1"]);
});

it("opens one window when two nodes take and route alerts at once", async () => {
  const [owner, other] = [await organisation(), await otherNode()];
  const source = await sourceOf(owner, always(together));
  const feed = async (server, work, name) => {
    for (let n = 0; n < 5; n++) await source.send(`${name} ${n}`, {}, server).then(() => work());
  };
  await Promise.all([feed(node, settle, "here"), feed(other, other.work, "there")]);
  await expectPages(["owner INC-1"]);
  const { alerts } = await owner.get("/alerts?incident_id=INC-1");
  expect([alerts.length, await incidentsOf(owner), other.takeErrors()]).toEqual([10, ["INC-1 triggered"], []]);
});

/** Lets `other` work until the write of that type, which fails as if the process had died there. */
async function dieAt(other, type: string) {
  const append = other.app.ledger.append.bind(other.app.ledger);
  vi.spyOn(other.app.ledger, "append").mockImplementation((records) =>
    records.some((record) => JSON.stringify(record).includes(`"${type}"`))
      ? Promise.reject(new Error("Died"))
      : append(records),
  );
  await other.work();
  expect(other.takeErrors()).not.toEqual([]);
  await other.stop();
}

it.each(["im.incident.attach", "im.incident.clear"])(
  "finishes what a node left when it died before %s",
  async (type) => {
    const [owner, other] = [await organisation(), await otherNode()];
    const source = await sourceOf(owner, always(together));
    for (const title of ["a", "b"]) await source.send(title);
    await source.resolve("a");
    await dieAt(other, type);
    await expectPages(["owner INC-1"], "1m");
    expect(await alertsInWords(owner)).toEqual(["a resolved INC-1", "b triggered INC-1"]);
    await source.resolve("b");
    await settle();
    expect(await incidentsOf(owner)).toEqual(["INC-1 resolved"]);
  },
);

it("leaves no incident without its alert when the batch that died held two windows", async () => {
  const [owner, other] = [await organisation(), await otherNode()];
  const source = await sourceOf(owner, always(together));
  await source.send("a");
  node.clock.advance(11 * 60_000);
  await source.send("b");
  await dieAt(other, "im.incident.attach");
  await expectPages(["owner INC-1", "owner INC-2"], "1m");
  expect(await alertsInWords(owner)).toEqual(["a triggered INC-1", "b triggered INC-2"]);
});

it("pages past a router that fails, and says so in the log", async () => {
  const owner = await organisation();
  const source = await sourceOf(owner, always({ type: "ignore" }));
  const router = settingsOf(await node.app.states.settings(owner.orgId), ROUTER).get(source.router.id);
  vi.spyOn(rulesOfRouter(router), "first").mockImplementation(() => {
    throw new TypeError("A fault");
  });
  await source.send("Down");
  await expectPages(["owner INC-1"]);
  expect(node.takeErrors()).toMatchObject([{ message: "A router failed; the alert goes past it" }]);
});

it("writes nothing and pages nobody when the same events are routed again", async () => {
  const owner = await organisation();
  const source = await sourceOf(owner, always(together));
  const { ledger, database } = node.app;
  const start = await ledger.head();
  await source.send("a", { urgency: "low" });
  await expectPages(["owner INC-1"]);
  await source.send("b", { urgency: "high" });
  await source.resolve("a");
  await expectPages(["owner INC-1"]);
  const end = await ledger.head();
  const enqueue = await routing(node.app).handle((await ledger.readAll(start)).records, start);
  await database.transaction().execute(enqueue);
  await expectPages([]);
  expect([await ledger.head(), await incidentsOf(owner)]).toEqual([end, ["INC-1 triggered"]]);
});

it("pages once for more alerts than one job holds, and resolves them all with the incident", async () => {
  const owner = await organisation();
  const { url } = await owner.post("/alert-sources", { name: "Prometheus", kind: "alertmanager" });
  const alerts = Array.from({ length: 300 }, (_, n) => ({
    status: "firing",
    fingerprint: `f${n}`,
    labels: { alertname: "Down" },
  }));
  await fetch(url, { method: "POST", body: JSON.stringify({ version: "4", groupKey: "racks", alerts }) });
  await expectPages(["owner INC-1"]);
  await owner.post("/incidents/INC-1/resolve", {});
  await settle();
  expect((await owner.get("/alerts?incident_id=INC-1&status=resolved&limit=1000")).alerts).toHaveLength(300);
  const { id } = (await owner.all("/alerts?limit=1000", "alerts")).at(-1);
  expect(await node.app.database.selectFrom("join_keys").selectAll().where("parent_id", "=", id).execute()).toEqual([]);
});
