import { type AlertDetail, stringifyJson } from "@incident-ledger/client";
import { ExternalLink, FlaskConical } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link, useParams } from "react-router";
import { EraseDialog, useLiveRefresh } from "../data/index.ts";
import { useCan, useClient } from "../session/index.ts";
import {
  Card,
  counted,
  Facts,
  LinkButton,
  Loaded,
  Menu,
  MenuItem,
  Notice,
  PageHeader,
  StatusBadge,
  Time,
  Verbatim,
} from "../ui/index.ts";
import { useAlert, useSources } from "./queries.ts";
import { RoutingStory } from "./routing-story.tsx";
import { Urgency } from "./urgency.tsx";

function chips(texts: string[]): ReactNode {
  if (texts.length === 0) return null;
  return (
    <div className="chips">
      {[...new Set(texts)].map((text) => (
        <code key={text} className="alerts-label">
          {text}
        </code>
      ))}
    </div>
  );
}

function pairs(values: object): string[] {
  return Object.entries(values).map(
    ([name, value]) => `${name}: ${typeof value === "string" ? value : stringifyJson(value)}`,
  );
}

function factsOf(alert: AlertDetail): Record<string, ReactNode> {
  const at = (time: string | null): ReactNode => time && <Time value={time} format="absolute" />;
  const extras = alert.additional_data as ({ label?: unknown; value?: unknown } | null)[];
  return {
    Urgency: <Urgency urgency={alert.urgency} />,
    Fired: alert.count === 1 ? "Once" : counted(alert.count, "time"),
    Started: at(alert.created_at),
    "Last seen": alert.count > 1 ? at(alert.last_seen_at) : null,
    Acknowledged: at(alert.acknowledged_at),
    Resolved: at(alert.resolved_at),
    "External id": alert.external_id ? <code>{alert.external_id}</code> : null,
    Tags: chips(alert.tags),
    Labels: chips(pairs(alert.labels)),
    Fields: chips([
      ...pairs(alert.fields),
      ...pairs(alert.meta),
      ...extras.map((one) => `${one?.label}: ${one?.value}`),
    ]),
  };
}

function Detail({ alert }: { alert: AlertDetail }): ReactNode {
  const { alerts } = useClient();
  const source = useSources().data?.find(({ id }) => id === alert.source_id);
  // Only classified data can be erased. An alert without a source may have been posted with a class.
  const mayErase = useCan("data.erase") && !alert.erased && (source?.data_class || !alert.source_id);
  const [erasing, setErasing] = useState(false);
  const { incident_id, external_url, payload } = alert;
  return (
    <>
      <PageHeader
        title={alert.title}
        back={{ to: "/alerts", label: "Alerts" }}
        description={
          <span className="row byline">
            <StatusBadge status={alert.status} />
            <Time value={alert.created_at} />
          </span>
        }
        actions={
          <>
            {external_url && /^https?:/i.test(external_url) && (
              <LinkButton to={external_url} target="_blank" rel="noreferrer" icon={ExternalLink}>
                Open in monitor
              </LinkButton>
            )}
            {incident_id && (
              <LinkButton to={`/incidents/${incident_id}`} variant="primary">
                Open {incident_id}
              </LinkButton>
            )}
            {mayErase && (
              <Menu label="More actions">
                <MenuItem danger onSelect={() => setErasing(true)}>
                  Erase data
                </MenuItem>
              </Menu>
            )}
          </>
        }
      />
      {alert.erased && <Notice tone="neutral">This alert's text and payload have been erased.</Notice>}
      {!alert.erased && alert["im.redaction_applied"] && (
        <Notice>This alert is classified, and parts of it are redacted for your role.</Notice>
      )}
      <div className="split">
        <Card title="Details">
          {alert.description && <p className="prose">{alert.description}</p>}
          <Facts facts={factsOf(alert)} />
        </Card>
        <Card
          title="Why it was routed so"
          actions={
            source?.router_id &&
            !alert.erased && (
              <LinkButton to={`/alerts/routers/${source.router_id}?alert=${alert.id}`} icon={FlaskConical}>
                Dry run
              </LinkButton>
            )
          }
        >
          <RoutingStory
            alert={alert}
            source={source ? <Link to={`/alerts/sources/${source.id}`}>{source.name}</Link> : alert.source}
          />
        </Card>
      </div>
      {payload !== undefined && payload !== null && (
        <Card title="Payload">
          <Verbatim label="payload" text={typeof payload === "string" ? payload : stringifyJson(payload, 2)} />
        </Card>
      )}
      {erasing && (
        <EraseDialog
          title="Erase this alert's data?"
          description="Its text and payload are destroyed. What its incident took from it stays."
          erase={(reason) => alerts.erase(alert.id, reason)}
          onClose={() => setErasing(false)}
        />
      )}
    </>
  );
}

export function AlertPage(): ReactNode {
  const { id = "" } = useParams();
  useLiveRefresh(["alerts"]);
  return <Loaded query={useAlert(id)}>{(alert) => <Detail alert={alert} />}</Loaded>;
}
