import { line, splitList, toBound } from "@incident-ledger/events";
import { z } from "zod";

function bound(end: "from" | "to"): z.ZodType<string, string> {
  return z.string().transform((text, context) => {
    const instant = toBound(text, end);
    if (instant === undefined)
      context.addIssue("must be a date (2026-03-01) or an RFC 3339 time with a zone (2026-03-01T09:30:00Z)");
    return instant ?? z.NEVER;
  });
}

export const periodQuery = z.object({
  from: bound("from").optional().describe("Inclusive. A time, or a date for the start of that day in UTC."),
  to: bound("to").optional().describe("Inclusive. A time, or a date for the end of that day in UTC."),
});

/** A filter that may be repeated, or given once with commas. An empty list is an unset filter. */
const severalField = z
  .union([line(1024), z.array(line(1024))], { error: "must be text without control characters" })
  .transform((given) => [given].flat().flatMap(splitList))
  .transform((list) => (list.length > 0 ? list : undefined));

export const filtersQuery = periodQuery.extend({
  type: severalField.optional().describe("Globs such as im.incident.*, separated by commas."),
  actor: line(1024).optional(),
  source: line(1024).optional(),
  correlation_key: line(1024).optional(),
  fingerprint: line(1024).optional(),
  q: line(200).optional().describe("Words that must all occur in the title or the data."),
});

export const orderField = z.enum(["asc", "desc"]).default("asc");

/** A filter that takes any of several values. */
export function anyOf<Value>(item: z.ZodType<Value>): z.ZodType<Value[] | undefined> {
  return severalField.pipe(z.array(item).optional() as z.ZodType<Value[] | undefined, string[] | undefined>).optional();
}
