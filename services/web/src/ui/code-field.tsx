import { type ReactNode, useEffect, useRef } from "react";
import { Field, type FieldProps } from "./fields.tsx";
import { useFieldError } from "./form.tsx";

interface Props extends FieldProps {
  value: string;
  onChange: (value: string) => void;
  warnings?: readonly string[];
  rows?: number;
  required?: boolean;
  placeholder?: string;
}

/** The server words a fault in rules or a template as "line 6: …". */
function lineOf(message: string | undefined): number | undefined {
  return Number(/\bline (\d+):/.exec(message ?? "")?.[1]) || undefined;
}

/** An editor with line numbers, which marks the lines that its error and warnings name. Tab leaves it, as any field. */
export function CodeField({
  value,
  onChange,
  warnings = [],
  rows = 6,
  required,
  placeholder,
  ...field
}: Props): ReactNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const mark = useRef<HTMLSpanElement>(null);
  const error = useFieldError(field.name, field.label) ?? field.error;
  const lines = value.split("\n");
  const numbers = Array.from({ length: Math.max(rows, lines.length) }, (_, index) => index + 1);
  const [faulty, doubtful] = [lineOf(error), warnings.map(lineOf)];
  const width = lines.reduce((most, { length }) => Math.max(most, length), 0) + 4;

  useEffect(() => {
    // Not while someone types: that would scroll their line away.
    if (faulty && document.activeElement !== area.current) mark.current?.scrollIntoView({ block: "nearest" });
  }, [faulty]);

  function goTo(line: number): void {
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    area.current?.focus({ preventScroll: true });
    area.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    area.current?.previousElementSibling?.children[line - 1]?.scrollIntoView({ block: "nearest" });
  }

  return (
    <div className="stack tight" aria-live="polite">
      <Field {...field}>
        {(wiring) => (
          <div className="code-field" aria-live="off">
            <div>
              <div aria-hidden="true" className="code-gutter">
                {numbers.map((line) => (
                  <span
                    key={line}
                    ref={line === faulty ? mark : undefined}
                    className={line === faulty ? "tone-danger" : doubtful.includes(line) ? "tone-warning" : undefined}
                  >
                    {line <= lines.length && line}
                  </span>
                ))}
              </div>
              <textarea
                {...wiring}
                {...{ value, required, placeholder }}
                ref={area}
                rows={numbers.length}
                wrap="off"
                spellCheck={false}
                autoCapitalize="off"
                autoCorrect="off"
                style={{ minWidth: `${width}ch` }}
                onChange={(event) => onChange(event.target.value)}
              />
            </div>
          </div>
        )}
      </Field>
      {faulty && (
        <button type="button" className="text-button small" onClick={() => goTo(faulty)}>
          Go to line {faulty}
        </button>
      )}
      {[...new Set(warnings)].map((warning) => (
        <p key={warning} className="code-warning small">
          {warning}
        </p>
      ))}
    </div>
  );
}
