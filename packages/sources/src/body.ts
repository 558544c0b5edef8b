import { isJsonObject, type JsonObject, parseExact, Refusal, readJson } from "@incident-ledger/events";
import type { SourceRequest } from "./source.ts";

const FORM = /^&?\w[\w.%+[\]-]*=/;
const MULTIPART = /^--[^\r\n]{1,70}(?=\r?\ncontent-)/i;

export function unreadable(reason: string): Refusal {
  return new Refusal("validation_error", reason);
}

/** Senders that fill in a template often leave line breaks and tabs unescaped in its strings. */
function withEscapedBreaks(text: string): string {
  let inString = false;
  return text.replace(/\\.|["\t\r\n]/gs, (mark) => {
    if (mark === '"') inString = !inString;
    return inString && mark < " " ? JSON.stringify(mark).slice(1, -1) : mark;
  });
}

function parseJson(sent: string): unknown {
  const trimmed = sent.trim();
  const text = /[\t\r\n]/.test(trimmed) ? withEscapedBreaks(trimmed) : trimmed;
  readJson(text);
  // The exact parser would take such a key for the object's prototype.
  return parseExact(text.replaceAll('"__proto__":', '"_proto_":'));
}

/** Undefined for what is not JSON. */
export function tryJson(text: unknown): unknown {
  try {
    return typeof text === "string" ? parseJson(text) : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** A name that is given twice becomes a list. */
function formOf(entries: Iterable<[string, string]>): JsonObject {
  const fields = new Map<string, string[]>();
  for (const [name, value] of entries) {
    const values = fields.get(name) ?? [];
    values.push(value);
    fields.set(name, values);
  }
  return Object.fromEntries([...fields].map(([name, values]) => [name, values.length > 1 ? values : values[0]]));
}

function partsOf(text: string, boundary: string): [string, string][] {
  return text.split(boundary).flatMap((part): [string, string][] => {
    const gap = /\r?\n\r?\n/.exec(part);
    const name = gap && /; *name="([^"]{1,200})"/i.exec(part.slice(0, gap.index))?.[1];
    return gap && name ? [[name, part.slice(gap.index).trim()]] : [];
  });
}

/** JSON or a form, whatever the content type says. Without a body, the query. Trimming drops a byte-order mark too. */
export function dataIn({ body, params }: SourceRequest): unknown {
  const text = body.trim();
  if (text === "" && Object.keys(params).length > 0) return { ...params };
  const boundary = MULTIPART.exec(text)?.[0];
  if (boundary) return formOf(partsOf(text, boundary));
  return FORM.test(text) ? formOf(new URLSearchParams(text)) : parseJson(text);
}

/** Some senders wrap their JSON in a form with one field. */
export function objectIn(request: SourceRequest): JsonObject {
  const data = dataIn(request);
  if (!isJsonObject(data)) throw unreadable("The body must be a JSON object or a form");
  const wrapped = Object.keys(data).length === 1 ? tryJson(data.payload ?? data.data) : undefined;
  return isJsonObject(wrapped) ? wrapped : data;
}
