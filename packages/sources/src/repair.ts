import { splitList, toSeverity } from "@incident-ledger/events";
import { digestOf, firstText, listOf, objectOf, textOf } from "./loose.ts";
import { cut, shrunk } from "./shrink.ts";
import type { AlertContent, Report } from "./source.ts";
import { urgencyOf } from "./urgency.ts";

/** What a sender said, in whatever shape it said it. */
export type Said = Partial<Record<keyof AlertContent | "note" | "started_at" | "ended_at", unknown>>;

const MAX_ID = 512;
const MAX_TITLE = 1024;
const MAX_TEXT = 15_000;
const MAX_NAME = 254;
const MAX_VALUE = 2048;
const MAX_ITEMS = 100;
const UNTITLED = "Untitled alert";

function lineOf(value: unknown, max: number): string | undefined {
  const text = textOf(textOf(value)?.replace(/[\p{Cc}\u2028\u2029]+/gu, " "));
  return text && cut(text, max);
}

function proseOf(value: unknown, max = MAX_TEXT): string | undefined {
  const text = textOf(textOf(value)?.replace(/[^\P{Cc}\n\t]/gu, ""));
  return text && cut(text, max);
}

/** Two ids that differ stay different, however long or odd they are. */
function idOf(value: unknown): string | undefined {
  const text = textOf(value);
  if (text === undefined || lineOf(text, MAX_ID) === text) return text;
  return `${lineOf(text, MAX_ID - 33) ?? ""}~${digestOf(text)}`;
}

function namesOf(value: unknown, repair: (item: unknown) => string | undefined): string[] {
  const items = typeof value === "string" ? splitList(value) : listOf(value);
  return [...new Set(items.flatMap((item) => repair(item) ?? []))].slice(0, MAX_ITEMS);
}

function mapOf(value: unknown): Record<string, string> {
  const entries = Object.entries(objectOf(value)).flatMap(([key, item]) => {
    const [name, text] = [lineOf(key, MAX_NAME), proseOf(item, MAX_VALUE)];
    return name === undefined || text === undefined ? [] : [[name, text] as const];
  });
  return Object.fromEntries(entries.slice(0, MAX_ITEMS));
}

/** It becomes a link, so it must be a web address. */
function urlOf(value: unknown): string | null {
  const text = textOf(value) ?? "";
  const isWeb = text.length <= 4 * MAX_VALUE && /^https?:\/\//i.test(text) && URL.canParse(text);
  if (!isWeb) return null;
  return /[\s\p{Cc}\p{Cs}]/u.test(text) ? new URL(text).href : text;
}

/** RFC 3339, or seconds or milliseconds since 1970. Go's zero time, and a time without a zone, say nothing. */
function timeOf(value: unknown): string | undefined {
  const text = textOf(value) ?? "";
  const count = /^\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
  if (count === undefined && !/^\d{4}-\d\d-\d\d[T ][\d:.]+(Z|[+-]\d\d:?\d\d)$/i.test(text)) return undefined;
  const time = new Date(count === undefined ? text : count * (count < 1e11 ? 1000 : 1));
  return time.getUTCFullYear() >= 2000 && time.getUTCFullYear() <= 9999 ? time.toISOString() : undefined;
}

function detailsOf(value: unknown): AlertContent["additional_data"] {
  return listOf(value)
    .slice(0, MAX_ITEMS)
    .map(objectOf)
    .map((item) => ({
      format: lineOf(item.format, MAX_NAME) ?? "text",
      label: lineOf(item.label, MAX_NAME) ?? "",
      value: proseOf(item.value, MAX_VALUE) ?? "",
    }))
    .filter((item) => item.value !== "");
}

function withoutEmpty<T extends object>(fields: T): Partial<T> {
  const isEmpty = (value: unknown): boolean => value === undefined || Object.keys(value ?? {}).length === 0;
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value))) as Partial<T>;
}

/** Never refuses: a lost page costs more than an ugly title. Without an id, alerts with one title are one alert. */
export function repairReport(action: Report["action"], said: Said, payload: unknown): Report {
  const description = proseOf(said.description);
  const title = lineOf(said.title, MAX_TITLE);
  const shown = title ?? lineOf(description?.split("\n", 1)[0], 200) ?? lineOf(said.external_id, 200) ?? UNTITLED;
  const content: AlertContent = {
    external_id: idOf(firstText(said.external_id, said.title, said.description)) ?? digestOf(payload),
    title: shown,
    description: description ?? null,
    urgency: urgencyOf(said.urgency) ?? "high",
    tags: namesOf(said.tags, (tag) => lineOf(tag, MAX_NAME)),
    labels: mapOf(said.labels),
    external_url: urlOf(said.external_url),
    ...withoutEmpty({
      severity: toSeverity(said.severity),
      banner: proseOf(said.banner),
      group_key: idOf(said.group_key),
      dedup_keys: namesOf(listOf(said.dedup_keys), idOf),
      duplicate_key: idOf(said.duplicate_key),
      service_ids: namesOf(said.service_ids, idOf),
      team_ids: namesOf(said.team_ids, idOf),
      fields: mapOf(said.fields),
      meta: objectOf(shrunk(said.meta)),
      additional_data: detailsOf(said.additional_data),
    }),
  };
  const more = { note: proseOf(said.note), started_at: timeOf(said.started_at), ended_at: timeOf(said.ended_at) };
  const changes = action === "update" ? { changes: withoutEmpty({ title, description }) } : {};
  return { action, content, ...changes, ...withoutEmpty(more), payload: shrunk(payload) };
}
