import { invalid, Refusal } from "@incident-ledger/events";
import { actionsAt, readDefinition, rulesOf, validateAt } from "@incident-ledger/rules";
import { z } from "zod";
import { unreadable } from "../body.ts";
import { customAction, draftOf } from "../custom/action.ts";
import { matchDataOf, preprocessors } from "../custom/match-data.ts";
import { objectOf, textOf } from "../loose.ts";
import type { Reader } from "../reader.ts";
import type { SourceOptions } from "../source.ts";

const fallback = z.strictObject({ actions: z.unknown() }).nullish();

export function openCustom({ definition: text }: SourceOptions): Reader {
  if (!text || textOf(text) === undefined) throw invalid("definition", "is required for a custom source");
  const definition = readDefinition(text);
  const rules = rulesOf(definition, customAction, ["preprocess", "default"]);
  const steps = validateAt(definition, ["preprocess"], preprocessors, "preprocess") ?? [];
  validateAt(definition, ["default"], fallback, "default");
  const otherwise = objectOf(definition.value).default
    ? actionsAt(definition, ["default", "actions"], customAction)
    : [];

  /** Rules that take too much work must not cost the alert, where the default can make one. */
  function choose(data: object, at: Date): { actions: typeof otherwise; gaveUp?: Refusal } {
    try {
      return { actions: rules.first(data, at)?.actions ?? otherwise };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { actions: otherwise, gaveUp: error };
    }
  }

  return (request) => {
    const at = request.received_at ?? new Date();
    const { data, fault } = matchDataOf(request, steps);
    const { actions, gaveUp } = choose(data, at);
    const drafts = actions.flatMap((action) => draftOf(action, data, at) ?? []);
    if (drafts.length > 0) return drafts;
    if (fault ?? gaveUp) throw fault ?? gaveUp;
    if (actions.some(({ type }) => type !== "ignore")) throw unreadable("thirdparty_id came out empty");
    const [first] = actions;
    if (first?.type !== "ignore") return { ignored: "No rule matches" };
    return { ignored: textOf(first.reason?.(data, at))?.slice(0, 1000) ?? "The definition ignores it" };
  };
}
