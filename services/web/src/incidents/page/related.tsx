import type { Incident } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { PagedList, useAction, usePaged } from "../../data/index.ts";
import { useCan, useClient } from "../../session/index.ts";
import { Button, Card, formatDuration, inWords, StatusBadge, Time } from "../../ui/index.ts";
import { keyOf } from "./queries.ts";

const SHOWN = 5;

/** The address comes from another tool, so only one of the web becomes a link. */
function Outward({ url, children }: { url: string | null; children: string }): ReactNode {
  if (!url || !/^https?:\/\//i.test(url)) return children;
  return (
    <a href={url} target="_blank" rel="noreferrer">
      {children} <ExternalLink />
    </a>
  );
}

export function Alerts({ id }: { id: string }): ReactNode {
  const client = useClient();
  const list = usePaged(keyOf(id, "alerts"), "alerts", (page) =>
    client.alerts.list({ ...page, incident_id: id, limit: SHOWN }),
  );
  if (list.items.length === 0 && !list.query.error) return null;
  return (
    <Card title="Alerts">
      <PagedList list={list} empty={null}>
        {(alerts) => (
          <ul className="plain-list incident-items">
            {alerts.map((alert) => (
              <li key={alert.id}>
                <Link to={`/alerts/${alert.id}`}>{alert.title}</Link>
                <div className="row muted small">
                  <StatusBadge status={alert.status} />
                  {alert.count > 1 && <span>{alert.count} times</span>}
                  <Time value={alert.last_seen_at} />
                  {alert.external_url && <Outward url={alert.external_url}>Source</Outward>}
                </div>
              </li>
            ))}
          </ul>
        )}
      </PagedList>
    </Card>
  );
}

export function Links({ incident: { links } }: { incident: Incident }): ReactNode {
  if (!links) return null;
  return (
    <Card title="Links">
      <ul className="plain-list incident-items">
        {links.map((link) => (
          <li key={link.integration_id + link.id} className="row">
            <span className="grow">
              <Outward url={link.url}>{link.key}</Outward>
            </span>
            <span className="muted small">{inWords(link.kind)}</span>
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function Pulses({ incident: { id, started_at } }: { incident: Incident }): ReactNode {
  const client = useClient();
  const { data } = useQuery({ queryKey: keyOf(id, "pulses"), queryFn: () => client.pulses.before(id) });
  if (!data?.pulses.length) return null;
  return (
    <Card title="Changes just before">
      <ul className="plain-list incident-items">
        {data.pulses.map((pulse) => (
          <li key={pulse.record_id}>
            <Outward url={pulse.url}>{pulse.summary}</Outward>
            <div className="muted small">
              {formatDuration((Date.parse(started_at) - Date.parse(pulse.time)) / 1000, 1)} before · {pulse.actor}
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function WorkflowRuns({ id }: { id: string }): ReactNode {
  const { workflows } = useClient();
  const mayCancel = useCan("incidents.respond");
  const list = usePaged(keyOf(id, "runs"), "runs", (page) =>
    workflows.runs({ ...page, incident_id: id, limit: SHOWN }),
  );
  const cancel = useAction(workflows.cancelRun, { success: "Run cancelled", invalidate: [keyOf(id)] });
  if (list.items.length === 0) return null;
  return (
    <Card title="Workflows">
      <PagedList list={list} empty={null}>
        {(runs) => (
          <ul className="plain-list incident-items">
            {runs.map((run) => (
              <li key={run.id} className="row">
                <span className="grow">{run.workflow_name}</span>
                <StatusBadge status={run.status} />
                {mayCancel && (run.status === "queued" || run.status === "started") && (
                  <Button onClick={() => cancel.run(run.id)}>Cancel run</Button>
                )}
              </li>
            ))}
          </ul>
        )}
      </PagedList>
    </Card>
  );
}
