import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { incidentStream } from "@incident-ledger/ledger";
import { times } from "@incident-ledger/ledger/testing";
import { afterAll, beforeAll, expect, it } from "vitest";
import { query } from "../packages/database/src/testing/query.ts";
import { event, invite, note, register } from "./support/api.ts";
import { runCommand, type ServerProcess, startProcess } from "./support/process.ts";

/** The last line, after those that tell of progress. */
const resultOf = (lines: string) => JSON.parse(lines.trim().split("\n").at(-1) ?? "").result;

let server: ServerProcess;
const run = (text: string) => query(server.variables.DATABASE_URL as string, text);

beforeAll(async () => {
  server = await startProcess();
  await run("alter table ledger_records disable trigger append_only");
});
afterAll(() => server?.stop());

/** An organisation whose INC-1 has four events, sealed. In `tamper`, OURS picks that incident's rows. */
async function history() {
  const user = await register(server);
  await user.record(...times(4, (n) => note("INC-1", `step ${n + 1}`)), note("INC-2"));
  await user.timeline("INC-2");
  const stream = incidentStream(user.orgId, "INC-1");
  return {
    user,
    stream: stream.slice(37),
    seal: await user.get("/ledger/seal"),
    tamper: (text: string) => run(text.replaceAll("OURS", `stream = '${stream}'`)),
    verify: (body = {}) => user.post("/ledger/verify", body).then(resultOf),
    command: (...args: string[]) =>
      runCommand(["ledger", ...args], { HOME: server.folder, INCIDENTS_URL: server.url, INCIDENTS_TOKEN: user.token }),
  };
}

const SWAP_REVISIONS = `
  update ledger_records set revision = revision - 5 where OURS and revision in (2, 3);
  update ledger_records set revision = -revision where OURS and revision < 0`;
const SWAP_POSITIONS = `
  update ledger_records set position = -(position + 5 - 2 * revision) where OURS and revision in (2, 3);
  update ledger_records set position = -position where position < 0`;
const SWAP_CONTENTS = `
  with twin as (select revision r, header h, data d, hash x from ledger_records where OURS)
  update ledger_records set header = h, data = d, hash = x from twin where OURS and revision in (2, 3) and r = 5 - revision`;

it.each([
  ["edited data", "changed", `update ledger_records set data = '{}' where OURS and revision = 2`],
  [
    "an edited header",
    "changed",
    "update ledger_records set header = replace(header, '/tests', '/x') where OURS and revision = 2",
  ],
  ["an unparsable header", "changed", "update ledger_records set header = '{' where OURS and revision = 2"],
  ["a removed event", "removed", "delete from ledger_records where OURS and revision = 2"],
  ["swapped revisions", "reordered", SWAP_REVISIONS],
  ["swapped positions", "reordered", SWAP_POSITIONS],
  ["swapped contents", "reordered", SWAP_CONTENTS],
])("names %s, and will not seal it", async (_, kind, statement) => {
  const { user, stream, tamper, verify } = await history();
  await tamper(statement);
  for (const body of [{}, { incident_id: "INC-1" }]) {
    const { ok, problems } = await verify(body);
    expect(ok).toBe(false);
    expect(problems).toContainEqual(expect.objectContaining({ stream, position: 2, kind }));
  }
  expect((await verify({ incident_id: "INC-2" })).ok).toBe(true);
  expect((await user.send("GET", "/ledger/seal")).body.error.code).toBe("ledger_damaged");
});

it("lets a reader verify an incident that they see, and counts nothing hidden", async () => {
  const { user, tamper } = await history();
  await user.record(note("INC-1", "Unseen", { imvisibility: "restricted" }));
  const { id } = await user.post("/incidents", { title: "Break-in", private: true });
  const viewer = await invite(user, "viewer");
  const ask = (incident_id?: string) => viewer.send("POST", "/ledger/verify", { incident_id });
  expect([(await ask()).status, (await ask(id)).status]).toEqual([403, 404]);
  expect(resultOf((await ask("INC-1")).text)).toMatchObject({ ok: true, events: 4 });
  await tamper("update ledger_records set data = '{}' where OURS and revision = 2");
  expect(resultOf((await ask("INC-1")).text)).toMatchObject({ ok: false, problems: [{ position: 2 }] });
});

it("finds an event with empty binary data intact", async () => {
  const { user, verify } = await history();
  await user.record(event("com.example.ping", "INC-1", { data: undefined, data_base64: "" }));
  expect(await verify()).toMatchObject({ ok: true, problems: [] });
});

it.each([
  ["a cut tail", "removed", 3, "delete from ledger_records where OURS and revision > 2"],
  ["a dropped stream", "removed", 1, "delete from ledger_records where OURS"],
  [
    "a recomputed chain",
    "rewritten",
    4,
    `update ledger_records set header = replace(header, '/tests', '/x') where OURS and revision = 4;
     update ledger_records last set hash = encode(sha256(convert_to(
       (select hash from ledger_records where OURS and revision = 3) || last.header, 'utf8')), 'hex') where OURS and revision = 4`,
  ],
])("catches %s with a seal", async (_, kind, position, statement) => {
  const { stream, seal, tamper, verify } = await history();
  await tamper(statement);
  expect((await verify()).ok).toBe(true);
  expect(await verify({ seal })).toMatchObject({ ok: false, problems: [{ stream, position, kind }] });
});

it("takes an older seal, but not an altered one or another organisation's", async () => {
  const [{ user, seal, verify }, other] = [await history(), await history()];
  await user.record(note("INC-1"));
  expect((await verify({ seal })).ok).toBe(true);
  for (const [bad, reason] of [
    [{ ...seal, streams: seal.streams.slice(1) }, "signature"],
    [{ ...other.seal, org_id: user.orgId }, "signature"],
    [other.seal, "another organisation"],
  ]) {
    const { status, text } = await user.send("POST", "/ledger/verify", { seal: bad });
    expect([status, text]).toEqual([400, expect.stringContaining(reason)]);
  }
});

it("says so on the command line, by its words and its exit code", async () => {
  const { stream, tamper, command } = await history();
  const file = join(server.folder, `${randomUUID()}.json`);
  writeFileSync(file, (await command("seal")).stdout);
  expect(await command("verify", "--seal", file)).toMatchObject({ code: 0, stdout: expect.stringContaining("intact") });
  await tamper(
    "update ledger_records set data = '{}' where OURS and revision = 2; delete from ledger_records where OURS and revision = 4",
  );
  const { code, stdout } = await command("verify", "--seal", file);
  expect(code).toBe(1);
  expect(stdout).toMatch(new RegExp(`${stream}\\s+2\\s+changed[^]*${stream}\\s+4\\s+removed`));
});
