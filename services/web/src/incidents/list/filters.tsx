import type { IncidentQuery } from "@incident-ledger/client";
import { ListFilter } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Picker, SEVERITIES, type UrlFilters, useDirectory } from "../../data/index.ts";
import { Button, DateFilter, optionsOf, periodOf, SearchFilter, Select } from "../../ui/index.ts";
import { OPEN_STATUSES } from "../vocabulary.ts";

const FURTHER = ["severity", "service_id", "assignee_id", "from", "to"] as const;
export const FILTERS = ["q", "status", ...FURTHER] as const;
export type ListFilters = UrlFilters<(typeof FILTERS)[number]>;

const STATUSES = [
  { value: "all", label: "Any status" },
  ...optionsOf([...OPEN_STATUSES, "resolved", "closed", "cancelled"]),
];

export function queryOf({ q, status = OPEN_STATUSES.join(), from, to, ...rest }: ListFilters["values"]): IncidentQuery {
  return {
    ...rest,
    q: q?.trim() || undefined,
    status: status === "all" ? undefined : status,
    ...periodOf(from, to),
  };
}

export function Filters({ filters: { values, isFiltered, set, clear } }: { filters: ListFilters }): ReactNode {
  const inUse = FURTHER.filter((name) => values[name]).length;
  const [expanded, setExpanded] = useState(inUse > 0);
  const members = useDirectory("members").data ?? [];
  const bound = (name: (typeof FILTERS)[number]): { value: string; onChange: (value: string) => void } => ({
    value: values[name] ?? "",
    onChange: (value) => set({ [name]: value }),
  });
  return (
    <search className="stack">
      <div className="incident-toolbar">
        <SearchFilter label="Search incidents" {...bound("q")} />
        <Select label="Status" hideLabel placeholder="Open" options={STATUSES} {...bound("status")} />
        <Button icon={ListFilter} aria-expanded={expanded} onClick={() => setExpanded(!expanded)}>
          Filters{inUse > 0 && ` (${inUse})`}
        </Button>
        {isFiltered && (
          <Button variant="ghost" onClick={clear}>
            Clear
          </Button>
        )}
      </div>
      {expanded && (
        <div className="field-grid">
          <Select label="Severity" placeholder="Any" options={SEVERITIES} {...bound("severity")} />
          <Picker kind="services" label="Service" placeholder="Any" {...bound("service_id")} />
          <Select
            label="Assignee"
            placeholder="Anyone"
            options={[{ value: "me", label: "Me" }, ...members]}
            {...bound("assignee_id")}
          />
          <DateFilter label="Started from" {...bound("from")} />
          <DateFilter label="Started until" {...bound("to")} />
        </div>
      )}
    </search>
  );
}
