import { useState } from "react";

export type Config = Record<string, unknown>;

/** The parts of a JSON Schema that the forms read. */
export interface Schema {
  type?: string | string[];
  description?: string;
  default?: unknown;
  enum?: string[];
  minimum?: number;
  maximum?: number;
  anyOf?: Schema[];
  required?: string[];
  properties?: Record<string, Schema>;
  propertyNames?: Schema;
  additionalProperties?: Schema | boolean;
}

export interface Draft {
  config: Config;
  /** Null stands for a field that is empty. */
  set: (field: string, value: unknown) => void;
}

/** The config of the chosen kind. Each kind keeps its own, so that a look at another loses nothing. */
export function useDraft(kind: string, saved: Config = {}): Draft {
  const [configs, setConfigs] = useState({ [kind]: saved });
  const config = configs[kind] ?? {};
  return { config, set: (field, value) => setConfigs({ ...configs, [kind]: { ...config, [field]: value } }) };
}

/** In a patch a null removes its field. A new config has nothing to remove. */
export function withoutNulls(config: Config): Config {
  return Object.fromEntries(Object.entries(config).filter(([, value]) => value !== null));
}

/** The schema of a field that may also be null, or take several shapes: its first. */
export function plain(schema: Schema): Schema {
  const { anyOf, ...rest } = schema;
  return anyOf?.[0] ? { ...plain(anyOf[0]), ...rest } : schema;
}
