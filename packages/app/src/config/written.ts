import { type Named, nameReferences } from "@incident-ledger/domain";
import { type JsonObject, sameJson } from "@incident-ledger/events";
import { z } from "zod";
import type { Context } from "../settings/setting-type.ts";
import type { ConfigKind } from "./config-kind.ts";
import { SecretText } from "./secret-text.ts";
import { mapLeaves, valueAt } from "./tree.ts";

/** A setting as the file has it: only what a caller sends, by name, with a `SecretText` wherever the routes mask. */
export async function writtenOf(
  { app, caller, settings }: Context,
  kind: ConfigKind,
  whole: Named,
): Promise<JsonObject> {
  const { definition, sealed = [] } = kind.type;
  const named = { ...nameReferences(settings, definition.input, whole), ...kind.byName?.(settings, whole) };
  const fields = Object.fromEntries(Object.keys(definition.input.shape).map((key) => [key, valueAt(named, [key])]));
  const shown = (sealed.length > 0 && (await kind.type.present?.(whole, false, app, caller.orgId))) || whole;
  const within = kind.secretsWithin?.(whole) ?? [];
  return mapLeaves(fields, (leaf, path) => {
    if (typeof leaf !== "string" || leaf === "" || !sealed.includes(String(path[0]))) return leaf;
    const secrets = within.filter(({ field }) => field === path.join(".")).map(({ secret }) => secret);
    if (secrets.length > 0) return SecretText.around(leaf, secrets);
    return valueAt(shown, path) === valueAt(whole, path) ? leaf : SecretText.whole(leaf);
  }) as JsonObject;
}

export function withoutDefaults({ type }: ConfigKind, written: JsonObject): JsonObject {
  const isDefault = (key: string): boolean => {
    const schema = type.definition.input.shape[key];
    return schema !== undefined && sameJson(z.safeParse(schema, undefined).data, written[key]);
  };
  return Object.fromEntries(Object.entries(written).filter(([key]) => !isDefault(key)));
}
