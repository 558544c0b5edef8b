import { ArrowDown, ArrowUp, Plus, X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { Button, IconButton, inWords } from "../../ui/index.ts";
import { type Binding, item } from "./binding.ts";

interface Props<Row> extends Binding<Row[]> {
  label: string;
  hint?: string;
  noun: string;
  blank: Row;
  least?: number;
  most: number;
  children: (row: Binding<Row>) => ReactNode;
}

/** An ordered list in a form. The focus follows a row that is added or moved. */
export function OrderedRows<Row>({
  label,
  hint,
  noun,
  blank,
  least = 0,
  most,
  children,
  ...list
}: Props<Row>): ReactNode {
  const box = useRef<HTMLFieldSetElement>(null);
  const rows = list.value;

  function change(next: Row[], focus: string): void {
    flushSync(() => list.onChange(next));
    box.current?.querySelector<HTMLElement>(focus)?.focus();
  }
  function move(from: number, to: number, direction: string): void {
    const next = [...rows];
    next.splice(to, 0, ...next.splice(from, 1));
    const atAnEnd = to === 0 || to === rows.length - 1;
    change(next, `[data-row="${to}"] [data-move${atAnEnd ? "" : `=${direction}`}]`);
  }
  const without = (index: number): Row[] => rows.filter((_, at) => at !== index);

  return (
    <fieldset ref={box} className="settings-group">
      <legend>{label}</legend>
      <div className="stack tight">
        {hint && <p className="hint">{hint}</p>}
        {rows.map((_, index) => {
          const row = item(list, index);
          const title = `${noun} ${index + 1}`;
          return (
            <fieldset key={row.name} data-row={index} aria-label={inWords(title)} className="settings-row">
              <div className="settings-row-head">
                <span className="grow">{inWords(title)}</span>
                {index > 0 && (
                  <IconButton
                    icon={ArrowUp}
                    label={`Move ${title} up`}
                    data-move="up"
                    onClick={() => move(index, index - 1, "up")}
                  />
                )}
                {index < rows.length - 1 && (
                  <IconButton
                    icon={ArrowDown}
                    label={`Move ${title} down`}
                    data-move="down"
                    onClick={() => move(index, index + 1, "down")}
                  />
                )}
                {rows.length > least && (
                  <IconButton icon={X} label={`Remove ${title}`} onClick={() => change(without(index), "[data-add]")} />
                )}
              </div>
              <div className="stack">{children(row)}</div>
            </fieldset>
          );
        })}
        {rows.length < most && (
          <div>
            <Button
              icon={Plus}
              data-add
              onClick={() => change([...rows, blank], `[data-row="${rows.length}"] :is(input, select)`)}
            >
              Add {noun}
            </Button>
          </div>
        )}
      </div>
    </fieldset>
  );
}
