import type { ReactNode } from "react";
import { inWords, listIn, Select, TextField } from "../../ui/index.ts";
import { type Config, type Draft, plain, type Schema } from "../config/draft.ts";

interface EntryProps {
  label: string;
  name: string;
  schema: Schema;
  value: unknown;
  /** Undefined leaves the entry to its default. */
  onChange: (value: unknown) => void;
}

function withEntry(map: unknown, key: string, value: unknown): Config {
  const { [key]: _, ...rest } = (map ?? {}) as Config;
  return value === undefined ? rest : { ...rest, [key]: value };
}

function Entry({ schema, value, onChange, ...field }: EntryProps): ReactNode {
  const { type, enum: choices, properties } = plain(schema);
  if (properties)
    return Object.entries(properties).map(([part, own]) => (
      <Entry
        key={part}
        label={`${field.label} ${part}`}
        name={`${field.name}.${part}`}
        schema={own}
        value={(value as Config | undefined)?.[part]}
        onChange={(next) => {
          const whole = withEntry(value, part, next);
          onChange(Object.keys(whole).length > 0 ? whole : undefined);
        }}
      />
    ));
  const input = {
    ...field,
    placeholder: value === null ? "None" : "Default",
    defaultValue: [value ?? []].flat().join(", "),
  };
  if (choices) return <Select {...input} options={choices} onChange={(chosen) => onChange(chosen || undefined)} />;
  if (type === "integer")
    return <TextField {...input} type="number" onChange={(typed) => onChange(typed ? Number(typed) : undefined)} />;
  const takesList = schema.anyOf?.some((shape) => shape.type === "array");
  return (
    <TextField
      {...input}
      onChange={(typed) => onChange(typed.trim() ? (takesList ? listIn(typed) : typed.trim()) : undefined)}
    />
  );
}

interface Props {
  schema: Schema;
  field: string;
  draft: Draft;
  hint?: string;
}

/** A map from our statuses or severities to the other side's, with a control for each key that the schema allows. */
export function MapField({ schema, field, draft, hint = schema.description }: Props): ReactNode {
  const map = draft.config[field] as Config | undefined;
  return (
    <fieldset className="field-rows stack tight">
      <legend>{inWords(field)}</legend>
      {hint && <p className="hint">{hint}</p>}
      <div className="field-grid">
        {schema.propertyNames?.enum?.map((key) => (
          <Entry
            key={key}
            label={key === "SEV-UNKNOWN" ? "No severity" : inWords(key)}
            name={`config.${field}.${key}`}
            schema={schema.additionalProperties as Schema}
            value={map?.[key]}
            onChange={(value) => draft.set(field, withEntry(map, key, value))}
          />
        ))}
      </div>
    </fieldset>
  );
}
