import { expect, it } from "vitest";
import { compileHookRules } from "./hook-rules.ts";

const rulesWith = (...maps) =>
  `rules:\n  - match: { always: true }\n    actions:\n${maps.map((map) => `      - { type: setval, map: ${map} }\n`).join("")}`;

it("sets fields from templates at any depth, a later action over an earlier one", () => {
  const { judge } = compileHookRules(
    rulesWith('{ webhook_url: "https://chat.example/a", n: 1, m: 1 }', '{ n: [2, { title: "{{incident.title}}" }] }'),
  );
  const occasion = {
    event: { attributes: {}, payload: null },
    incident: { title: "Down" },
    linked: {},
    hook: {},
    receivedAt: new Date(0),
  };
  expect(judge(occasion)).toEqual({ url: "https://chat.example/a", fields: { n: [2, { title: "Down" }], m: 1 } });
});

it.each([
  ['{ text: "{{#if" }', "line 5: a tag"],
  ['{ "a..b": 1 }', 'line 5: cannot set "a..b"'],
])("refuses the map %s on its line of the rules", (map, message) => {
  expect(() => compileHookRules(rulesWith("{ n: 1 }", map))).toThrow(message);
});
