import type { Attributes } from "./attributes.ts";
import { DOTTED_NAMES } from "./extensions.ts";
import { parseExact, RawJson, sameJson, stringifyExact } from "./json/exact.ts";
import type { JsonObject } from "./json/read.ts";
import { merged } from "./merged.ts";

/** An event's data as the JSON format spells it: the text of its `data` member, or of `data_base64`. */
export interface Payload {
  encoding: "json" | "base64";
  text: string;
}

export interface CloudEvent {
  attributes: Attributes;
  payload: Payload | null;
}

export function jsonPayload(value: unknown): Payload {
  return { encoding: "json", text: stringifyExact(value) };
}

/** The parsed data; undefined where there is none or it is binary. */
export function dataOf(payload: Payload | null): unknown {
  return payload?.encoding === "json" ? parseExact(payload.text) : undefined;
}

export function samePayload(a: Payload | null, b: Payload | null): boolean {
  if (a === null || b === null) return a === b;
  if (a.encoding !== b.encoding) return false;
  return a.text === b.text || (a.encoding === "json" && sameJson(dataOf(a), dataOf(b)));
}

export function dataMembers(payload: Payload | null): { data?: RawJson; data_base64?: string } {
  if (payload === null) return {};
  return payload.encoding === "json" ? { data: new RawJson(payload.text) } : { data_base64: payload.text };
}

/** The legal structured form, ready for `stringifyExact`. */
export function toStructured({ attributes, payload }: CloudEvent): JsonObject {
  return merged(attributes, dataMembers(payload));
}

/** `stringifyExact(toStructured(event))`, without copying the attributes or printing them one by one. */
export function structuredText({ attributes, payload }: CloudEvent): string {
  const context = JSON.stringify(attributes);
  if (payload === null) return context;
  const data =
    payload.encoding === "json"
      ? `"data":${new RawJson(payload.text).text}`
      : `"data_base64":${JSON.stringify(payload.text)}`;
  return `${context.slice(0, -1)},${data}}`;
}

/** The structured form with our extensions under their dotted names, after the data. */
export function toDotted({ attributes, payload }: CloudEvent): JsonObject {
  const context: JsonObject = {};
  const extensions: JsonObject = {};
  for (const [name, value] of Object.entries(attributes)) {
    const dotted = DOTTED_NAMES.get(name);
    if (dotted) extensions[dotted] = value;
    else context[name] = value;
  }
  if (payload?.encoding === "json") context.datacontenttype ??= "application/json";
  return Object.assign(context, dataMembers(payload), extensions);
}
