import { fitted } from "@incident-ledger/hooks";
import { z } from "zod";
import { exchange } from "../exchange.ts";
import { type Door, type Subject, SyncFailure } from "../kind.ts";
import { oneLine } from "../tracker.ts";
import { levelOf, type PagerDutyConfig, rootOf } from "./config.ts";

const size = (text: string): number => Buffer.byteLength(text);

/** PagerDuty drops, and still answers 202 to, an acknowledge or a resolve for which no alert is open. */
export async function sendEvent(
  config: PagerDutyConfig,
  door: Door,
  event_action: "trigger" | "acknowledge" | "resolve",
  dedup_key: string,
  more: object = {},
): Promise<void> {
  await exchange(door, {
    service: "PagerDuty",
    method: "POST",
    url: `${rootOf(config.base_url)}/v2/enqueue`,
    body: { routing_key: config.routing_key, event_action, dedup_key, ...more },
    answer: z.object({ status: z.literal("success") }),
    failure: ({ status, body }) =>
      status === 400 && /routing.key/i.test(body)
        ? new SyncFailure("credential", "PagerDuty does not know the routing key")
        : undefined,
  });
}

export function alertOf(config: PagerDutyConfig, subject: Subject): object {
  const { id, url, title, description, severity, urgency, service, assignee } = subject;
  return {
    client: "Incident Ledger",
    client_url: url,
    links: [{ href: url, text: id }],
    payload: {
      summary: fitted(oneLine(title) || id, { max: 1024, size }),
      source: fitted(service ?? "Incident Ledger", { max: 255, size }),
      severity: levelOf(config, severity),
      custom_details: {
        incident: id,
        severity,
        urgency,
        assignee: assignee?.name,
        description: description ? fitted(description, { max: 20_000 }) : undefined,
      },
    },
  };
}
