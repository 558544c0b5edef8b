import { invalid, isJsonObject, isUuid, line, quoted, Refusal } from "@incident-ledger/events";
import type { z } from "zod";
import { MEMBER } from "../access/kinds.ts";
import { type Kind, type Setting, type Settings, settingsOf } from "./settings.ts";

export function labelOf(kind: Kind<Setting>): string {
  return kind.name.replaceAll("_", " ");
}

export function nameOf(kind: Kind<Setting>, value: Setting): string {
  return String((value as unknown as Record<string, unknown>)[kind.knownBy ?? "name"] ?? value.id);
}

/** What two names share if they are the same but for letter case and Unicode form. */
export function foldName(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

// A change of settings makes a new map, so an index never goes stale.
const indexes = new WeakMap<ReadonlyMap<string, Setting>, Map<string, string>>();

function idsByName(kind: Kind<Setting>, all: ReadonlyMap<string, Setting>): Map<string, string> {
  const index =
    indexes.get(all) ?? new Map([...all.values()].reverse().map((one) => [foldName(nameOf(kind, one)), one.id]));
  indexes.set(all, index);
  return index;
}

/** By its id, or by its name in any letter case. */
export function findSetting<Value extends Setting>(
  settings: Settings,
  kind: Kind<Value>,
  idOrName: string,
): Value | undefined {
  const all = settingsOf(settings, kind);
  const wanted = foldName(idOrName);
  return all.get(wanted) ?? all.get(idsByName(kind, all).get(wanted) ?? "");
}

export function requireSetting<Value extends Setting>(settings: Settings, kind: Kind<Value>, idOrName: string): Value {
  const found = findSetting(settings, kind, idOrName);
  if (!found) throw new Refusal("not_found", `There is no ${labelOf(kind)} ${quoted(idOrName)}`);
  return found;
}

class Unresolved {
  readonly kind: Kind<Setting>;
  readonly idOrName: string;

  constructor(kind: Kind<Setting>, idOrName: string) {
    this.kind = kind;
    this.idOrName = idOrName;
  }
}

/**
 * A field that names a setting by id or by name, anywhere in a schema. Parsing leaves a marker in its place, which
 * only `resolveReferences` turns into the string that the type promises.
 */
export function referenceTo(kind: Kind<Setting>): z.ZodString {
  return line(254)
    .overwrite((idOrName) => new Unresolved(kind, idOrName) as unknown as string)
    .describe(`The ${labelOf(kind)}'s id or ${kind.knownBy ?? "name"}.`);
}

/**
 * Replaces every reference in a parsed value with an id. One that `before` already held may point at nothing. With
 * `me`, that word names this member.
 */
export function resolveReferences<Value>(
  settings: Settings,
  parsed: Value,
  before?: unknown,
  me?: string | null,
): Value {
  const resolve = (value: unknown, path: string[]): unknown => {
    if (Array.isArray(value)) return value.map((item, index) => resolve(item, [...path, String(index)]));
    if (isJsonObject(value))
      return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, resolve(member, [...path, key])]));
    if (!(value instanceof Unresolved)) return value;
    const { kind, idOrName } = value;
    if (me && kind === MEMBER && idOrName === "me") return me;
    const id =
      findSetting(settings, kind, idOrName)?.id ??
      (isUuid(idOrName) && mentions(before, idOrName) ? idOrName : undefined);
    if (id === undefined)
      throw invalid(path.join("."), `names no ${labelOf(kind)} of this organisation: ${quoted(idOrName)}`);
    return id;
  };
  return resolve(parsed, []) as Value;
}

/** A stored value with a name in place of each id that its schema calls a reference, unless it points at nothing. */
export function nameReferences<Value>(settings: Settings, schema: z.ZodType, stored: Value): Value {
  const name = (value: unknown, parsed: unknown): unknown => {
    if (parsed instanceof Unresolved) {
      const found = settingsOf(settings, parsed.kind).get(parsed.idOrName);
      return found ? nameOf(parsed.kind, found) : value;
    }
    if (Array.isArray(value) && Array.isArray(parsed)) return value.map((item, index) => name(item, parsed[index]));
    if (!isJsonObject(value) || !isJsonObject(parsed)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, name(member, parsed[key])]));
  };
  return name(stored, schema.safeParse(stored).data) as Value;
}

/** Ids are UUIDs, so a string that equals one refers to it. */
export function mentions(value: unknown, id: string): boolean {
  return (
    value === id ||
    (typeof value === "object" && value !== null && Object.values(value).some((member) => mentions(member, id)))
  );
}
