import type { JsonObject } from "@incident-ledger/events";
import { compileRules, compileTexts, setPath, type Template } from "@incident-ledger/rules";
import { z } from "zod";
import { urlField } from "./config.ts";
import { ruleContext, templateContext } from "./context.ts";
import type { Occasion } from "./handler.ts";

/** An address is never a template: an event's text must not decide where a request goes. */
const map = z.looseObject({ webhook_url: urlField.optional() }).transform(({ webhook_url, ...fields }) => {
  // A path that can never be set is refused now, and not at every delivery.
  for (const path of Object.keys(fields)) setPath({}, path, null);
  return { url: webhook_url, fill: compileTexts(fields) };
});

const action = z.discriminatedUnion("type", [
  z.object({ type: z.literal("ignore") }),
  z.object({ type: z.literal("setval"), map }),
]);

/** Undefined where a rule ignores the event. */
type Verdict = { fields: JsonObject; url: string | undefined } | undefined;

interface HookRules {
  /** Every address that a rule can redirect to. */
  urls: string[];
  judge(occasion: Occasion): Verdict;
}

function mapsOf(actions: readonly z.output<typeof action>[]): z.output<typeof map>[] {
  return actions.flatMap((one) => (one.type === "setval" ? one.map : []));
}

export function compileHookRules(text: string | null | undefined): HookRules {
  if (!text?.trim()) return { urls: [], judge: () => ({ fields: {}, url: undefined }) };
  const rules = compileRules(text, action);
  return {
    urls: rules.all.flatMap(({ actions }) => mapsOf(actions).flatMap(({ url }) => url ?? [])),
    judge(occasion) {
      const actions = rules.first(ruleContext(occasion), occasion.receivedAt)?.actions ?? [];
      if (actions.some(({ type }) => type === "ignore")) return undefined;
      const maps = mapsOf(actions);
      const render = (template: Template): string =>
        template.render(templateContext(occasion, true), "text", occasion.receivedAt);
      return {
        url: maps.findLast(({ url }) => url !== undefined)?.url,
        fields: Object.assign({}, ...maps.map(({ fill }) => fill(render))),
      };
    },
  };
}
