import { SEVERITIES, type Severity } from "@incident-ledger/events";
import { z } from "zod";
import { baseUrlField } from "../config-fields.ts";
import type { Status } from "../kind.ts";

const LEVELS = ["critical", "error", "warning", "info"] as const;
export const STATES = ["triggered", "acknowledged", "resolved"] as const;
export type State = (typeof STATES)[number];

const credential = z.string().regex(/^[\x21-\x7e]{1,500}$/, "must be printable ASCII without spaces");

export const pagerDutyConfig = z.strictObject({
  base_url: baseUrlField
    .default("https://events.pagerduty.com")
    .describe("In the EU, https://events.eu.pagerduty.com."),
  routing_key: z
    .string()
    .regex(/^[A-Za-z0-9]{32}$/, "must be the 32 characters of an Events API v2 integration key")
    .describe("The key of the service's Events API v2 integration."),
  webhook_secret: credential.nullish().describe("What PagerDuty shows when the v3 webhook is made."),
  api_token: credential.nullish().describe("A read-only REST API key, for notes and for reconciliation."),
  severity_map: z.partialRecord(z.enum(SEVERITIES), z.enum(LEVELS)).default({}),
  status_map: z
    .partialRecord(z.enum(["acknowledged", "mitigated"]), z.enum(STATES))
    .default({})
    .describe("What these two statuses are in PagerDuty; by default, acknowledged."),
});
export type PagerDutyConfig = z.output<typeof pagerDutyConfig>;

const DEFAULT_LEVELS: Partial<Record<Severity, (typeof LEVELS)[number]>> = {
  "SEV-2": "error",
  "SEV-3": "warning",
  "SEV-4": "warning",
  "SEV-5": "info",
};

/** An unknown severity is critical: a service may take its urgency from this. */
export function levelOf({ severity_map }: PagerDutyConfig, severity: Severity): string {
  return severity_map[severity] ?? DEFAULT_LEVELS[severity] ?? "critical";
}

export function stateOf({ status_map }: PagerDutyConfig, status: Status): State {
  if (status === "acknowledged" || status === "mitigated") return status_map[status] ?? "acknowledged";
  return status === "triggered" ? "triggered" : "resolved";
}

/** People paste the whole address of the Events API too. */
export function rootOf(base_url: string): string {
  return base_url.replace(/(\/v2\/enqueue)?\/*$/, "");
}
