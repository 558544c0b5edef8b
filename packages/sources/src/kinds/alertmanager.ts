import { isJsonObject, type JsonObject } from "@incident-ledger/events";
import { objectIn } from "../body.ts";
import { digestOf, firstText, joined, listOf, objectOf, textOf, wordOf } from "../loose.ts";
import { type Draft, type Drafts, expectAny } from "../reader.ts";
import { shrunk } from "../shrink.ts";
import type { SourceRequest } from "../source.ts";
import { urgencyOf } from "../urgency.ts";

/** Every member keeps a copy of what the group says, and Grafana's `message` grows with the group. */
const MAX_SHARED_BYTES = 16 * 1024;

function digestOfLabels(labels: JsonObject): string | undefined {
  const names = Object.keys(labels).sort();
  return names.length > 0 ? digestOf(names.map((name) => [name, labels[name]])) : undefined;
}

function memberDraft(member: JsonObject, group: JsonObject, group_key: string | undefined): Draft {
  const labels = objectOf(member.labels ?? group.commonLabels);
  const notes = objectOf(member.annotations ?? group.commonAnnotations);
  const isResolved = wordOf(member.status, group.status) === "resolved";
  const links = { Runbook: notes.runbook_url, Dashboard: member.dashboardURL, Silence: member.silenceURL };
  return {
    action: isResolved ? "resolve" : "trigger",
    external_id: firstText(member.fingerprint, digestOfLabels(labels)),
    title: firstText(notes.summary, notes.title, labels.summary, joined(" on ", labels.alertname, labels.instance)),
    description: firstText(notes.description, notes.message, member.valueString),
    urgency: urgencyOf(labels.urgency, labels.severity, labels.priority, notes.severity),
    tags: labels.tags,
    labels,
    external_url: firstText(member.generatorURL, member.panelURL, group.externalURL),
    additional_data: Object.entries(links).map(([label, value]) => ({ format: "link", label, value })),
    group_key,
    started_at: member.startsAt,
    // While it fires, `endsAt` is only when it would time out.
    ended_at: isResolved ? member.endsAt : undefined,
    payload: { ...group, alerts: [member] },
  };
}

export function groupDrafts({ alerts, ...said }: JsonObject): Drafts {
  const members = listOf(alerts).filter(isJsonObject);
  if (members.length === 0) return { ignored: "The group has no alerts" };
  const key = textOf(said.groupKey) ?? digestOfLabels(objectOf(said.groupLabels));
  const groupKey = key && digestOf(key);
  const group = objectOf(shrunk(said, MAX_SHARED_BYTES));
  return members.map((member) => memberDraft(member, { status: said.status, ...group }, groupKey));
}

export function readAlertmanager(request: SourceRequest): Drafts {
  const data = objectIn(request);
  expectAny(data, "Alertmanager", "alerts");
  return groupDrafts(data);
}
