import { quoted } from "@incident-ledger/events";
import { z } from "zod";
import { atPath, type Definition, readDefinition, refusalAt, validateAt } from "./definition.ts";
import { compileCondition } from "./match/compile.ts";
import { Trial } from "./match/trial.ts";
import { type Path, problemIn } from "./problem.ts";
import { member } from "./values.ts";

export interface Rules<Action> {
  readonly all: { actions: Action[] }[];
  /** Throws a refusal if the rules together take too much work. */
  first(data: object, at: Date): { index: number; actions: Action[] } | undefined;
}

const anything = z.unknown().optional();
const ruleSchema = z.strictObject({ match: anything, actions: anything, name: anything, description: anything });

function checkType(action: z.ZodType, value: unknown): void {
  const issues = action.safeParse(value).error?.issues ?? [];
  const issue = issues.find(({ path }) => path.length === 1 && path[0] === "type");
  if (!issue) return;
  const type = member(value, "type");
  const known: unknown = member(issue, "options") ?? member(issue, "values");
  const choice = Array.isArray(known) ? `; use one of: ${known.join(", ")}` : "";
  const cause = typeof type === "string" ? `unknown action type ${quoted(type)}` : "an action needs a type";
  throw problemIn(["type"], cause + choice);
}

/** The list of actions at `path`, such as `["default", "actions"]`. */
export function actionsAt<Action>(definition: Definition, path: Path, action: z.ZodType<Action>): Action[] {
  return validateAt(definition, path, z.array(z.unknown()).min(1), String(path.at(-1))).map((_, index) => {
    atPath(definition, [...path, index], (value) => checkType(action, value));
    return validateAt(definition, [...path, index], action, "the action");
  });
}

/** The `rules` of a definition. `otherKeys` are the top-level keys that the caller reads itself. */
export function rulesOf<Action>(
  definition: Definition,
  action: z.ZodType<Action>,
  otherKeys: readonly string[] = [],
): Rules<Action> {
  const others = Object.fromEntries(otherKeys.map((key) => [key, anything]));
  const top = validateAt(definition, [], z.strictObject({ ...others, rules: z.array(z.unknown()) }), "the definition");
  const compiled = top.rules.map((_, index) => {
    const path = ["rules", index];
    const rule = validateAt(definition, path, ruleSchema, "the rule");
    if (rule.match === undefined) throw refusalAt(definition, path, "match is required");
    const match = atPath(definition, [...path, "match"], compileCondition);
    return { match, index, actions: actionsAt(definition, [...path, "actions"], action) };
  });
  return {
    all: compiled.map(({ actions }) => ({ actions })),
    first(data, at) {
      const trial = new Trial(at);
      const rule = compiled.find(({ match }) => match([data], trial));
      return rule && { index: rule.index, actions: rule.actions };
    },
  };
}

export function compileRules<Action>(text: string, action: z.ZodType<Action>): Rules<Action> {
  return rulesOf(readDefinition(text), action);
}
