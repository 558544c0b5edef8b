import fc from "fast-check";
import { expect, it } from "vitest";
import { parseExact, sameJson, stringifyExact } from "./exact.ts";

it("keeps every digit of an integer, among any other JSON", () => {
  const property = fc.property(fc.bigInt(), fc.json({ maxDepth: 3 }), (number, other) => {
    const text = stringifyExact(parseExact(`[${number},${other}]`));
    expect(text.startsWith(`[${number},`)).toBe(true);
    expect(JSON.parse(text)[1]).toEqual(JSON.parse(other));
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

it.each([
  "1e400",
  "-1.25E+400",
  '{"id":"4e123","n":[1,0.000000000000000012345]}',
  '["12345678901234567890","\\"",-0.12345678901234567890e-7]',
  '{"__proto__":{"title":"inherited"},"n":12345678901234567890}',
  '{"__proto__":12345678901234567890}',
])("reads and writes %s unchanged", (text) => {
  expect(stringifyExact(parseExact(text))).toBe(text);
  expect(sameJson(parseExact(text), parseExact(` ${text}`))).toBe(true);
});

it("reads an exact number beside a string of a million escapes", () => {
  const text = `["${"\\n".repeat(1_000_000)}",1e400]`;
  expect(stringifyExact(parseExact(text)) === text).toBe(true);
});

it.each([
  ['{"a":1,"b":2}', '{"b":2.0,"a":1e0}', true],
  ["1e400", "10e399", true],
  ["1", "1.00000000000000000", true],
  ["0", "0.00000000000000000", true],
  ["0", "1e-400", false],
  ["9007199254740993", "9007199254740992", false],
  ["1e400", '"1e400"', false],
  ["[1,2]", "[2,1]", false],
  ['{"a":null}', "{}", false],
])("compares %s with %s", (a, b, same) => expect(sameJson(parseExact(a), parseExact(b))).toBe(same));
