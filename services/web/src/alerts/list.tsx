import type { Alert } from "@incident-ledger/client";
import { BellRing, Plus, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { PagedList, useLiveRefresh, usePaged, useUrlFilters } from "../data/index.ts";
import { useCan, useClient } from "../session/index.ts";
import {
  Button,
  type Column,
  counted,
  DateFilter,
  Empty,
  LinkButton,
  optionsOf,
  PageHeader,
  periodOf,
  Select,
  StatusBadge,
  Table,
  TextField,
  Time,
} from "../ui/index.ts";
import { useSources } from "./queries.ts";
import { AlertTabs } from "./tabs.tsx";
import { Urgency } from "./urgency.tsx";

const STATUSES = [
  { value: "triggered,acknowledged", label: "Open" },
  ...optionsOf(["triggered", "acknowledged", "resolved", "suppressed"]),
];
const FILTERS = ["status", "source_id", "incident_id", "from", "to"] as const;

function columnsWith(sourceOf: (alert: Alert) => string | null): Column<Alert>[] {
  return [
    {
      header: "Alert",
      kind: "title",
      cell: (alert) => (
        <>
          <Link to={`/alerts/${alert.id}`}>{alert.title}</Link>
          <span className="hint">
            {[sourceOf(alert), alert.count > 1 && `fired ${counted(alert.count, "time")}`].filter(Boolean).join(" · ")}
          </span>
        </>
      ),
    },
    { header: "Status", cell: ({ status }) => <StatusBadge status={status} /> },
    { header: "Urgency", cell: ({ urgency }) => <Urgency urgency={urgency} /> },
    { header: "Incident", cell: ({ incident_id: id }) => id && <Link to={`/incidents/${id}`}>{id}</Link> },
    { header: "Started", cell: ({ created_at }) => <Time value={created_at} /> },
  ];
}

export function AlertList(): ReactNode {
  const { alerts } = useClient();
  const mayManage = useCan("settings.manage");
  const { values, isFiltered, set: filter, clear } = useUrlFilters(FILTERS);
  const { status, source_id, incident_id, from, to } = values;
  const sources = useSources().data ?? [];
  const query = { ...values, ...periodOf(from, to) };
  const list = usePaged(["alerts", "list", query], "alerts", (page) => alerts.list({ ...query, ...page }));
  useLiveRefresh(["alerts"]);

  const columns = columnsWith((alert) => sources.find(({ id }) => id === alert.source_id)?.name ?? alert.source);
  const empty = isFiltered ? (
    <Empty icon={SearchX} title="No alerts match">
      Try a longer period, or clear the filters.
    </Empty>
  ) : (
    <Empty
      icon={BellRing}
      title="No alerts yet"
      action={
        mayManage && (
          <LinkButton to="/alerts/sources/new" variant="primary" icon={Plus}>
            Add a source
          </LinkButton>
        )
      }
    >
      Alerts appear here as soon as a monitor sends one to{" "}
      {mayManage ? "a source" : "a source that an admin has set up"}.
    </Empty>
  );
  return (
    <>
      <PageHeader title="Alerts" description="What your monitors have reported." />
      <AlertTabs />
      <search className="field-grid" aria-label="Filters">
        <Select
          label="Status"
          placeholder="Any status"
          options={STATUSES}
          value={status ?? ""}
          onChange={(status) => filter({ status })}
        />
        {mayManage && (
          <Select
            label="Source"
            placeholder="Any source"
            options={sources.map(({ id, name }) => ({ value: id, label: name }))}
            value={source_id ?? ""}
            onChange={(source_id) => filter({ source_id })}
          />
        )}
        <DateFilter label="From" value={from} onChange={(from) => filter({ from })} />
        <DateFilter label="To" value={to} onChange={(to) => filter({ to })} />
        {incident_id && <TextField label="Incident" readOnly value={incident_id} />}
        {isFiltered && (
          <div>
            <Button variant="ghost" onClick={clear}>
              Clear filters
            </Button>
          </div>
        )}
      </search>
      <PagedList list={list} empty={empty}>
        {(rows) => (
          <div className="alerts-list">
            <Table label="Alerts" rows={rows} rowKey={({ id }) => id} columns={columns} />
          </div>
        )}
      </PagedList>
    </>
  );
}
