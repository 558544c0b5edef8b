import { randomBytes } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { listSequences, listTables } from "../packages/database/src/backup/catalogue.ts";
import { openSession } from "../packages/database/src/backup/session.ts";
import { MIGRATIONS } from "../packages/database/src/migrate.ts";
import { backUp } from "../services/cli/src/operator/back-up.ts";
import { restore } from "../services/cli/src/operator/restore.ts";
import { apiOf, note, register } from "./support/api.ts";
import { installation, scratchFolder, watchedOrganisation } from "./support/installation.ts";
import { HAS_NATS, startNats } from "./support/nats.ts";
import { startJira } from "./support/syncs/jira.ts";
import { until } from "./support/until.ts";
import { addNote, declare, notesOf, runsOf, wait } from "./support/workflows.ts";

const MINUTE = 60_000;
const TABLES = "select tablename from pg_tables where schemaname not in ('pg_catalog', 'information_schema')";

async function running(variables = {}) {
  const source = await installation(variables);
  const { clock } = source;
  const [node, target] = [await source.serve(), await installation(variables, clock)];
  const file = join(scratchFolder(), "incidents.backup");
  return {
    source,
    node,
    target,
    file,
    save: () => backUp(source.environment(), file),
    load: (options = {}, more = {}) => restore(target.environment(more), file, { clock, ...options }),
  };
}

it("takes one snapshot while events come in, and restores all of it", async () => {
  const { source, node, target, file, save, load } = await running();
  const owner = await register(node);
  const odd = "tab\t, line\n\\. \\N 火";
  await owner.record(note("INC-1", odd), note("INC-1", "MARKED", { imdataclass: "pii" }));
  for (let n = 0; n < 4; n++) await owner.record(note("INC-3", randomBytes(300_000).toString("base64")));
  let isWriting = true;
  const writing = (async () => {
    while (isWriting) await owner.record(note("INC-2"));
  })();
  const { keys } = await save().finally(() => (isWriting = false));
  await writing;
  expect(keys).toEqual([node.app.cipher.current.fingerprint]);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readFileSync(file).includes(source.variables.ENCRYPTION_KEY as string)).toBe(false);

  expect(await load()).toMatchObject({ problems: 0 });
  const again = apiOf(await target.serve(), owner.token);
  for (const id of ["INC-1", "INC-3"]) expect(await again.timeline(id)).toEqual(await owner.timeline(id));
  await again.record(note("INC-1", "After"));
  expect(await notesOf(again, "INC-1")).toEqual([odd, "MARKED", "After"]);
  await again.post("/auth/refresh", { refresh_token: owner.session.refresh_token });
  await expect(load()).rejects.toThrow("The database is not empty");
});

it("repeats no page, delivery or workflow step, and goes on escalating", async () => {
  const { node, target, save, load } = await running();
  const { owner, hook, heard } = await watchedOrganisation(node);
  const workflow = (name: string, time: string) =>
    owner.post("/workflows", { name, events: ["incident.created"], steps: [wait(time), addNote(name)] });
  await workflow("Soon", "1m");
  await workflow("Later", "1h");
  const { url } = await owner.post("/alert-sources", { name: "Job", kind: "heartbeat", interval: "2m" });
  await fetch(url);
  await owner.post("/incidents", { title: "Paged before the backup" });
  await node.settle();
  expect(heard()).toEqual(["page INC-1"]);
  await owner.post("/incidents", { title: "Its page is in the queue" });
  await owner.record(note("INC-2", "Queued"));
  const { followers, queues } = node.automation;
  const timers = queues.filter(({ name }) => name === "timers");
  for (const worker of [...followers, ...timers, ...followers, ...node.dispatcher.followers]) await worker.runOnce();
  await owner.record(note("INC-2", "Not reached"));
  await save();
  await node.settle();
  expect(heard()).toEqual(["hook Not reached", "hook Queued", "page INC-2"]);
  await node.stop();

  node.clock.advance(4 * MINUTE);
  const { written_off } = await load();
  expect(written_off).toMatchObject({ deliveries: 2, workflow_runs: 3, incidents: ["INC-2"] });
  const restored = await target.serve();
  const again = apiOf(restored, owner.token);
  await restored.settle();
  expect(heard()).toEqual([]);
  const deliveries = await again.all(`/hooks/${hook.id}/deliveries`, "deliveries");
  expect(deliveries.map(({ status }) => status)).toEqual(["skipped", "skipped"]);
  expect((await runsOf(again, "status=started")).map(({ workflow_name }) => workflow_name)).toEqual(["Later"]);

  await again.record(note("INC-1", "New"));
  await restored.settle(MINUTE + 1000);
  expect(heard()).toEqual(["hook New", "page INC-1", "page INC-2"]);
});

it("pages for an incident that nothing had seen yet, and with sendPending sends all that waited", async () => {
  const { node, target, file, save, load } = await running();
  const { owner, heard } = await watchedOrganisation(node);
  await owner.post("/incidents", { title: "Down" });
  await owner.record(note("INC-1", "Waiting"));
  await node.stop();
  await save();
  await load();
  await (await target.serve()).settle();
  expect(heard()).toEqual(["page INC-1"]);

  const moved = await installation();
  await restore(moved.environment(), file, { sendPending: true });
  await (await moved.serve()).settle();
  expect(heard()).toEqual(["hook Waiting", "page INC-1"]);
});

it("doubles no ticket and no comment", async () => {
  const { node, target, save, load } = await running();
  const [owner, jira] = [await register(node), await startJira(node.clock)];
  onTestFinished(() => jira.stop());
  await owner.post("/integrations", { name: "Jira", kind: jira.kind, config: jira.config });
  const first = await declare(owner);
  await node.settle();
  await owner.record(note(first, "Once"), note(await declare(owner), "Once too"));
  await save();
  await node.settle();
  await node.stop();
  const before = structuredClone(jira.tickets());
  expect(before.map(({ notes }) => notes.length)).toEqual([1, 1]);

  node.clock.advance(10 * MINUTE);
  await load();
  const restored = await target.serve();
  await restored.settle();
  expect(jira.tickets()).toEqual(before);
  await apiOf(restored, owner.token).record(note("INC-2", "New"));
  await restored.settle();
  expect(jira.tickets().map(({ notes }) => notes.length)).toEqual([1, 2]);
});

it.runIf(HAS_NATS)("takes nothing from a NATS that holds later events", async () => {
  const nats = await startNats();
  onTestFinished(() => nats.stop());
  const { source, node, target, save, load } = await running();
  const { owner, receiver, heard } = await watchedOrganisation(node);
  await node.stop();
  await save();
  const withNats = [{ NATS_URL: nats.url }, "api,projector,dispatcher"] as const;
  const old = await source.serve(...withNats);
  await apiOf(old, owner.token).record(note("INC-1", "Lost"), note("INC-1", "Lost too"));
  await receiver.received(2);
  await old.stop();
  heard();

  await load();
  const restored = await target.serve(...withNats);
  expect(restored.app.installationId).not.toBe(old.app.installationId);
  await apiOf(restored, owner.token).record(note("INC-1", "New"));
  await until("the delivery", () => receiver.calls.some(({ text }) => text.includes("New")));
  expect(heard()).toEqual(["hook New"]);
});

it("leaves a ledger on EventStoreDB, and repeats nothing that it has gained since", async () => {
  const { node, target, save, load } = await running({ LEDGER_URL: process.env.TEST_LEDGER_URL });
  const { owner, heard } = await watchedOrganisation(node);
  expect((await save()).eventstoredb).toEqual(expect.any(String));
  await owner.post("/incidents", { title: "After the backup" });
  await owner.record(note("INC-1", "After"));
  await node.settle();
  expect(heard()).toEqual(["hook After", "page INC-1"]);
  await node.stop();

  await expect(load({}, { LEDGER_URL: undefined })).rejects.toThrow("set LEDGER_URL");
  await load();
  const restored = await target.serve();
  await restored.settle();
  expect(heard()).toEqual([]);
  await restored.settle(5 * MINUTE);
  expect(heard()).toEqual(["page INC-1"]);
});

it("refuses a cut, damaged or foreign file and a wrong key, and leaves nothing behind", async () => {
  const { source, node, target, file, save, load } = await running();
  await register(node);
  await save();
  await expect(load({}, { ENCRYPTION_KEY: "x".repeat(32) })).rejects.toThrow("ENCRYPTION_KEY is not the key");
  const whole = readFileSync(file);
  const flipped = (at: number) => whole.map((byte, index) => (index === at ? byte ^ 1 : byte));
  for (const [content, reason] of [
    ...[30, 200, whole.length - 100, whole.length - 1].map((at) => [whole.subarray(0, at), "cut short"] as const),
    ...[120, whole.length - 200, whole.length - 1].map((at) => [flipped(at), "damaged"] as const),
    ["incident-ledger backup 2\n", "newer release (backup format 2)"],
    ["a key", "is not a backup"],
  ] as const) {
    writeFileSync(file, content);
    await expect(load()).rejects.toThrow(reason);
  }
  expect(await target.query(TABLES)).toEqual([]);
  const DATA_DIR = join(file, "../data");
  await expect(load({}, { DATABASE_URL: undefined, DATA_DIR })).rejects.toThrow("is not a backup");
  expect(existsSync(DATA_DIR)).toBe(false);

  await expect(save()).rejects.toThrow("exists and is not a backup");
  await expect(backUp(source.environment(), join(file, "../no/such"))).rejects.toThrow("Cannot write");
  await expect(backUp(target.environment(), `${file}.2`)).rejects.toThrow("nothing to back up");
  expect(readdirSync(join(file, ".."))).toEqual(["incidents.backup"]);
});

it("lets no server start on a broken chain until the operator accepts it", async () => {
  const { source, node, target, save, load } = await running();
  await (await register(node)).record(note("INC-1", "Original"));
  await node.stop();
  await source.query(`alter table ledger_records disable trigger append_only;
    update ledger_records set data = replace(data, 'Original', 'Changed')`);
  await save();
  await expect(load()).rejects.toThrow("not intact");
  await expect(target.serve()).rejects.toThrow("has not finished");
  expect(await load({ allowDamaged: true })).toMatchObject({ problems: 1 });
  await target.serve();
});

/** An installation with the schema before the last migration, and as much of the source's rows as that holds. */
async function olderCopyOf(source: Awaited<ReturnType<typeof installation>>) {
  const older = await installation();
  await older.query("create table kysely_migration (name text)");
  for (const name of MIGRATIONS.slice(0, -1)) {
    const [script] = Object.values(await import(`../packages/database/src/migrations/${name}.ts`));
    await older.query(`${script}; insert into kysely_migration values ('${name}')`);
  }
  const [from, to] = await Promise.all([source, older].map((one) => openSession(one.variables.DATABASE_URL as string)));
  onTestFinished(async () => void (await Promise.all([from.end(), to.end()])));
  for (const { name, columns } of await listTables(to)) {
    const [{ rows }] = (await from.query(`select json_agg(one)::text as rows from ${name} one`)).rows;
    const list = columns.map((column) => `"${column}"`).join();
    if ((await to.query(`select from ${name}`)).rowCount) await to.query(`delete from ${name}`);
    const copied = `select ${list} from json_populate_recordset(null::${name}, $1)`;
    await to.query(`insert into ${name} (${list}) overriding system value ${copied}`, [rows]);
  }
  for (const { name, value } of await listSequences(from))
    await to.query("select setval(to_regclass($1), $2)", [name, value]);
  return older;
}

it("restores the backup of an older release through the migrations", async () => {
  const { source, node, target, file, load } = await running();
  const owner = await register(node);
  await owner.record(note("INC-1", "Old"));
  await node.stop();
  await source.query("delete from secrets where name like 'witness%'");
  await backUp((await olderCopyOf(source)).environment(), file);
  await expect(load({}, { ENCRYPTION_KEY: "x".repeat(32) })).rejects.toThrow("ENCRYPTION_KEY is not the key");
  await load();
  expect(await notesOf(apiOf(await target.serve(), owner.token), "INC-1")).toEqual(["Old"]);
});

it("refuses a read model, a database and a backup from a newer release by name", async () => {
  const { source, node, target, save, load } = await running();
  await node.stop();
  await source.query("update projection_timeline.checkpoint set version = 999");
  await expect(source.serve()).rejects.toThrow("The timeline read model was written by a newer release");
  await source.query("insert into kysely_migration values ('999-future', '2999-01-01T00:00:00Z')");
  await expect(source.serve()).rejects.toThrow("newer release (migration 999-future)");
  await save();
  await expect(load()).rejects.toThrow(/newer release \(\d[^,]*, migration 999-future\)/);
  expect(await target.query(TABLES)).toEqual([]);
});
