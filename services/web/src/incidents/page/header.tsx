import type { Incident } from "@incident-ledger/client";
import { ChevronLeft, Lock } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { useNames } from "../../data/index.ts";
import { Badge, SeverityBadge, StatusBadge, Time, useTitle } from "../../ui/index.ts";

/** A longer description would push the actions off a phone's first screen. */
const GLANCE = { characters: 240, lines: 4 };

function Description({ text }: { text: string }): ReactNode {
  const [whole, setWhole] = useState(false);
  const start = text.slice(0, GLANCE.characters).split("\n", GLANCE.lines).join("\n");
  return (
    <p className="prose description">
      {whole || start === text ? text : `${start}…`}{" "}
      {start !== text && (
        <button type="button" className="text-button" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {whole ? "Show less" : "Show all"}
        </button>
      )}
    </p>
  );
}

export function Header({ incident, actions }: { incident: Incident; actions: ReactNode }): ReactNode {
  useTitle(`${incident.id} ${incident.title}`);
  const service = useNames("services")(incident.service_id);
  const assignee = useNames("members")(incident.assignee_id);
  return (
    <header className="incident-header">
      <div className="stack tight grow">
        <nav aria-label="Breadcrumb" className="trail muted">
          <Link className="up" to="/">
            <ChevronLeft />
            Incidents
          </Link>
          <span aria-hidden>/</span>
          {incident.id}
        </nav>
        <h1>{incident.title}</h1>
        <div className="row">
          <span role="status" aria-label="Status" className="row">
            <StatusBadge status={incident.status} />
          </span>
          <SeverityBadge severity={incident.severity} />
          {incident.private && (
            <Badge>
              <Lock />
              Private
            </Badge>
          )}
          <span className="muted small">
            {service && `${service} · `}Started <Time value={incident.started_at} />
            {assignee && ` · ${assignee}`}
          </span>
        </div>
        {incident.description && <Description text={incident.description} />}
      </div>
      {actions}
    </header>
  );
}
