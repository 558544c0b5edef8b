const RFC_3339 =
  /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(\.\d{1,30})?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

function daysIn(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** An RFC 3339 time in UTC, as precise as it was given; undefined for any other text. */
export function toUtc(time: string): string | undefined {
  const upper = time.toUpperCase();
  const parts = RFC_3339.exec(upper);
  if (!parts) return undefined;
  const [, year, month, day, , , second, fraction = "", zone] = parts;
  if (Number(day) > daysIn(Number(year), Number(month))) return undefined;
  let utc = upper;
  if (zone !== "Z") {
    // An offset is whole minutes, so the seconds need not pass through Date, which would round them.
    const minute = new Date(`${upper.slice(0, 16)}${zone}`).toISOString();
    if (!/^\d{4}-/.test(minute)) return undefined;
    utc = `${minute.slice(0, 16)}:${second}${fraction}Z`;
  }
  return second === "60" && utc.slice(11, 16) !== "23:59" ? undefined : utc;
}

/** A UTC time padded to nanoseconds, so that text order is time order. */
export type Instant = string;

/** A batch's events mostly share their time, and every fold asks for it. */
let last: { time: string; instant: Instant } | undefined;

export function toInstant(time: string): Instant {
  if (time === last?.time) return last.instant;
  const utc = toUtc(time);
  if (utc === undefined) throw new RangeError("Not an RFC 3339 time");
  last = { time, instant: `${utc.slice(0, 19)}.${utc.slice(20, -1).padEnd(9, "0").slice(0, 9)}Z` };
  return last.instant;
}

/** One end of an inclusive range as people type it: a time, or a bare date for that whole day in UTC. */
export function toBound(text: string, end: "from" | "to"): Instant | undefined {
  // An unescaped "+" in a query string arrives as a space.
  let time = text.trim().replace(/(?<=:\d\d:\d\d(?:\.\d+)?) (?=\d\d:\d\d$)/, "+");
  if (/^\d{4}-\d\d-\d\d$/.test(time)) time += end === "from" ? "T00:00:00Z" : "T23:59:60.999999999Z";
  return toUtc(time) === undefined ? undefined : toInstant(time);
}

/** The one source of the present. Tests pass their own. */
export interface Clock {
  now(): Date;
}

export const systemClock: Clock = { now: () => new Date() };
