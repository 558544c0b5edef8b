import type { JsonObject } from "@incident-ledger/events";
import { dataIn, unreadable } from "../body.ts";
import { firstText, listOf, objectOf, pairsOf, wordOf } from "../loose.ts";
import type { Draft, Drafts } from "../reader.ts";
import type { SourceRequest } from "../source.ts";
import { urgencyOf } from "../urgency.ts";

/** Any status that is not known to be good news pages. */
function actionOf(status: unknown): Draft["action"] {
  const word = wordOf(status);
  if (/^(resolved?|ok|up|closed?|recovered|recovery|cleared)$/.test(word)) return "resolve";
  return /^(ack|acked|acknowledged?)$/.test(word) ? "acknowledge" : "trigger";
}

export function genericDraft(alert: JsonObject): Draft {
  return {
    action: actionOf(alert.status),
    external_id: alert.external_id,
    title: firstText(alert.title, alert.summary),
    description: firstText(alert.description, alert.message),
    urgency: urgencyOf(alert.urgency, alert.severity, alert.priority),
    tags: alert.tags,
    labels: pairsOf(alert.labels),
    external_url: firstText(alert.external_url, alert.url),
    dedup_keys: alert.dedup_keys,
    started_at: alert.started_at,
    ended_at: alert.ended_at,
    payload: alert,
  };
}

export function readGeneric(request: SourceRequest): Drafts {
  const alerts = listOf(dataIn(request))
    .map(objectOf)
    .filter((alert) => Object.keys(alert).length > 0);
  if (alerts.length === 0) throw unreadable("The body must be an alert with a title, as JSON or a form");
  return alerts.map(genericDraft);
}
