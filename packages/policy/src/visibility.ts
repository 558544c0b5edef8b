import { type Attributes, DATA_CLASSES, type DataClass, VISIBILITIES, type Visibility } from "@incident-ledger/events";
import { authorise, type Rights } from "./authorise.ts";
import type { Scope } from "./scopes.ts";

export function visibilityOf({ imvisibility }: Attributes): Visibility {
  return imvisibility ?? "public";
}

/** A producer that names sensitive fields and forgets the class still means them to be protected. */
export function dataClassOf({ imdataclass, imsensitivefields }: Attributes): DataClass | undefined {
  return imdataclass ?? (imsensitivefields === undefined ? undefined : "pii");
}

/** The scope that a visibility or a data class asks for. */
export function scopeFor(label: Exclude<Visibility, "public"> | DataClass): Scope {
  return `${label}_access`;
}

export function isClearedFor(scopes: ReadonlySet<Scope>, label: Visibility | DataClass | undefined): boolean {
  return label === undefined || label === "public" || scopes.has(scopeFor(label));
}

/** For a command: nobody writes what they could not read back. */
export function authoriseVisibility(rights: Rights, visibility: Visibility | null | undefined): void {
  if (visibility && visibility !== "public") authorise(rights, scopeFor(visibility));
}

export function visibilitiesOf({ scopes }: Rights): Visibility[] {
  return VISIBILITIES.filter((visibility) => isClearedFor(scopes, visibility));
}

export function dataClassesOf({ scopes }: Rights): DataClass[] {
  return DATA_CLASSES.filter((dataClass) => isClearedFor(scopes, dataClass));
}
