/** What the server reads itself: a date, which is that whole day in UTC, or an RFC 3339 time with all its digits. */
const EXACT = /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d))?$/i;

/** For commands that show times in UTC, and so read them in UTC too. Most runs give no time, and load no calendar. */
export async function readBound(
  option: "--from" | "--to" | "--at",
  text: string | undefined,
): Promise<string | undefined> {
  if (!text || EXACT.test(text)) return text;
  const { nowIn, readTime } = await import("./read-time.ts");
  const moment = readTime(option, text, nowIn("UTC"), option === "--from" ? undefined : {});
  return moment.toInstant().toString();
}
