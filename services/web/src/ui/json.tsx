import { parseJson, stringifyJson } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { type FieldProps, TextArea } from "./fields.tsx";

/** Indents a text that is JSON, and leaves any other as it is. */
export function indented(text: string): string {
  try {
    return stringifyJson(parseJson(text), 2);
  } catch {
    return text;
  }
}

interface Props extends FieldProps {
  initial: unknown;
  /** Gets null for an empty field. Text that is not JSON keeps the form from being sent. */
  onChange: (value: unknown) => void;
  placeholder?: string;
}

export function JsonField({ initial, onChange, ...field }: Props): ReactNode {
  return (
    <TextArea
      {...field}
      className="mono"
      rows={5}
      spellCheck={false}
      defaultValue={initial === null || initial === undefined ? "" : stringifyJson(initial, 2)}
      onInput={({ currentTarget: area }) => {
        try {
          onChange(area.value.trim() ? parseJson(area.value) : null);
          area.setCustomValidity("");
        } catch (error) {
          area.setCustomValidity(`This is not JSON: ${(error as Error).message}`);
        }
      }}
    />
  );
}
