import { invalid, type JsonObject, millisecondsOf, quoted, validate } from "@incident-ledger/events";
import { z } from "zod";
import { inField, type SharedConfig } from "./config.ts";
import { scrubberOf } from "./credentials.ts";
import type { Handler, Message, Occasion, Sender } from "./handler.ts";
import { HANDLERS } from "./handlers.ts";
import { compileHookRules } from "./hook-rules.ts";

/** A hook's handler and config, checked and compiled. */
export interface Endpoint {
  config: JsonObject & SharedConfig;
  timeoutMs: number;
  /** Every address that it can send to, by the field that holds it. */
  urls: { field: string; url: string }[];
  /** Undefined where a rule ignores the event, unless `regardless`. Throws a refusal if no message can be made. */
  render(occasion: Occasion, regardless?: boolean): Message | undefined;
  transmit: Sender["transmit"];
  /** A body or an answer without the hook's credentials. */
  scrub(text: string): string;
}

export function handlerNamed(name: string): Handler {
  const handler = HANDLERS.find((one) => one.name === name);
  if (!handler)
    throw invalid("handler", `${quoted(name)} is unknown; use one of: ${HANDLERS.map((one) => one.name).join(", ")}`);
  return handler;
}

export function openEndpoint(handlerName: string, given: unknown): Endpoint {
  const handler = handlerNamed(handlerName);
  const config = validate(z.object({ config: handler.config }), { config: given }, "config")
    .config as Endpoint["config"];
  const sender = handler.open(config);
  const rules = inField("rules", () => compileHookRules(config.rules));
  const own = typeof config.url === "string" ? [{ field: "config.url", url: config.url }] : [];
  return {
    config,
    timeoutMs: millisecondsOf(config.timeout),
    urls: [...own, ...rules.urls.map((url) => ({ field: "webhook_url in config.rules", url }))],
    render(occasion, regardless = false) {
      const verdict = rules.judge(occasion);
      if (!verdict && !regardless) return undefined;
      const message = sender.render(occasion, verdict?.fields ?? {});
      if (verdict?.url !== undefined) message.url = verdict.url;
      return message;
    },
    transmit: sender.transmit,
    scrub: scrubberOf(handler, config, rules.urls),
  };
}
