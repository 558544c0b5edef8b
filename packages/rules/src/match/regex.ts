import { quoted } from "@incident-ledger/events";
import { RE2JS } from "re2js";
import { type Path, problemIn } from "../problem.ts";
import { composed } from "../values.ts";
import { type Condition, some } from "./operators.ts";

const MAX_LENGTH = 1000;
const MAX_INSTRUCTIONS = 2000;
const FLAGS: Readonly<Record<string, number>> = {
  i: RE2JS.CASE_INSENSITIVE,
  m: RE2JS.MULTILINE,
  s: RE2JS.DOTALL,
  g: 0,
  u: 0,
};

export function compileRegex(pattern: unknown, options: unknown, path: Path): Condition {
  if (typeof pattern !== "string") throw problemIn(path, "$regex must be text; put it in quotes");
  if (pattern.length > MAX_LENGTH) throw problemIn(path, `$regex is longer than ${MAX_LENGTH} characters`);
  if (typeof options !== "string" || !/^[imsgu]*$/.test(options)) {
    throw problemIn([...path.slice(0, -1), "$options"], "$options may hold only the letters i, m and s");
  }
  const flags = [...options].reduce((all, letter) => all | (FLAGS[letter] ?? 0), 0);
  let regex: RE2JS;
  try {
    regex = RE2JS.compile(RE2JS.translateRegExp(composed(pattern)), flags);
  } catch (error) {
    const backtracks = /\(\?<?[=!]|\\[1-9]/.test(pattern);
    const cause = backtracks ? "lookarounds and backreferences are not supported" : (error as Error).message;
    throw problemIn(path, `$regex ${quoted(pattern)} is not valid: ${cause}`);
  }
  const instructions = regex.programSize();
  if (instructions > MAX_INSTRUCTIONS) throw problemIn(path, "$regex repeats too much; use smaller counts");
  return some(
    (value) => typeof value === "string" && regex.test(composed(value)),
    (value) => (typeof value === "string" ? value.length * instructions : 0),
  );
}
