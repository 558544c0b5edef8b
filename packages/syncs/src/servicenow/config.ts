import { line, SEVERITIES, type Severity } from "@incident-ledger/events";
import { z } from "zod";
import { baseUrlField, extraFields, loginField } from "../config-fields.ts";
import { STATUSES, type Status } from "../kind.ts";

const level = z.int().min(1).max(9);
const rating = z.strictObject({ impact: level, urgency: level });
type Rating = z.output<typeof rating>;

export const serviceNowConfig = z.strictObject({
  base_url: baseUrlField,
  username: loginField,
  password: z.string().min(1).max(4096),
  close_code: line(100).default("Solution provided"),
  status_map: z.partialRecord(z.enum(STATUSES), z.int()).default({}),
  severity_map: z.partialRecord(z.enum(SEVERITIES), rating).default({}),
  fields: extraFields,
});
export type ServiceNowConfig = z.output<typeof serviceNowConfig>;

const STATES = { triggered: 1, acknowledged: 2, resolved: 6, closed: 7, cancelled: 8 };

/** ServiceNow derives the priority. As installed, these give SEV-n the priority n. */
const RATINGS: Record<Severity, Rating> = {
  "SEV-1": { impact: 1, urgency: 1 },
  "SEV-2": { impact: 2, urgency: 1 },
  "SEV-3": { impact: 2, urgency: 2 },
  "SEV-4": { impact: 3, urgency: 2 },
  "SEV-5": { impact: 3, urgency: 3 },
  "SEV-UNKNOWN": { impact: 2, urgency: 2 },
};

export function ratingOf(config: ServiceNowConfig, severity: Severity): Rating {
  return config.severity_map[severity] ?? RATINGS[severity];
}

export function stateOf(config: ServiceNowConfig, status: Status): string {
  return String(
    config.status_map[status] ?? (status === "mitigated" ? stateOf(config, "acknowledged") : STATES[status]),
  );
}

export function statusOf(config: ServiceNowConfig, state: string): Status | undefined {
  return STATUSES.find((status) => stateOf(config, status) === state);
}
