import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { TextField } from "./fields.tsx";

const SETTLE_MS = 200;
const EARLIEST = "1971-01-01";

/** A value that follows the hand at once, and reaches `onChange` when the hand rests. */
export function useSettling(value: string, onChange: (value: string) => void): [string, (value: string) => void] {
  const [draft, setDraft] = useState<string>();
  const settle = useEffectEvent(onChange);
  if (draft === value) setDraft(undefined);
  useEffect(() => {
    if (draft === undefined) return;
    const timer = setTimeout(() => settle(draft), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  return [draft ?? value, setDraft];
}

interface Props {
  label: string;
  value?: string;
  onChange: (value: string) => void;
}

export function SearchFilter({ label, value = "", onChange }: Props): ReactNode {
  const [text, setText] = useSettling(value, onChange);
  return (
    <TextField
      type="search"
      hideLabel
      label={label}
      placeholder={label}
      maxLength={200}
      value={text}
      onChange={setText}
    />
  );
}

/** A year that is being typed passes through 0002, 0020 and 0202. Those stay in the field. */
export function DateFilter({ label, value = "", onChange }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <TextField
      label={label}
      type="date"
      min={EARLIEST}
      max="9998-12-31"
      value={typed ?? value}
      onBlur={() => setTyped(undefined)}
      onChange={(date) => {
        setTyped(date);
        if (date === "" || date >= EARLIEST) onChange(date);
      }}
    />
  );
}
