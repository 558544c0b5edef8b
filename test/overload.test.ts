import { randomBytes } from "node:crypto";
import { request } from "node:http";
import { gzipSync } from "node:zlib";
import { LOCKS } from "@incident-ledger/database";
import { MIB } from "@incident-ledger/events";
import { times } from "@incident-ledger/ledger/testing";
import { sql } from "kysely";
import { expect, it, onTestFinished } from "vitest";
import { query } from "../packages/database/src/testing/query.ts";
import { apiOf, event, note, register, type User } from "./support/api.ts";
import { startNode, useNode } from "./support/node.ts";
import { PAGING_VARIABLES, pageInWords } from "./support/paging.ts";
import { startReceiver } from "./support/receiver.ts";
import { sourceOf } from "./support/routed.ts";
import { HAS_SMALL_DISK, startOnSmallDisk } from "./support/small-disk.ts";
import { useSmtp } from "./support/smtp.ts";
import { until } from "./support/until.ts";

const smtp = useSmtp();
const node = useNode(() => ({
  roles: "api,projector,automation",
  variables: { ...PAGING_VARIABLES, SMTP_URL: smtp.url },
}));

async function pagedOwner(server: { url: string } = node) {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  const owner = await register(server);
  await owner.post("/users/me/contacts", { type: "webhook", address: `${receiver.url}/owner` });
  return { owner, receiver, source: await sourceOf(owner) };
}

/** Uploads that stop short of their ends, and so keep their places. Gives the answers that come all the same. */
function stalledUploads({ token }: User, count: number, bytes: number) {
  const answers: string[] = [];
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/cloudevents-batch+json" };
  const uploads = times(count, () => {
    const upload = request(`${node.url}/api/v1/timeline/events`, { method: "POST", headers, agent: false }, (answer) =>
      answers.push(`${answer.statusCode} after ${answer.headers["retry-after"]}`),
    );
    upload.on("error", () => {}).write(Buffer.alloc(bytes, " "));
    return upload;
  });
  const end = () => void uploads.map((upload) => upload.destroy());
  onTestFinished(end);
  return { answers, end };
}

it("refuses a flood of requests, while its sender can still raise and acknowledge, and others do anything", async () => {
  const [{ owner, receiver, source }, neighbour] = [await pagedOwner(), await register(node)];
  const { answers, end } = stalledUploads(owner, 1100, 1);
  await until("the excess to be refused", () => answers.length >= 1100 - 1024);
  expect(new Set(answers)).toEqual(new Set(["429 after 1"]));

  expect((await neighbour.append(note("INC-1"))).status).toBe(201);
  await source.send("Disk full");
  await receiver.received(1);
  expect(await owner.post("/incidents/INC-1/acknowledge", {})).toMatchObject({ status: "acknowledged" });

  end();
  await until("events to be taken again", async () => (await owner.append(note("INC-1"))).status === 201);
});

it("refuses a flood of bytes, and has room for a whole batch once it ends", async () => {
  const { owner, source } = await pagedOwner();
  const { answers, end } = stalledUploads(owner, 8, 9 * MIB);
  await until("all but three to be refused", () => answers.length >= 5);
  expect(new Set(answers)).toEqual(new Set(["429 after 1"]));
  await source.send("Disk full", { padding: " ".repeat(9 * MIB) });

  end();
  const body = JSON.stringify([note("INC-1")]).padEnd(10 * MIB);
  const headers = { "content-type": "application/cloudevents-batch+json" };
  await until(
    "a batch to be taken",
    async () => (await owner.raw("POST", "/timeline/events", headers, body)).status === 201,
  );
});

it("counts a compressed body at its full size, for as long as it waits for the writer", async () => {
  const owner = await register(node);
  const headers = { "content-type": "application/cloudevents-batch+json", "content-encoding": "gzip" };
  const bodies = times(8, () => gzipSync(JSON.stringify([note("INC-1")]).padEnd(9 * MIB)));
  const statuses: number[] = [];
  const sending = await node.app.database.transaction().execute(async (transaction) => {
    await sql
      .raw(`set local idle_in_transaction_session_timeout = 0; select pg_advisory_xact_lock(${LOCKS.ledgerCommit})`)
      .execute(transaction);
    const all = bodies.map(async (body) =>
      statuses.push((await owner.raw("POST", "/timeline/events", headers, body)).status),
    );
    await until("all but three to be refused", () => statuses.length >= 5);
    return all;
  });
  await Promise.all(sending);
  expect(new Set(statuses)).toEqual(new Set([429, 201]));
  expect(await owner.timeline("INC-1")).toHaveLength(statuses.filter((status) => status === 201).length);
});

it("pages one organisation while the ledger will not give up the streams of another's storm", async () => {
  const [stormy, { receiver, source }] = [await register(node), await pagedOwner()];
  await stormy.post("/stakeholders", { name: "Support", addresses: ["support@example.org"] });
  // The storm comes in elsewhere, so the node that follows the ledger has none of its incidents in memory.
  const elsewhere = await startNode({ roles: "api", variables: { DATABASE_URL: node.databaseUrl } });
  onTestFinished(() => elsewhere.stop());
  const storm = apiOf(elsewhere, stormy.token);
  const history = event("im.incident.declare", "TOLD-1", { data: { title: "Told" }, time: "2020-01-01T00:00:00Z" });
  await storm.post("/timeline/import", [history], { "content-type": "application/cloudevents-batch+json" });
  const { ledger } = node.app;
  const { readStream } = ledger;
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  // Each of these reads stands for thousands that take their time.
  ledger.readStream = (stream, after) =>
    stream.startsWith(`${stormy.orgId}/incident/`)
      ? held.then(() => readStream(stream, after))
      : readStream(stream, after);
  onTestFinished(() => {
    ledger.readStream = readStream;
    release();
  });

  await storm.post("/incidents/TOLD-1/stakeholders", { stakeholder_id: "Support" });
  await storm.record(
    event("im.incident.resolve", "TOLD-1"),
    ...times(50, (n) => event("im.incident.resolve", `STORM-${n}`)),
  );
  await source.send("Disk full");
  expect((await receiver.received(1)).map(pageInWords)).toEqual(["owner INC-1"]);

  release();
  await until("the storm's own mail", () => smtp.received.length === 2);
  expect(smtp.received.map(({ subject }) => subject)).toEqual([
    expect.stringMatching(/Declared/),
    expect.stringMatching(/Resolved/),
  ]);
});

it("answers 503 while PostgreSQL raises disk_full, serves reads, and then pages what was waiting", async () => {
  const { owner, receiver, source } = await pagedOwner();
  const run = (text: string) => query(node.databaseUrl, text);
  const fillUp = (table: string) => run(`create trigger no_room before insert on ${table} execute function no_room()`);
  await run("create function no_room() returns trigger language plpgsql as $$ begin raise disk_full; end $$");
  await fillUp("pages");
  await source.send("Before");
  await until("a page to wait", async () => (await run("select from jobs where queue = 'pages'")).length > 0);
  await fillUp("ledger_records");

  const refusedNote = note("INC-1");
  for (const { status, headers, body } of [
    await owner.append(refusedNote),
    await owner.send("POST", "/incidents", { title: "Down" }),
  ]) {
    expect([status, headers.get("retry-after")]).toEqual([503, "1"]);
    expect(body.error.message).toContain("full disk");
  }
  expect(await owner.get("/incidents/INC-1")).toMatchObject({ title: "Before" });

  await run("drop function no_room cascade");
  expect((await owner.append(refusedNote)).status).toBe(201);
  expect((await receiver.received(1)).map(pageInWords)).toEqual(["owner INC-1"]);
});

it.runIf(HAS_SMALL_DISK)(
  "loses nothing on a disk that is really full, and carries on once there is room",
  { timeout: 120_000 },
  async () => {
    const server = await startOnSmallDisk(PAGING_VARIABLES);
    onTestFinished(() => server.stop());
    const { owner, receiver, source } = await pagedOwner(server);
    const sent: ReturnType<typeof note>[] = [];
    const sendOne = () => {
      sent.push(note("NOTES-1", randomBytes(3000).toString("hex")));
      return owner.append(sent.at(-1));
    };
    await sendOne();

    server.fill();
    const refusal = await until("a refusal", () => sendOne().then((answer) => answer.status !== 201 && answer));
    expect([refusal.status, refusal.headers.get("retry-after")]).toEqual([503, "1"]);

    const readiness = () => fetch(`${server.url}/readyz`);
    await until("/readyz to say so", async () =>
      /database (full|and ledger down)/.test(await (await readiness()).text()),
    );

    server.free();
    await until("/readyz to pass", async () => (await readiness()).ok);
    await until("the refused note to be taken", async () => (await owner.append(sent.at(-1))).status < 300);
    await source.send("After");
    await receiver.received(1);
    expect((await owner.timeline("NOTES-1")).map(({ data }) => data)).toEqual(sent.map(({ data }) => data));
    expect(await owner.post("/ledger/verify", {})).toContain('"ok":true');
    expect(server.output()).not.toMatch(/Request failed|Job failed|set aside|passed over/);
  },
);
