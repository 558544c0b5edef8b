import type { ReactNode } from "react";
import {
  Checkbox,
  CodeField,
  inWords,
  JsonField,
  listIn,
  type Option,
  Pairs,
  Select,
  TextField,
} from "../../ui/index.ts";
import { type Draft, plain, type Schema } from "./draft.ts";

/** What a schema cannot say of a field. */
export interface Wording {
  label?: string;
  hint?: string;
  placeholder?: string;
  as?: "secret" | "code" | "list" | "pairs";
  /** For pairs: what one of them is. */
  noun?: string;
  options?: readonly (Option | string)[];
  required?: boolean;
}

interface SecretProps {
  label: string;
  name: string;
  value: string;
  hint?: string;
  required?: boolean;
  onChange: (value: string) => void;
}

/** The server shows a saved secret as "[hidden]", and keeps one that comes back so. */
export function SecretField({ hint, ...field }: SecretProps): ReactNode {
  const isKept = field.value === "[hidden]";
  return (
    <TextField
      {...field}
      type="password"
      autoComplete="new-password"
      hint={isKept ? "Saved. Type over it to replace it." : hint}
      onFocus={({ currentTarget }) => isKept && currentTarget.select()}
    />
  );
}

interface Props extends Wording {
  /** Of the whole config. */
  schema: Schema;
  field: string;
  draft: Draft;
}

/** The control for one field of a config, chosen by the server's schema of it. */
export function SchemaField({
  schema,
  field,
  draft,
  as,
  noun = "entry",
  options,
  placeholder,
  ...wording
}: Props): ReactNode {
  const own = plain(schema.properties?.[field] ?? {});
  const { label = inWords(field), hint = own.description, required = schema.required?.includes(field) } = wording;
  const shared = { label, hint, name: `config.${field}` };
  const value = draft.config[field];
  const text = [value ?? []].flat().join(", ");
  const set = (next: unknown): void => draft.set(field, next === "" ? null : next);
  const choices = options ?? own.enum;

  if (as === "secret") return <SecretField {...shared} required={required} value={text} onChange={set} />;
  if (as === "code") return <CodeField {...shared} {...{ required, placeholder }} value={text} onChange={set} />;
  if (as === "pairs") return <Pairs {...shared} noun={noun} initial={value as Record<string, string>} onChange={set} />;
  if (choices) return <Select {...shared} options={choices} value={text || String(own.default ?? "")} onChange={set} />;
  if (own.type === "boolean") return <Checkbox {...shared} checked={Boolean(value ?? own.default)} onChange={set} />;
  if (own.type === "object") return <JsonField {...shared} placeholder={placeholder} initial={value} onChange={set} />;

  const input = {
    ...shared,
    required,
    defaultValue: text,
    placeholder: placeholder ?? own.default?.toString(),
    autoComplete: "off",
  };
  if (own.type === "integer")
    return (
      <TextField
        {...input}
        type="number"
        min={own.minimum}
        max={own.maximum}
        onChange={(typed) => set(typed && Number(typed))}
      />
    );
  const isList = as === "list" || own.type === "array";
  return (
    <TextField
      {...input}
      autoCapitalize="off"
      onChange={(typed) => set(typed.trim() && (isList ? listIn(typed) : typed.trim()))}
    />
  );
}
