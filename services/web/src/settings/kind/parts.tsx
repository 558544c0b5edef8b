import type { ReactNode } from "react";
import { type DirectoryKind, Picker, useDirectory } from "../../data/index.ts";
import { abridged, TextField } from "../../ui/index.ts";
import { type Binding, nullable } from "./binding.ts";

export function None({ children = "None" }: { children?: string }): ReactNode {
  return <span className="muted">{children}</span>;
}

interface NamesProps {
  kind: DirectoryKind;
  ids: readonly string[] | string | null;
  most?: number;
}

export function Names({ kind, ids, most }: NamesProps): ReactNode {
  const { data, error } = useDirectory(kind);
  const all = [ids ?? []].flat();
  if (all.length === 0) return <None />;
  if (!data) return <None>{error ? "Could not be loaded" : "…"}</None>;
  return abridged(
    all.map((id) => data.find(({ value }) => value === id)?.label ?? "(removed)"),
    most,
  );
}

export function DescriptionField(binding: Binding<string | null>): ReactNode {
  return <TextField label="Description" placeholder="Optional" autoComplete="off" {...nullable(binding)} />;
}

export function PolicyField({ hint, ...binding }: Binding<string | null> & { hint: string }): ReactNode {
  return (
    <Picker
      kind="policies"
      label="Escalation policy"
      placeholder="The organisation's default"
      hint={hint}
      {...nullable(binding)}
    />
  );
}

/** Things that happen one after another. */
export function Sequence({ items }: { items: { title: ReactNode; note?: ReactNode }[] }): ReactNode {
  const numbered = items.map((one, index) => ({ ...one, number: index + 1 }));
  return (
    <ol className="plain-list settings-sequence">
      {numbered.map(({ title, note, number }) => (
        <li key={number}>
          <span className="avatar" aria-hidden>
            {number}
          </span>
          <div className="grow">
            <h3>{title}</h3>
            <div className="muted prose">{note}</div>
          </div>
        </li>
      ))}
    </ol>
  );
}
