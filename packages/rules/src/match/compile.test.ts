import { RawJson } from "@incident-ledger/events";
import { expect, test } from "vitest";
import { compileMatch } from "./compile.ts";

const data = {
  title: "Queue Backlog",
  n: 9,
  nil: null,
  tags: ["mq", "us"],
  big: new RawJson("9007199254740993"),
  long: `${"a".repeat(50_000)}!`,
  pods: [
    { id: "a", restarts: 0 },
    { id: "b", restarts: 5 },
  ],
  log: { headers: { "X-Origin": "cron" } },
};

test.each([
  [{ always: true }, true],
  [{ always: false }, false],
  [{ tags: "mq", n: { $gte: 9, $lt: 10 } }, true],
  [{ tags: ["us", "mq"] }, false],
  [{ tags: { $ne: "mq" } }, false],
  [{ tags: { $all: ["us", "mq"], $size: 2, $nin: ["x"] } }, true],
  [{ n: { $gt: "1" } }, false],
  [{ absent: null, nil: { $exists: true, $type: "null" } }, true],
  [{ absent: { $lt: 1 } }, false],
  [{ "pods.id": "b", "pods.restarts": 0, "pods.1.id": "b" }, true],
  [{ pods: { $elemMatch: { id: "b", restarts: 0 } } }, false],
  [{ tags: { $elemMatch: { $regex: "^u" } } }, true],
  [{ title: { $not: { $regex: "backlog", $options: "i" } } }, false],
  [{ $or: [{ n: 1 }, { n: { $mod: [4, 1] } }], $nor: [{ n: 2 }], $not: { n: 3 } }, true],
  [{ big: { $gt: 9007199254740992, $mod: [2, 1], $type: "number" } }, true],
  [{ big: { $in: [new RawJson("9007199254740993")] } }, true],
  [{ "log.headers.x-ORIGIN": "cron" }, true],
  [{ $or: ["constructor", "__proto__", "tags.map", "big.text"].map((key) => ({ [key]: { $exists: true } })) }, false],
  [{ long: { $regex: "^(a+)+$" } }, false],
])("%j is %s", (expression, expected) => expect(compileMatch(expression)(data, new Date(0))).toBe(expected));

const night = { $timeBetween: { timezone: "Asia/Kolkata", starttime: "9:00 PM", endtime: "05:30 am" } };
const between = (timeformat, starttime, endtime) => ({ $timeBetween: { timeformat, starttime, endtime } });

test.each([
  [night, "2026-01-05T15:29:59Z", false],
  [night, "2026-01-05T15:30:00Z", true],
  [night, "2026-01-06T00:00:59Z", true],
  [night, "2026-01-06T00:01:00Z", false],
  [between("HH", "08", 17), "2026-01-06T17:59:00Z", true],
  [between("HH:mm:ss", "08:00:00", "17:00:00"), "2026-01-06T17:00:01Z", false],
  [between("MM-DD", "12-20", "01-06"), "2026-01-06T23:00:00Z", true],
  [between("ddd HH:mm", "Fri 18:00", "Mon 08:00"), "2026-01-04T12:00:00Z", true],
  [between("ddd HH:mm", "Fri 18:00", "Mon 08:00"), "2026-01-06T07:00:00Z", false],
  [{ $day: { timezone: "Pacific/Auckland", $eq: 1 } }, "2026-01-04T12:00:00Z", true],
  [{ $now: { $gte: "2026-01-04" } }, "2026-01-04T00:00:00Z", true],
])("%j at %s is %s", (expression, at, expected) => expect(compileMatch(expression)({}, new Date(at))).toBe(expected));

test.each([
  [{ $where: "1" }, 'unknown operator "$where"'],
  [{ a: { $in: "x" } }, "$in must be a list"],
  [{ a: { $regex: "(?=x)" } }, "lookarounds"],
  [{ a: { $regex: "x".repeat(1001) } }, "longer than"],
  [{ a: { $regex: "x{999}".repeat(9) } }, "repeats too much"],
  [{ $in: [1] }, "belongs under a field"],
  [{ $day: { timezone: "Mars/Base", $eq: 1 } }, 'unknown time zone "Mars/Base"'],
  [{ $day: { $in: [0] } }, "1 (Monday)"],
  [{ $now: { zone: "UTC", $eq: "x" } }, 'no field "zone"'],
  [between("HH:mm", "25:00", "01:00"), "does not fit"],
  [null, "must be an object"],
])("refuses bad match %#", (expression, message) => expect(() => compileMatch(expression)).toThrow(message));

test.each([
  ["NFC", "NFD"],
  ["NFD", "NFC"],
])("matches a rule in %s with text in %s", (ruleForm, textForm) => {
  const inForm = (form, value) => JSON.parse(JSON.stringify(value).normalize(form));
  const alert = inForm(textForm, { title: "Café Zürich", tags: ["서울"], labels: { région: "Genève" } });
  const matches = (rule) => compileMatch(inForm(ruleForm, rule))(alert, new Date());
  expect(matches({ title: "Café Zürich", tags: { $in: ["서울"] }, "labels.région": "Genève" })).toBe(true);
  expect(matches({ labels: { région: "Genève" } })).toBe(true);
  expect(matches({ title: { $regex: "^caf[éè] Z.RICH$", $options: "i" } })).toBe(true);
  expect(matches({ title: { $ne: "Café Zürich" } })).toBe(false);
  expect(matches({ title: { $regex: "^Cafe" } })).toBe(false);
});

test.each([
  [{ long: { $not: { $regex: "x{999}y{990}" } } }, { long: "a".repeat(60_000) }],
  [{ list: { $ne: "x".repeat(60_000) } }, { list: Array(30_000).fill(1) }],
])("does not hold once it takes too much work: case %#", (expression, large) => {
  const match = compileMatch(expression);
  expect([match({ long: "a", list: [1] }, new Date(0)), match(large, new Date(0))]).toEqual([true, false]);
});
