import { sql } from "kysely";
import { afterAll, beforeAll, expect, it } from "vitest";
import { BulkInsert } from "./bulk.ts";
import { Cipher } from "./cipher.ts";
import { isDatabaseDown, isTransient } from "./faults.ts";
import { migrate } from "./migrate.ts";
import { type Database, openDatabase } from "./pool.ts";
import { Secrets } from "./secrets.ts";
import { createTestDatabase, type TestDatabase } from "./testing/index.ts";

let created: TestDatabase;
let database: Database;

beforeAll(async () => {
  created = await createTestDatabase();
  database = openDatabase(created.url);
  await migrate(database);
});
afterAll(() => database.destroy().then(created.drop));

it("migrates once when several start together, and refuses a newer database", async () => {
  const { url, drop } = await createTestDatabase();
  const nodes = [openDatabase(url), openDatabase(url), openDatabase(url), openDatabase(url)] as const;
  try {
    await Promise.all(nodes.map((node) => migrate(node)));
    expect((await sql`select from ledger_records`.execute(nodes[0])).rows).toEqual([]);
    await sql`insert into kysely_migration values ('999-future', '2999-01-01T00:00:00Z')`.execute(nodes[0]);
    await expect(migrate(nodes[1])).rejects.toThrow("newer release (migration 999-future)");
  } finally {
    await Promise.all(nodes.map((node) => node.destroy())).then(drop);
  }
});

it("agrees on one secret, stores it encrypted, and names a wrong key", async () => {
  const obtain = (key: string, made: string) =>
    new Secrets(database, Cipher.fromPassphrase(key)).obtain("s", () => made);
  const values = await Promise.all(["first value", "second value"].map((made) => obtain("right", made)));
  expect(values[0]).toBe(values[1]);
  const { value } = await database.selectFrom("secrets").select("value").executeTakeFirstOrThrow();
  expect(value.includes("value")).toBe(false);
  await expect(obtain("wrong", "third")).rejects.toThrow("ENCRYPTION_KEY");
  expect(await obtain("right", "fourth")).toBe(values[0]);
});

it("inserts in bulk exactly, alone or together", async () => {
  await sql`create table bulk (n integer, text text, bytes bytea, list text[])`.execute(database);
  const insert = new BulkInsert("bulk", { n: "integer", text: "text", bytes: "bytea", list: "text[]" });
  const rows = ["", null, "NULL", `{"a\\",'b'} 火😀`].map((text, n) => ({
    n,
    text,
    bytes: text === null ? null : Buffer.from(text && `\0${text}`),
    list: text === null ? null : [text, "x"],
  }));
  for (const some of [[], rows, ...rows.map((row) => [row])]) await insert.run(database, some);
  expect((await sql`select * from bulk order by ctid`.execute(database)).rows).toEqual([...rows, ...rows]);
});

it.each([
  ["select pg_terminate_backend(pg_backend_pid())", true, true],
  ["select from being_replaced", false, true],
  ["select 1 / 0", false, false],
])("classes the failure of: %s", async (statement, down, transient) => {
  const own = openDatabase(created.url);
  const error = await sql
    .raw(statement)
    .execute(own)
    .catch((cause) => cause);
  await own.destroy();
  expect([isDatabaseDown(error), isTransient(error)]).toEqual([down, transient]);
});
