import { isRecord, member, memberLike } from "../values.ts";
import type { Trial } from "./trial.ts";

/** Every value at a path: a path that crosses a list goes on in each of its objects. Missing is `undefined`. */
export type Field = (data: unknown, trial?: Trial) => unknown[];

function header(headers: unknown, name: string): unknown {
  const key = isRecord(headers) ? Object.keys(headers).find((each) => each.toLowerCase() === name) : undefined;
  return key === undefined ? undefined : member(headers, key);
}

export function compileField(dottedPath: string): Field {
  const keys = dottedPath.split(".");
  const headerName = keys[0] === "log" && keys[1] === "headers" ? keys[2]?.toLowerCase() : undefined;
  const walk = (value: unknown, depth: number, trial: Trial | undefined): unknown[] => {
    trial?.spend(1);
    const key = keys[depth];
    if (key === undefined) return [value];
    if (depth === 2 && headerName !== undefined) return walk(header(value, headerName), 3, trial);
    if (!Array.isArray(value) || key === "length" || /^\d+$/.test(key))
      return walk(memberLike(value, key), depth + 1, trial);
    trial?.spend(value.length);
    const found = value.filter(isRecord).flatMap((item) => walk(item, depth, trial));
    return found.length > 0 ? found : [undefined];
  };
  return dottedPath === "always" ? (data) => [member(data, "always") ?? true] : (data, trial) => walk(data, 0, trial);
}
