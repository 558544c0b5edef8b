import type { Named } from "@incident-ledger/client";
import type { LucideIcon } from "lucide-react";
import type { ComponentType, ReactNode } from "react";
import type { Resource } from "../../resource/index.ts";
import type { Scope } from "../../session/index.ts";
import type { Column } from "../../ui/index.ts";
import type { Binding } from "./binding.ts";

/** A page under /settings. */
export interface Section {
  /** Its segment of the address, and the start of its query keys. */
  path: string;
  title: string;
  description: string;
  icon: LucideIcon;
  /** Needed to open it at all. */
  scope?: Scope;
}

/** All that a kind of setting must say to get its list, its page, its form and its deletion. */
export interface Kind<Value extends Named, Draft extends { name: string }>
  extends Section,
    Omit<Resource<Value>, "address" | "key"> {
  /** By default, `settings.manage`. */
  create?: Scope;
  change?: Scope;
  /** Whether it is past editing, though it can still be deleted. */
  isFinal?(value: Value): boolean;
  /** What a deletion does beyond removing it. */
  onDeletion?: string;
  /** Beside the name in the list, and as the facts on its page. */
  columns: Column<Value>[];
  /** Without a value, the draft of a new one. */
  draftOf(value?: Value): Draft;
  /** What to send, where that is not the draft itself. */
  fieldsOf?(draft: Draft): object;
  /** Every control but the name. */
  Fields: ComponentType<{ form: Binding<Draft>; saved?: Value }>;
  /** Under the facts on its page. */
  Details?: ComponentType<{ value: Value }>;
}

export interface Screen extends Section {
  element: ReactNode;
}

export const TO_SETTINGS = { to: "/settings", label: "Settings" };

export function addressOf({ path }: Pick<Section, "path">, ...rest: string[]): string {
  return ["/settings", path, ...rest].join("/");
}

export function resourceOf<Value extends Named, Draft extends { name: string }>(
  kind: Kind<Value, Draft>,
): Resource<Value> {
  return { ...kind, address: addressOf(kind), key: kind.path };
}
