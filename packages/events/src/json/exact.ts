import { compareNumber, parse } from "lossless-json";
import { isJsonObject, type JsonObject } from "./read.ts";

/** JSON text that is written out as it stands. */
export class RawJson {
  readonly text: string;

  constructor(text: string) {
    // A line break can only stand between tokens, and would end a line of an event stream.
    this.text = text.includes("\n") || text.includes("\r") ? text.replace(/[\r\n][ \t]*/g, "") : text;
  }
}

/** Sixteen digits, or an exponent of three, may be more than a double holds. They count only where a number can begin: ids in hex are full of both. */
const MAY_LOSE_DIGITS = /(?:^|[\s:,[])-?\d(?:(?:\.?\d){15}|[\d.]{0,15}[eE][+-]?\d{3})/;

/** Parses valid JSON. A number that a double cannot hold becomes a `RawJson`. */
export function parseExact(text: string): unknown {
  if (!MAY_LOSE_DIGITS.test(text)) return JSON.parse(text);
  return parse(text, null, {
    parseNumber: (digits) => (MAY_LOSE_DIGITS.test(digits) ? new RawJson(digits) : Number(digits)),
    onDuplicateKey: ({ newValue }) => newValue,
  });
}

function holdsRaw(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (value instanceof RawJson) return true;
  for (const key in value) if (holdsRaw((value as JsonObject)[key])) return true;
  return false;
}

/** `JSON.stringify` for plain data that may hold `RawJson`. */
export function stringifyExact(value: unknown): string {
  if (value instanceof RawJson) return value.text;
  if (!holdsRaw(value)) return JSON.stringify(value) ?? "null";
  if (Array.isArray(value)) return `[${value.map(stringifyExact).join(",")}]`;
  let members = "";
  for (const [key, member] of Object.entries(value as JsonObject))
    if (member !== undefined) members += `${members && ","}${JSON.stringify(key)}:${stringifyExact(member)}`;
  return `{${members}}`;
}

/** Whether two results of `parseExact` are equal, whatever the order of keys and the spelling of numbers. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (a instanceof RawJson || b instanceof RawJson) {
    const bothNumbers = [a, b].every((side) => side instanceof RawJson || typeof side === "number");
    return bothNumbers && compareNumber(stringifyExact(a), stringifyExact(b)) === 0;
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => sameJson(item, b[index]));
  }
  if (isJsonObject(a) && isJsonObject(b)) {
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && sameJson(a[key], b[key]))
    );
  }
  return a === b;
}
