import type { Note, Subject } from "./kind.ts";

export function basicAuth(user: string, password: string): Record<string, string> {
  return { authorization: `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}` };
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

/** The facts come first, so that cutting a long description leaves them. */
export function overview({ id, severity, service, url, description }: Subject): string {
  const facts = [id, severity, service && oneLine(service)].filter(Boolean).join(" · ");
  return [`${facts}\n${url}`, description].filter(Boolean).join("\n\n");
}

/** The last line of each note of ours. It is in the text, since only that comes back by every road. */
export function footer({ author, kind, marker }: Note): string {
  return `${kind === "update" ? "Status update" : "Note"} by ${oneLine(author).slice(0, 100).toWellFormed()}, via Incident Ledger, ref ${marker}`;
}

/** Jira's webhooks give wiki markup, in which a hyphen may be escaped. */
export function markerIn(note: string): string | undefined {
  return /, via Incident Ledger, ref ([A-Za-z\d\\-]{1,128})$/.exec(note.trimEnd())?.[1]?.replaceAll("\\", "");
}

/** Trackers read a date in a query in the account's time zone, but an age needs none. The margin covers index lag. */
export function minutesSince(since: Date, now: Date): number {
  return Math.ceil(Math.max(0, now.getTime() - since.getTime()) / 60_000) + 5;
}

/** A list that goes on for longer than this is a server's fault. */
export const MAX_PAGES = 2000;
