import { isJsonObject, type JsonObject, Refusal } from "@incident-ledger/events";
import { z } from "zod";
import { dataIn, tryJson } from "../body.ts";
import type { SourceRequest } from "../source.ts";

export const preprocessors = z.array(z.strictObject({ type: z.enum(["parse_json", "parse_sns"]) })).nullish();
type Preprocessor = NonNullable<z.output<typeof preprocessors>>[number];

/** What a custom source's rules and templates see. */
export interface MatchData {
  always: true;
  log: JsonObject;
}

/** Text that holds a JSON object or list becomes that. */
function expanded(value: unknown): unknown {
  const parsed = typeof value === "string" && /^\s*[[{]/.test(value) ? tryJson(value) : undefined;
  return parsed ?? value;
}

function preprocessed(data: unknown, { type }: Preprocessor): unknown {
  const whole = expanded(data);
  if (!isJsonObject(whole)) return whole;
  if (type === "parse_sns") return "Message" in whole ? { ...whole, Message: expanded(whole.Message) } : whole;
  return Object.fromEntries(Object.entries(whole).map(([name, value]) => [name, expanded(value)]));
}

/** Plain text is no fault, since rules can match `log.body`. Broken JSON is one, unless a rule makes an alert of it. */
function bodyOf(request: SourceRequest, steps: readonly Preprocessor[]): { body: unknown; fault?: Refusal } {
  try {
    return { body: steps.reduce(preprocessed, dataIn(request)) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const isMeantAsJson = steps.length > 0 || /^\s*[[{]/.test(request.body);
    return { body: {}, fault: isMeantAsJson ? error : undefined };
  }
}

/** Matching ignores a header's letter case. Templates cannot, so they find `content-type` and `Content-Type`. */
function inBothCases(headers: SourceRequest["headers"]): JsonObject {
  const capitalized = (name: string): string => name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  return {
    ...headers,
    ...Object.fromEntries(Object.entries(headers).map(([name, value]) => [capitalized(name), value])),
  };
}

export function matchDataOf(
  request: SourceRequest,
  steps: readonly Preprocessor[],
): { data: MatchData; fault?: Refusal } {
  const { headers, params, method, url, remote_ip } = request;
  const { body, fault } = bodyOf(request, steps);
  const data = Array.isArray(body) ? body : { ...params, ...(isJsonObject(body) ? body : {}) };
  const log = { data, headers: inBothCases(headers), body: request.body, params, method, url, remote_ip };
  return { data: { always: true, log }, fault };
}
