import { isJsonObject, stringifyExact } from "@incident-ledger/events";

const MAX_BYTES = 256 * 1024;
/** The longest text, and the most members, that each further try keeps. */
const TRIES = [
  [15_000, 1000],
  [2000, 100],
  [200, 20],
] as const;

export function cut(text: string, max: number): string {
  if (text.length <= max) return text.toWellFormed();
  return `${text.slice(0, max - 1).replace(/\p{Cs}$/u, "")}…`.toWellFormed();
}

function shortened(value: unknown, length: number, members: number): unknown {
  if (typeof value === "string") return cut(value, length);
  if (Array.isArray(value)) return value.slice(0, members).map((item) => shortened(item, length, members));
  if (!isJsonObject(value)) return value;
  const kept = Object.entries(value).slice(0, members);
  return Object.fromEntries(kept.map(([key, item]) => [cut(key, length), shortened(item, length, members)]));
}

/** Data that is too large for an event loses the ends of its texts and lists, and keeps its shape for routers. */
export function shrunk(value: unknown, maxBytes = MAX_BYTES): unknown {
  const fits = (data: unknown): boolean => Buffer.byteLength(stringifyExact(data)) <= maxBytes;
  if (fits(value)) return value;
  for (const [length, members] of TRIES) {
    const shorter = shortened(value, length, members);
    if (fits(shorter)) return shorter;
  }
  return {};
}
