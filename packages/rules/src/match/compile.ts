import { quoted } from "@incident-ledger/events";
import { type Path, problemIn } from "../problem.ts";
import { isRecord } from "../values.ts";
import { compileField } from "./field.ts";
import { type Condition, equals, listAt, not, OPERATORS } from "./operators.ts";
import { compileRegex } from "./regex.ts";
import { compileDay, compileNow, compileTimeBetween } from "./time.ts";
import { TooMuchWork, Trial } from "./trial.ts";

/** `at` is the time of receipt, which the time operators judge. */
export type Match = (data: object, at: Date) => boolean;

const MAX_DEPTH = 64;
const STEPS_TO_TELL_THE_TIME = 200;
const NEED_A_FIELD = new Set([...OPERATORS.keys(), "$regex", "$options", "$all", "$elemMatch"]);
const TIME_OPERATORS = new Map([
  ["$day", compileDay],
  ["$now", compileNow],
  ["$timeBetween", compileTimeBetween],
]);

function every(conditions: Condition[]): Condition {
  return (values, trial) => {
    trial.spend(conditions.length * values.length + 1);
    return conditions.every((condition) => condition(values, trial));
  };
}

function hasOperator(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && Object.keys(value).some((key) => key.startsWith("$"));
}

function compileValue(operand: unknown, path: Path): Condition {
  return hasOperator(operand) ? compileQuery(operand, path) : equals(operand, path);
}

function compileLogic(name: string, operand: unknown, path: Path, atRoot: boolean): Condition {
  const parts = listAt(operand, path).map((part, index) => compileQuery(part, [...path, index], atRoot));
  if (parts.length === 0) throw problemIn(path, `${name} must not be empty`);
  if (name === "$and") return every(parts);
  const any: Condition = (values, trial) => parts.some((part) => part(values, trial));
  return name === "$or" ? any : not(any);
}

function compileEntry(query: Record<string, unknown>, key: string, path: Path, atRoot: boolean): Condition {
  const operand = query[key];
  if (!key.startsWith("$")) {
    const [field, condition] = [compileField(key), compileValue(operand, path)];
    return (values, trial) =>
      condition(
        values.flatMap((value) => field(value, trial)),
        trial,
      );
  }
  if (atRoot && NEED_A_FIELD.has(key)) throw problemIn(path, `${key} belongs under a field; check its indentation`);
  const isTime = TIME_OPERATORS.get(key)?.(operand, path, compileTimeCondition);
  if (isTime) {
    return (_, trial) => {
      trial.spend(STEPS_TO_TELL_THE_TIME);
      return isTime(trial);
    };
  }
  switch (key) {
    case "$and":
    case "$or":
    case "$nor":
      return compileLogic(key, operand, path, atRoot);
    case "$not":
      return not(atRoot || isRecord(operand) ? compileQuery(operand, path, atRoot) : equals(operand, path));
    case "$regex":
      return compileRegex(operand, query.$options ?? "", path);
    case "$options":
      if (!("$regex" in query)) throw problemIn(path, "$options needs a $regex beside it");
      return () => true;
    case "$all": {
      const parts = listAt(operand, path).map((part, index) => compileValue(part, [...path, index]));
      return parts.length > 0 ? every(parts) : () => false;
    }
    case "$elemMatch": {
      const item = compileQuery(operand, path);
      return (values, trial) => values.some((list) => Array.isArray(list) && list.some((each) => item([each], trial)));
    }
  }
  const operator = OPERATORS.get(key);
  if (!operator) throw problemIn(path, `unknown operator ${quoted(key)}`);
  return operator(operand, path);
}

function compileTimeCondition(condition: unknown, path: Path): Condition {
  const stray = Object.keys(condition as object).find((key) => !key.startsWith("$"));
  if (stray !== undefined) throw problemIn([...path, stray], `${path.at(-1)} has no field ${quoted(stray)}`);
  if (!hasOperator(condition)) throw problemIn(path, `${path.at(-1)} needs a condition, such as $in`);
  return compileQuery(condition, path);
}

function compileQuery(query: unknown, path: Path, atRoot = false): Condition {
  if (path.length > MAX_DEPTH) throw problemIn(path, `the match is nested more than ${MAX_DEPTH} deep`);
  if (!isRecord(query)) {
    const name = typeof path.at(-1) === "number" ? `each item of ${path.at(-2)}` : (path.at(-1) ?? "match");
    throw problemIn(path, `${name} must be an object of conditions; check the indentation under it`);
  }
  return every(Object.keys(query).map((key) => compileEntry(query, key, [...path, key], atRoot)));
}

/**
 * The operators are ours and not sift's, since each of them has to count its work, say on which line it is wrong,
 * compare integers beyond a double exactly, and take one text in two Unicode forms as equal.
 */
export function compileCondition(expression: unknown): Condition {
  return compileQuery(expression, [], true);
}

/** A match on its own, which does not hold where it takes too much work. */
export function compileMatch(expression: unknown): Match {
  const condition = compileCondition(expression);
  return (data, at) => {
    try {
      return condition([data], new Trial(at));
    } catch (error) {
      if (error instanceof TooMuchWork) return false;
      throw error;
    }
  };
}
