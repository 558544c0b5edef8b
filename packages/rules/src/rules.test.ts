import { RawJson } from "@incident-ledger/events";
import { expect, test } from "vitest";
import { z } from "zod";
import { actionsAt, compileRules, compileTemplate, readDefinition, rulesOf } from "./index.ts";

const action = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("drop") }),
  z.strictObject({ type: z.literal("say"), text: z.string().transform(compileTemplate) }),
]);
const text = `rules:
  - match:
      n: 1
    actions:
      - type: drop
  - match: { always: true }
    actions:
      - type: say
        text: "{{n}}"
`;

test("the first rule that matches wins", () => {
  const rules = compileRules(text, action);
  expect(rules.first({ n: 1 }, new Date(0))).toEqual({ index: 0, actions: [{ type: "drop" }] });
  expect(rules.first({ n: 2 }, new Date(0)).actions[0].text.render({ n: 2 }, "text")).toBe("2");
  expect(rules.all).toHaveLength(2);
  expect(compileRules("rules: []", action).first({}, new Date(0))).toBeUndefined();
});

test("reads files as people save them", () => {
  const { value } = readDefinition(text);
  const saved = readDefinition(`\uFEFF# note\n---\n${text}---\n`.replaceAll("\n", "\r\n"));
  expect(saved.value).toEqual(value);
  expect([saved.lineOf(["rules", 1, "actions"]), saved.lineOf(["rules", 7])]).toEqual([9, undefined]);
  expect(readDefinition(JSON.stringify(value, null, "\t")).value).toEqual(value);
  expect(readDefinition("a: &x {n: 9007199254740993}\nb: {<<: *x}").value.b.n).toEqual(new RawJson("9007199254740993"));
});

test("leaves other top-level keys to the caller", () => {
  const definition = readDefinition(`${text}default:\n  actions: [{ type: drop }]`);
  expect(rulesOf(definition, action, ["default"]).all).toHaveLength(2);
  expect(actionsAt(definition, ["default", "actions"], action)).toEqual([{ type: "drop" }]);
  expect(() => rulesOf(definition, action)).toThrow('line 10: the definition has no field "default"');
});

test.each([
  ["      n: 1", "\tn: 1", "line 3: a tab"],
  ["    actions:", "   actions:", "line 4: bad indentation"],
  ["    actions:", "     actions:", "line 4: bad indentation"],
  ["        text", "          text", "line 9: bad indentation"],
  ["        text", "       text", "line 9: bad indentation"],
  ["      n: 1", "    n: 1", 'line 3: the rule has no field "n"'],
  ["n: 1", "n:\n        $near: 1", 'line 4: unknown operator "$near"'],
  ["n: 1", "$day:\n        $eq: 1\n        timezone: Nowhere", "line 5: unknown time zone"],
  ["n: 1", "n: 1\n      n: 2", 'line 4: key "n" is given twice'],
  ["drop", "explode", 'line 5: unknown action type "explode"; use one of: drop, say'],
  ['"{{n}}"', "3", "line 9: text must be a string"],
  ['"{{n}}"', "{{n}}", "line 9: a key must be text; put a value"],
  ["{{n}}", "{{shout n}}", 'line 8: unknown helper "shout"'],
])("names the line when %j becomes %j", (from, to, message) => {
  expect(() => compileRules(text.replace(from, to), action)).toThrow(message);
});

test("bounds aliases, depth and size", () => {
  const levels = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`);
  expect(() => readDefinition(`a0: &a0 x\n${levels.join("\n")}`)).toThrow("aliases expand");
  expect(() => readDefinition("a: &a [*a]")).toThrow("aliases expand");
  expect(() => readDefinition("[".repeat(99) + "]".repeat(99))).toThrow("nested");
  expect(() => readDefinition("#".repeat(300_000))).toThrow("256 KiB");
  expect(() => readDefinition("# nothing")).toThrow("empty");
});

test("bounds the work of all rules together", () => {
  const rule = { match: { body: { $regex: "x{999}" } }, actions: [{ type: "drop" }] };
  const among = (count) => compileRules(JSON.stringify({ rules: Array(count).fill(rule) }), action);
  const data = { body: "y".repeat(15_000) };
  expect(among(6).first(data, new Date(0))).toBeUndefined();
  expect(() => among(7).first(data, new Date(0))).toThrow("too much work");
  expect(among(7).first({ body: "y" }, new Date(0))).toBeUndefined();
});
