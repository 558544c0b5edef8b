import { RawJson, Refusal, splitList, toSeverity, URGENCIES } from "@incident-ledger/events";
import { compileTexts } from "@incident-ledger/rules";
import { z } from "zod";
import { textOf, wordOf } from "../loose.ts";
import type { Draft } from "../reader.ts";
import { urgencyOf } from "../urgency.ts";
import type { MatchData } from "./match-data.ts";

type Filler = (data: MatchData, at: Date) => unknown;

/** A template that fails on some payload leaves its field empty. */
function compile(value: unknown): Filler {
  const fill = compileTexts(value);
  return (data, at) =>
    fill((template) => {
      try {
        return template.render(data, "text", at);
      } catch (error) {
        if (error instanceof Refusal) return undefined;
        throw error;
      }
    });
}

function templated(schema: z.ZodType): z.ZodType<Filler> {
  return schema.transform((value, context) => {
    try {
      return compile(value);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      context.addIssue({ code: "custom", message: `cannot be used: ${error.message.replace(/^line \d+: /, "")}` });
      return z.NEVER;
    }
  });
}

/** YAML reads `500` as a number, where its writer meant text. */
const text = z.preprocess(
  (value) => (typeof value === "number" || value instanceof RawJson ? textOf(value) : value),
  z.string(),
);
const list = z.union([z.array(text), text]);

function oneOf(words: string, isKnown: (word: string) => unknown): z.ZodType {
  return text.refine(
    (word) => word.includes("{{") || Boolean(isKnown(word)),
    `must be a template, or one of: ${words}`,
  );
}

const detail = z.strictObject({
  format: z.enum(["text", "link", "img", "email", "phone", "datetime"]).default("text"),
  label: text,
  value: text,
});

const fields = {
  thirdparty_id: templated(text),
  title: templated(text).optional(),
  description: templated(text).nullish(),
  urgency: templated(oneOf(URGENCIES.join(", "), urgencyOf)).nullish(),
  tags: templated(list).nullish(),
  meta: templated(z.record(z.string(), z.unknown())).nullish(),
  additional_data: templated(z.array(detail)).nullish(),
  dedup_keys: templated(list).nullish(),
  incident: templated(z.union([z.boolean(), oneOf("true, false", (word) => /^(true|false)$/.test(word))])).nullish(),
  incident_severity: templated(oneOf("SEV-1, SEV-2, SEV-3, SEV-4, SEV-5", toSeverity)).nullish(),
  incident_message: templated(text).nullish(),
};

export const customAction = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("create"), ...fields, title: templated(text) }),
  z.strictObject({ type: z.literal("acknowledge"), ...fields }),
  z.strictObject({ type: z.literal("resolve"), ...fields }),
  z.strictObject({ type: z.literal("ignore"), reason: templated(text).nullish() }),
]);

/** Undefined for `ignore`, and where there is no telling which alert to acknowledge or resolve. */
export function draftOf(action: z.output<typeof customAction>, data: MatchData, at: Date): Draft | undefined {
  if (action.type === "ignore") return undefined;
  const fill = (name: keyof typeof fields): unknown => action[name]?.(data, at);
  const external_id = textOf(fill("thirdparty_id"));
  if (external_id === undefined && action.type !== "create") return undefined;
  const keys = fill("dedup_keys");
  const isIncident = !action.incident || wordOf(fill("incident")) === "true";
  return {
    action: action.type === "create" ? "trigger" : action.type,
    external_id,
    title: fill("title"),
    description: fill("description"),
    urgency: urgencyOf(fill("urgency")),
    tags: fill("tags"),
    meta: fill("meta"),
    additional_data: fill("additional_data"),
    dedup_keys: typeof keys === "string" ? splitList(keys) : keys,
    ...(isIncident && { severity: fill("incident_severity"), banner: fill("incident_message") }),
    payload: data.log.data,
  };
}
