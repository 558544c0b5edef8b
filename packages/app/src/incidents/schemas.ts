import {
  type Incident,
  MAX_DESCRIPTION,
  MAX_LIST,
  MAX_TITLE,
  MEMBER,
  PHASES,
  referenceTo,
  SERVICE,
  STATUSES,
  type Status,
  TEAM,
  URGENCIES,
} from "@incident-ledger/domain";
import { DATA_CLASSES, line, prose, SEVERITIES, toSeverity } from "@incident-ledger/events";
import { z } from "zod";
import { type Pulse, pulseSchema } from "../pulses/pulse.ts";
import { type IncidentLink, incidentLinkSchema } from "../syncs/links.ts";

const time = z.string().nullable();
const id = z.string().nullable();

export const incidentSchema = z.object({
  id: z.string(),
  number: z.int().nullable(),
  title: z.string(),
  description: z.string().nullable(),
  banner: z.string().nullable(),
  severity: z.enum(SEVERITIES),
  urgency: z.enum(URGENCIES),
  status: z.enum(STATUSES),
  phase: z.enum(PHASES),
  service_id: id.describe("A service's id, or the text that a producer gave if it names none."),
  team_id: id,
  assignee_id: id,
  owner_id: id,
  affected_service_ids: z.array(z.string()),
  tags: z.array(z.string()),
  private: z.boolean(),
  declared: z.boolean(),
  version: z.int(),
  url: z.string(),
  started_at: z.string(),
  acknowledged_at: time,
  mitigated_at: time,
  resolved_at: time,
  closed_at: time,
  recovery_time_seconds: z.int().nullable(),
  created_at: z.string(),
  updated_at: z.string(),
  pulses: z
    .array(pulseSchema)
    .optional()
    .describe("When one incident is read: the changes of the hour before it, if any."),
  links: z
    .array(incidentLinkSchema)
    .optional()
    .describe("When one incident is read: its tickets in other tools, if any."),
});
export type IncidentView = Incident & { url: string; pulses?: Pulse[]; links?: IncidentLink[] };

export const statusField = z
  .enum([...STATUSES, "open"])
  .transform((status): Status => (status === "open" ? "triggered" : status));

export const severityField = z
  .union([z.string(), z.number()], { error: "must be SEV-1 to SEV-5, or SEV-UNKNOWN" })
  .transform((given, context) => {
    const severity = toSeverity(given);
    if (severity === undefined) context.addIssue("must be SEV-1 to SEV-5, or SEV-UNKNOWN");
    return severity ?? z.NEVER;
  });

export const dataClassField = z.enum(DATA_CLASSES).nullish();
export const versionField = z
  .int()
  .nullish()
  .describe("Refuses the change unless the incident is still at this version.");

/** Events call it `service`, so people do here too. */
export const serviceField = referenceTo(SERVICE).nullish().describe("The same as service_id, which wins.");

/** What a person can set. */
export const incidentFields = z.object({
  title: prose(MAX_TITLE),
  description: z.string().max(MAX_DESCRIPTION).nullable(),
  banner: z.string().max(MAX_TITLE).nullable(),
  severity: severityField,
  urgency: z.enum(URGENCIES),
  phase: z.enum(PHASES),
  service_id: referenceTo(SERVICE).nullable(),
  team_id: referenceTo(TEAM).nullable(),
  assignee_id: referenceTo(MEMBER).nullable(),
  affected_service_ids: z.array(referenceTo(SERVICE)).max(MAX_LIST),
  tags: z.array(line(254)).max(MAX_LIST),
  private: z.boolean(),
});
