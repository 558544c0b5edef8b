import { Plus, X } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button, IconButton } from "./button.tsx";
import { TextField } from "./fields.tsx";
import { useFieldError } from "./form.tsx";
import { inWords } from "./words.ts";

interface RowsProps<Row> {
  label: string;
  /** What one row is, as in "Add header". */
  noun: string;
  name?: string;
  hint?: string;
  initial: readonly Row[];
  blank: Row;
  onChange: (rows: Row[]) => void;
  /** `title` is such as "Header 2", for the labels of the row's fields. */
  children: (row: Row, change: (part: Partial<Row>) => void, title: string) => ReactNode;
}

/** A list of like things in a form, to add to and remove from. */
export function Rows<Row>({ label, noun, name, hint, initial, blank, onChange, children }: RowsProps<Row>): ReactNode {
  const [rows, setRows] = useState(() => initial.map((row, key) => ({ key, row })));
  const nextKey = useRef(initial.length);
  const add = useRef<HTMLButtonElement>(null);
  const error = useFieldError(name, label);
  function update(next: typeof rows): void {
    setRows(next);
    onChange(next.map(({ row }) => row));
  }
  return (
    <fieldset className="field-rows stack tight" tabIndex={-1} aria-invalid={error ? true : undefined}>
      <legend>{label}</legend>
      {(error ?? hint) && <p className={error ? "field-error" : "hint"}>{error ?? hint}</p>}
      {rows.map(({ key, row }, index) => (
        <div key={key} className="field-row">
          <div>
            {children(
              row,
              (part) => update(rows.with(index, { key, row: { ...row, ...part } })),
              `${inWords(noun)} ${index + 1}`,
            )}
          </div>
          <IconButton
            icon={X}
            label={`Remove ${noun} ${index + 1}`}
            onClick={() => {
              update(rows.toSpliced(index, 1));
              add.current?.focus();
            }}
          />
        </div>
      ))}
      <div>
        <Button ref={add} icon={Plus} onClick={() => update([...rows, { key: nextKey.current++, row: blank }])}>
          Add {noun}
        </Button>
      </div>
    </fieldset>
  );
}

interface PairsProps extends Pick<RowsProps<unknown>, "label" | "noun" | "name" | "hint"> {
  initial: Record<string, string> | null | undefined;
  onChange: (pairs: Record<string, string>) => void;
}

/** Names with their values: headers, labels, fields. */
export function Pairs({ initial, onChange, ...rows }: PairsProps): ReactNode {
  return (
    <Rows
      {...rows}
      initial={Object.entries(initial ?? {}).map(([name, value]) => ({ name, value }))}
      blank={{ name: "", value: "" }}
      onChange={(all) => onChange(Object.fromEntries(all.flatMap(({ name, value }) => (name ? [[name, value]] : []))))}
    >
      {({ name, value }, change, title) => (
        <>
          <TextField
            label={`${title}: name`}
            hideLabel
            placeholder="Name"
            required={value !== ""}
            value={name}
            onChange={(name) => change({ name })}
          />
          <TextField
            label={`${title}: value`}
            hideLabel
            placeholder="Value"
            value={value}
            onChange={(value) => change({ value })}
          />
        </>
      )}
    </Rows>
  );
}
