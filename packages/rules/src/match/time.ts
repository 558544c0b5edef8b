import { quoted } from "@incident-ledger/events";
import moment from "moment";
import { z } from "zod";
import { validateIn } from "../definition.ts";
import { type Path, problemIn } from "../problem.ts";
import { zoneNamed } from "../zone.ts";
import type { Condition } from "./operators.ts";
import type { Trial } from "./trial.ts";

type TimeTest = (trial: Trial) => boolean;
type CompileCondition = (condition: unknown, path: Path) => Condition;

const timezone = z.string().default("Etc/UTC");
const format = z.string().min(1).max(100);
const time = z.union([z.string().max(100), z.number().transform(String)], { error: "is required and must be text" });
const daySchema = z.looseObject({ timezone });
const nowSchema = z.looseObject({ timezone, format: format.default("YYYY-MM-DD") });
const betweenSchema = z.strictObject({
  timezone,
  timeformat: format.default("hh:mm a"),
  starttime: time,
  endtime: time,
});

export function compileDay(operand: unknown, path: Path, compile: CompileCondition): TimeTest {
  const { timezone, ...condition } = validateIn(path, daySchema, operand, "$day");
  const zone = zoneNamed(timezone, [...path, "timezone"]);
  const test = compile(condition, path);
  for (const name of ["$eq", "$ne", "$in", "$nin"].filter((each) => each in condition)) {
    if (![condition[name]].flat().every((day) => typeof day === "number" && day >= 1 && day <= 7)) {
      throw problemIn([...path, name], "a day is a number from 1 (Monday) to 7 (Sunday)");
    }
  }
  return (trial) => test([zone(trial.at).isoWeekday()], trial);
}

export function compileNow(operand: unknown, path: Path, compile: CompileCondition): TimeTest {
  const { timezone, format, ...condition } = validateIn(path, nowSchema, operand, "$now");
  const zone = zoneNamed(timezone, [...path, "timezone"]);
  const test = compile(condition, path);
  return (trial) => test([zone(trial.at).format(format)], trial);
}

/** Reads a time, taking what the format leaves out from a fixed leap year and never from the clock. */
function position(text: string, format: string, strict: boolean): number {
  const tokens = format.replace(/\[[^\]]*\]/g, "");
  if (/[YxX]|L(?!T)|l/.test(tokens)) return moment.utc(text, format, strict).valueOf();
  if (/[MD]/.test(tokens)) return moment.utc(`2024 ${text}`, `YYYY ${format}`, strict).valueOf();
  if (/[dEe]/.test(tokens)) {
    const parsed = moment.utc(text, format, strict);
    return parsed.isoWeekday() * 86_400_000 + (parsed.valueOf() % 86_400_000);
  }
  return moment.utc(`2024-01-01 ${text}`, `YYYY-MM-DD ${format}`, strict).valueOf();
}

export function compileTimeBetween(operand: unknown, path: Path): TimeTest {
  const span = validateIn(path, betweenSchema, operand, "$timeBetween");
  const zone = zoneNamed(span.timezone, [...path, "timezone"]);
  // People write "8:00 am" and "8:00am" for "hh:mm a".
  const relaxed = span.timeformat.replace(/([hH])\1(?=:| ?[aA])/, "$1").replace(/ ([aA])$/, "$1");
  const bound = (name: "starttime" | "endtime"): number => {
    const text = span[name].trim();
    const found = [position(text, span.timeformat, true), position(text.replace(/ ([ap]m)$/i, "$1"), relaxed, true)];
    const value = found.find(Number.isFinite);
    if (value !== undefined) return value;
    throw problemIn([...path, name], `${name} ${quoted(text)} does not fit the format ${quoted(span.timeformat)}`);
  };
  const [start, end] = [bound("starttime"), bound("endtime")];
  return ({ at }) => {
    // Writing the time and reading it back drops what is finer than the format.
    const now = position(zone(at).format(span.timeformat), span.timeformat, false);
    return start <= end ? start <= now && now <= end : start <= now || now <= end;
  };
}
