import { invalid, isJsonObject, type JsonObject } from "@incident-ledger/events";
import { maskConfig } from "./credentials.ts";
import type { Handler } from "./handler.ts";

function originOf(url: unknown): string | undefined {
  return typeof url === "string" && URL.canParse(url) ? new URL(url).origin : undefined;
}

/**
 * Applies a patch to a config: its fields replace those of the same name, and null removes one. A secret that is left
 * out, or sent back as it was shown, stays; but it never follows the hook to another origin.
 */
export function patchConfig(handler: Handler, before: JsonObject, patch: JsonObject): JsonObject {
  let keptSecret = false;
  const restore = (given: unknown, shown: unknown, real: unknown): unknown => {
    if (isJsonObject(given) && isJsonObject(shown) && isJsonObject(real)) {
      return Object.fromEntries(
        Object.entries(given).map(([key, value]) => [key, restore(value, shown[key], real[key])]),
      );
    }
    if (typeof given !== "string" || given !== shown || shown === real) return given;
    keptSecret = true;
    return real;
  };
  const masked = maskConfig(handler, before);
  const merged = Object.fromEntries(Object.entries({ ...masked, ...patch }).filter(([, value]) => value !== null));
  const config = restore(merged, masked, before) as JsonObject;
  if (keptSecret && originOf(config.url) !== originOf(before.url)) {
    throw invalid("config.url", "is on another origin than before; give the hook's credentials again, or remove them");
  }
  return config;
}
