import { RawJson, stringifyExact } from "@incident-ledger/events";
import { type Path, problemIn } from "../problem.ts";
import { digitsOf, equal, isNumeric, isRecord, order } from "../values.ts";
import type { Trial } from "./trial.ts";

/** Judges the values found at a field. */
export type Condition = (values: unknown[], trial: Trial) => boolean;
type Operator = (operand: unknown, path: Path) => Condition;

const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isWhole = (value: unknown): boolean => isNumeric(value) && /^-?\d+$/.test(digitsOf(value));
const TYPES = new Map<unknown, (value: unknown) => boolean>([
  ["string", (value) => typeof value === "string"],
  ["number", isNumeric],
  ["double", isNumeric],
  ["int", isWhole],
  ["long", isWhole],
  ["bool", isBoolean],
  ["boolean", isBoolean],
  ["array", Array.isArray],
  ["object", isRecord],
  ["null", (value) => value === null],
  ["date", (value) => value instanceof Date],
]);

/** The work of reading a value, which for plain text is far less than a regular expression's. */
function sizeOf(value: unknown): number {
  if (typeof value === "string") return value.length / 16;
  if (value instanceof RawJson) return value.text.length;
  return isRecord(value) ? Object.keys(value).length : 0;
}

/** As in MongoDB, a list passes when it does, or when one of its items does. */
export function some(test: (value: unknown) => boolean, costOf: (value: unknown) => number = sizeOf): Condition {
  return (values, trial) => {
    const passes = (value: unknown): boolean => {
      trial.spend(1, costOf(value));
      return test(value);
    };
    return values.some((value) => passes(value) || (Array.isArray(value) && value.some(passes)));
  };
}

/** A comparison reads the operand too, each time. */
function against(operand: unknown, test: (value: unknown) => boolean): Condition {
  const size = sizeOf(stringifyExact(operand ?? null));
  return some(test, (value) => size + sizeOf(value));
}

export function not(condition: Condition): Condition {
  return (values, trial) => !condition(values, trial);
}

export function listAt(operand: unknown, path: Path): unknown[] {
  if (!Array.isArray(operand)) throw problemIn(path, `${path.at(-1)} must be a list`);
  return operand;
}

export function equals(operand: unknown, path: Path): Condition {
  const operator = isRecord(operand) && Object.keys(operand).find((key) => key.startsWith("$"));
  if (operator) throw problemIn(path, "an operator stands where a plain value belongs");
  return against(operand, (value) => equal(value, operand));
}

function among(operand: unknown, path: Path): Condition {
  const choices = listAt(operand, path).map((item, index) => equals(item, [...path, index]));
  return (values, trial) => choices.some((choice) => choice(values, trial));
}

function comparison(accepts: (sign: number) => boolean): Operator {
  return (operand, path) => {
    if (isNumeric(operand) || typeof operand === "string")
      return against(operand, (value) => accepts(order(value, operand)));
    throw problemIn(path, `${path.at(-1)} must be a number or text`);
  };
}

function modulo(operand: unknown, path: Path): Condition {
  const pair = listAt(operand, path);
  if (pair.length !== 2 || !pair.every(Number.isSafeInteger) || pair[0] === 0) {
    throw problemIn(path, "$mod must be [divisor, remainder]: whole numbers, the divisor not 0");
  }
  const [divisor, remainder] = pair as [number, number];
  return some((value) => {
    if (value instanceof RawJson && isWhole(value)) return BigInt(value.text) % BigInt(divisor) === BigInt(remainder);
    return typeof value === "number" && value % divisor === remainder;
  });
}

/** The operators whose operand holds no further conditions. */
export const OPERATORS = new Map<string, Operator>(
  Object.entries<Operator>({
    $eq: equals,
    $ne: (operand, path) => not(equals(operand, path)),
    $gt: comparison((sign) => sign > 0),
    $gte: comparison((sign) => sign >= 0),
    $lt: comparison((sign) => sign < 0),
    $lte: comparison((sign) => sign <= 0),
    $in: among,
    $nin: (operand, path) => not(among(operand, path)),
    $mod: modulo,
    $exists(operand, path) {
      if (!isBoolean(operand) && operand !== 0 && operand !== 1) throw problemIn(path, "$exists must be true or false");
      return (values) => values.some((value) => value !== undefined) === Boolean(operand);
    },
    $size(operand, path) {
      if (!Number.isInteger(operand) || Number(operand) < 0) throw problemIn(path, "$size must be a whole number");
      return (values) => values.some((value) => Array.isArray(value) && value.length === operand);
    },
    $type(operand, path) {
      const tests = [operand ?? "null"].flat().map((name) => {
        const test = TYPES.get(name);
        if (!test) throw problemIn(path, `$type must be one of: ${[...TYPES.keys()].join(", ")}`);
        return test;
      });
      return some((value) => tests.some((test) => test(value)));
    },
  }),
);
