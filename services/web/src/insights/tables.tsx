import type { Insights, ResponseFigures } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useUrlFilters } from "../data/index.ts";
import { type Column, Select, Table } from "../ui/index.ts";
import { percent, SECONDS, shown } from "./scale.ts";
import { WorkingHours } from "./working-hours.tsx";

type Group = ResponseFigures & { id: string | null; name: string };

const GROUPINGS = [
  { value: "service", label: "By service" },
  { value: "team", label: "By team" },
  { value: "severity", label: "By severity" },
];

/** A column whose numbers are also drawn, as bars on one scale. */
function bars<Row>(header: string, rows: readonly Row[], count: (row: Row) => number): Column<Row> {
  const largest = Math.max(...rows.map(count));
  return {
    header,
    cell: (row) => (
      <div className="insights-bar">
        {count(row).toLocaleString()}
        <span>
          <i className="insights-layer-0" style={{ width: percent(count(row), largest) }} />
        </span>
      </div>
    ),
  };
}

function Section({ title, action, children }: { title: string; action?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <section className="stack tight">
      <div className="row insights-heading">
        <h2 className="grow">{title}</h2>
        {action}
      </div>
      {children}
    </section>
  );
}

function groupsOf({ by_service, by_team, by_severity }: Insights, grouping: string): Group[] {
  if (grouping === "severity")
    return by_severity.map((row) => ({
      ...row,
      id: row.severity,
      name: row.severity === "SEV-UNKNOWN" ? "No severity" : row.severity,
    }));
  return (grouping === "team" ? by_team : by_service).map((row) => ({
    ...row,
    name: row.name ?? `${row.id ? "Deleted" : "No"} ${grouping}`,
  }));
}

function times(median: number | null, p90: number | null): ReactNode {
  return (
    <>
      {shown(median, SECONDS)}
      {p90 !== null && <span className="hint">90% within {shown(p90, SECONDS)}</span>}
    </>
  );
}

export function Breakdown({ insights }: { insights: Insights }): ReactNode {
  const { values, set: filter } = useUrlFilters(["by"]);
  const grouping = GROUPINGS.find(({ value }) => value === values.by)?.value ?? "service";
  const rows = groupsOf(insights, grouping);
  return (
    <Section
      title="Breakdown"
      action={
        <Select label="Group by" hideLabel options={GROUPINGS} value={grouping} onChange={(by) => filter({ by })} />
      }
    >
      <Table
        label={`Incidents by ${grouping}`}
        rows={rows}
        rowKey={({ id }) => id ?? ""}
        columns={[
          { header: "Name", kind: "title", cell: ({ name }) => name },
          bars("Incidents", rows, ({ incidents }) => incidents),
          {
            header: "Median to acknowledge",
            kind: "number",
            cell: (row) => times(row.median_acknowledge_seconds, row.p90_acknowledge_seconds),
          },
          {
            header: "Median to resolve",
            kind: "number",
            cell: (row) => times(row.median_resolve_seconds, row.p90_resolve_seconds),
          },
        ]}
      />
    </Section>
  );
}

export function People({ insights: { people } }: { insights: Insights }): ReactNode {
  return (
    <Section title="On-call load" action={people.length > 0 && <WorkingHours />}>
      {people.length === 0 ? (
        <p className="muted">Nobody was paged or on call in this period.</p>
      ) : (
        <Table
          label="On-call load"
          rows={people}
          rowKey={({ user_id }) => user_id}
          columns={[
            { header: "Person", kind: "title", cell: ({ name }) => name ?? "A former member" },
            bars("Pages", people, ({ pages }) => pages),
            { header: "Out of hours", kind: "number", cell: (row) => row.pages_outside_working_hours.toLocaleString() },
            {
              header: "Hours on call",
              kind: "number",
              cell: (row) => row.hours_on_call.toLocaleString(undefined, { maximumFractionDigits: 1 }),
            },
          ]}
        />
      )}
    </Section>
  );
}

export function Noisiest({ insights: { noisiest_alerts: rows } }: { insights: Insights }): ReactNode {
  return (
    <Section title="Noisiest alerts">
      {rows.length === 0 ? (
        <p className="muted">No alert came in this period.</p>
      ) : (
        <Table
          label="Noisiest alerts"
          rows={rows}
          rowKey={({ alert_id }) => alert_id}
          columns={[
            {
              header: "Alert",
              kind: "title",
              cell: ({ alert_id, title, source }) => (
                <>
                  <Link to={`/alerts/${alert_id}`}>{title}</Link>
                  <span className="hint">{source}</span>
                </>
              ),
            },
            bars("Alerts", rows, ({ alerts }) => alerts),
            { header: "Times fired", kind: "number", cell: ({ triggers }) => triggers.toLocaleString() },
            { header: "Incidents", kind: "number", cell: ({ incidents }) => incidents.toLocaleString() },
          ]}
        />
      )}
    </Section>
  );
}
