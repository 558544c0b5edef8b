import type { AlertDetail, RouterTest } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useCan } from "../session/index.ts";

type Routing = NonNullable<AlertDetail["routing"]>;

const JOINED_BY = {
  duplicate: "It shares a dedup key with an earlier alert.",
  group: "Its sender put it in one group with an earlier alert.",
  window: "It came within the window of an aggregate rule.",
};
const UNPAGED = {
  ignored: "Suppressed by a rule. Nobody was paged.",
  healed: "Resolved before it was due to page. Nobody was paged.",
  maintenance: "Came during maintenance. Nobody was paged.",
};

export function receiversInWords(receivers: RouterTest["receivers"]): string {
  const named = receivers.map(({ name, type }) => `${name ?? "Deleted"} (${type.replace("escalation_", "")})`);
  return named.join(", ") || "the default escalation policy";
}

function Outcome({ alert, routing }: { alert: AlertDetail; routing: Routing }): ReactNode {
  const { outcome, joined_by, receivers } = routing;
  const { incident_id, parent_id } = alert;
  const incident = incident_id ? <Link to={`/incidents/${incident_id}`}>{incident_id}</Link> : "an incident";
  if (outcome === "opened")
    return (
      <>
        <li>Sent to {receiversInWords(receivers)}</li>
        <li>Opened {incident}</li>
      </>
    );
  if (outcome !== "joined") return <li>{UNPAGED[outcome]}</li>;
  return (
    <li>
      Joined {incident}
      <span className="hint">
        {joined_by && JOINED_BY[joined_by]} {parent_id && <Link to={`/alerts/${parent_id}`}>See that alert</Link>}
      </span>
    </li>
  );
}

/** The way that an alert took, from its source to its incident. */
export function RoutingStory({ alert, source }: { alert: AlertDetail; source: ReactNode }): ReactNode {
  const mayManage = useCan("settings.manage");
  const { routing } = alert;
  if (!routing)
    return (
      <p className="muted">
        {alert.status === "resolved"
          ? "It was resolved when it came, so there was nothing to route."
          : "Not routed yet. A rule's delay or a maintenance may be holding it."}
      </p>
    );
  // Several receivers can lead to the same router.
  const steps = new Map(routing.steps.map((step) => [`${step.router_id} ${step.matched_rule}`, step]));
  return (
    <ol className="plain-list alerts-steps">
      <li>
        Received{source && <> from {source}</>}
        {steps.size === 0 && <span className="hint">It passed through no router.</span>}
      </li>
      {[...steps].map(([key, { router_id, router_name, matched_rule, actions }]) => (
        <li key={key}>
          {matched_rule === null ? "No rule" : `Rule ${matched_rule + 1}`} of{" "}
          {mayManage ? <Link to={`/alerts/routers/${router_id}`}>{router_name}</Link> : router_name} matched
          {actions.length > 0 && <span className="hint">Actions: {actions.join(", ")}</span>}
        </li>
      ))}
      <Outcome alert={alert} routing={routing} />
    </ol>
  );
}
