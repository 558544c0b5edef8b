import type { Incident } from "@incident-ledger/client";
import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useNames } from "../../data/index.ts";
import { useCan } from "../../session/index.ts";
import { Checkbox, counted, SeverityBadge, StatusBadge, Time } from "../../ui/index.ts";
import { isOpen, pathOf } from "../vocabulary.ts";

interface Props {
  incidents: Incident[];
  hasMore: boolean;
  selected: readonly string[];
  onSelect: (ids: string[]) => void;
}

export function IncidentRows({ incidents, hasMore, selected, onSelect }: Props): ReactNode {
  const serviceName = useNames("services");
  const memberName = useNames("members");
  const open = incidents.filter(isOpen).map(({ id }) => id);
  const selectable = useCan("incidents.respond") && open.length > 0;
  return (
    <div className="card incident-rows">
      <div className="incident-row heading">
        {selectable && (
          <Checkbox
            label="Select all open incidents"
            hideLabel
            checked={open.every((id) => selected.includes(id))}
            onChange={(all) => onSelect(all ? open : [])}
          />
        )}
        <span role="status" className="grow">
          {hasMore && "The newest "}
          {counted(incidents.length, "incident")}
        </span>
        <span className="cell desktop-only">Severity</span>
        <span className="cell wide desktop-only">Status</span>
        <span className="cell assignee">Assignee</span>
        <span className="cell desktop-only">Started</span>
      </div>
      <ul className="plain-list" aria-label="Incidents">
        {incidents.map((incident) => {
          const { id, title, service_id, assignee_id } = incident;
          return (
            <li key={id} className="incident-row">
              {selectable && (
                <Checkbox
                  label={`Select ${id}`}
                  hideLabel
                  disabled={!isOpen(incident)}
                  checked={isOpen(incident) && selected.includes(id)}
                  onChange={(on) => onSelect(on ? [...selected, id] : selected.filter((other) => other !== id))}
                />
              )}
              <div className="summary">
                <div className="name">
                  <Link to={pathOf(incident)}>{title}</Link>
                  <div className="muted small truncate">
                    {incident.private && (
                      <>
                        <Lock /> Private ·{" "}
                      </>
                    )}
                    {[id, serviceName(service_id), incident.tags.join(", ")].filter(Boolean).join(" · ")}
                  </div>
                </div>
                <span className="cell">
                  <SeverityBadge severity={incident.severity} />
                </span>
                <span className="cell wide">
                  <StatusBadge status={incident.status} />
                </span>
                <span className="cell assignee truncate">
                  {memberName(assignee_id) ?? <span className="muted">Nobody</span>}
                </span>
                <span className="cell muted small">
                  <Time value={incident.started_at} />
                </span>
              </div>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
