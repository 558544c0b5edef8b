import { fitted } from "@incident-ledger/hooks";
import type { Note, Status, Subject } from "../kind.ts";
import { oneLine } from "../tracker.ts";
import type { Message } from "./web-api.ts";

const STATUSES: Readonly<Record<Status, string>> = {
  triggered: ":red_circle: Triggered",
  acknowledged: ":large_yellow_circle: Acknowledged",
  mitigated: ":large_blue_circle: Mitigated",
  resolved: ":large_green_circle: Resolved",
  closed: ":white_circle: Closed",
  cancelled: ":white_circle: Cancelled",
};
const MARKER = "ledger:";
const STATUS = "status:";

const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** Users' text, which can make no mention and no link. */
export function inert(text: string, max: number): string {
  return fitted(text, { max, escaped });
}

export function inertLine(text: string, max: number): string {
  return inert(oneLine(text), max);
}

/** Without `verbatim`, Slack makes mentions of a bare "@here", and links of addresses. */
function mrkdwn(text: string): object {
  return { type: "mrkdwn", text, verbatim: true };
}

export function section(text: string, more: object = {}): object {
  return { type: "section", text: mrkdwn(text), ...more };
}

export function button(verb: "acknowledge" | "resolve", incidentId: string): object {
  const look = verb === "acknowledge" ? { text: "Acknowledge", style: "primary" } : { text: "Resolve" };
  return { type: "button", action_id: verb, value: incidentId, ...look, text: { type: "plain_text", text: look.text } };
}

export function headline({ id, url, title }: { id: string; url: string; title?: string }, max = 1000): string {
  return `*<${url}|${id}>* ${inertLine(title ?? "needs you", max)}`;
}

/** `summary` is what a notification shows. */
export function message(summary: string, blocks: readonly object[]): object {
  return {
    text: inertLine(summary, 300),
    blocks,
    parse: "none",
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
  };
}

export function incidentMessage(subject: Subject): object {
  const { marker, id, title, description, status, severity, urgency, service, assignee } = subject;
  const facts = [
    STATUSES[status],
    severity !== "SEV-UNKNOWN" && severity,
    `${urgency} urgency`,
    service && inertLine(service, 300),
    assignee && `assigned to ${inertLine(assignee.name, 300)}`,
  ];
  const elements = [
    ...(status === "triggered" ? [button("acknowledge", id)] : []),
    ...(["triggered", "acknowledged", "mitigated"].includes(status) ? [button("resolve", id)] : []),
  ];
  return message(`${id} ${title}`, [
    section(headline(subject), { block_id: `${MARKER}${marker}` }),
    ...(description?.trim() ? [section(inert(description, 3000))] : []),
    { type: "context", block_id: `${STATUS}${status}`, elements: [mrkdwn(facts.filter(Boolean).join("  ·  "))] },
    ...(elements.length > 0 ? [{ type: "actions", elements }] : []),
  ]);
}

export function noteMessage({ marker, kind, text, author }: Note): object {
  return message(`${author}: ${text}`, [
    section(inert(text.trim() || "…", 3000), { block_id: `${MARKER}${marker}` }),
    {
      type: "context",
      elements: [mrkdwn(`${kind === "update" ? "Status update" : "Note"} by ${inertLine(author, 300)}`)],
    },
  ]);
}

/** Blocks' ids come back wherever a message does, and people cannot set them. */
function tagOf({ bot_id, blocks }: Message, prefix: string): string | undefined {
  return bot_id && blocks?.find(({ block_id }) => block_id?.startsWith(prefix))?.block_id?.slice(prefix.length);
}

export function markerOf(found: Message): string | undefined {
  return tagOf(found, MARKER);
}

export function statusOf(found: Message): Status | undefined {
  const status = tagOf(found, STATUS);
  return status && Object.hasOwn(STATUSES, status) ? (status as Status) : undefined;
}

/** A message's text as its writer saw it. */
export function plainText(text: string): string {
  return text
    .replace(/<([^<>|]*)(?:\|([^<>]*))?>/g, (_all, target: string, label?: string) => {
      if (/^[@#!]/.test(target))
        return `${target[0] === "#" ? "#" : "@"}${(label || target.slice(1)).replace(/^@/, "")}`;
      return label && !target.endsWith(label) ? `${label} (${target})` : (label ?? target);
    })
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&");
}
