import { invalid, isJsonObject, type JsonObject } from "@incident-ledger/events";
import { maskUrl } from "./config.ts";
import { type Handler, HIDDEN } from "./handler.ts";

/** Anything shorter would blot out ordinary words. */
const SHORTEST = 6;

export function maskConfig(handler: Handler, config: JsonObject): JsonObject {
  return handler.mask?.(config) ?? config;
}

/** Each text that the handler masks, by its field. */
function maskedIn(real: unknown, shown: unknown, field: string): [string, string][] {
  if (isJsonObject(real) && isJsonObject(shown))
    return Object.keys(real).flatMap((key) => maskedIn(real[key], shown[key], `${field}.${key}`));
  return typeof real === "string" && typeof shown === "string" && shown.includes(HIDDEN) ? [[field, real]] : [];
}

/** A config copied from an answer would otherwise be saved with the mask as its credential. */
export function refuseIfMasked(handler: Handler, config: JsonObject): void {
  for (const [field, text] of maskedIn(config, maskConfig(handler, config), "config"))
    if (text.includes(HIDDEN)) throw invalid(field, `holds ${HIDDEN}; give the real value`);
}

function secretPartsOf(url: string, shown: string): string[] {
  const { pathname, search, searchParams } = new URL(url);
  const asWritten = search.split("&").map((pair) => pair.slice(pair.indexOf("=") + 1));
  // ntfy has the last part of the path, its topic, in the body and in the answer.
  const last = pathname.split("/").findLast(Boolean) ?? "";
  return [pathname, last, ...asWritten, ...searchParams.values()].filter((part) => !shown.includes(part));
}

/** Takes a hook's credentials out of what was sent, and of an endpoint's answer, which may echo that. */
export function scrubberOf(
  handler: Handler,
  config: JsonObject,
  ruleUrls: readonly string[],
): (text: string) => string {
  const shown = maskConfig(handler, config);
  const secrets = maskedIn(config, shown, "config").flatMap(([field, text]) =>
    field === "config.url" ? secretPartsOf(text, String(shown.url)) : [text, encodeURIComponent(text.toWellFormed())],
  );
  secrets.push(...ruleUrls.flatMap((url) => secretPartsOf(url, maskUrl({ url }).url)));
  const { auth } = config;
  if (isJsonObject(auth) && auth.type === "basic")
    secrets.push(Buffer.from(`${auth.username}:${auth.password}`).toString("base64"));
  const longestFirst = secrets.filter(({ length }) => length >= SHORTEST).sort((a, b) => b.length - a.length);
  return (text) => longestFirst.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
}
