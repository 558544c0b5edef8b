import { line, SEVERITIES, type Severity } from "@incident-ledger/events";
import { z } from "zod";
import { baseUrlField, extraFields, loginField } from "../config-fields.ts";
import { STATUSES, type Status } from "../kind.ts";

const name = line(255);

export const jiraConfig = z.strictObject({
  base_url: baseUrlField,
  email: loginField,
  api_token: line(4096),
  project_key: z.string().regex(/^[A-Z][A-Z\d_]{0,254}$/, "must be a project's key in capitals, such as OPS"),
  issue_type: name.default("Task"),
  task_issue_type: name.default("Task"),
  status_map: z.partialRecord(z.enum(STATUSES), z.union([name, z.array(name).min(1).max(20)])).default({}),
  severity_map: z.partialRecord(z.enum(SEVERITIES), name.nullable()).default({}),
  fields: extraFields,
});
export type JiraConfig = z.output<typeof jiraConfig>;

const PRIORITIES: Record<Severity, string | null> = {
  "SEV-1": "Highest",
  "SEV-2": "High",
  "SEV-3": "Medium",
  "SEV-4": "Low",
  "SEV-5": "Lowest",
  "SEV-UNKNOWN": null,
};

export function priorityOf(config: JiraConfig, severity: Severity): string | null {
  return { ...PRIORITIES, ...config.severity_map }[severity];
}

function namesOf(config: JiraConfig, status: Status): string[] {
  const given = config.status_map[status];
  if (given) return [given].flat();
  if (status === "triggered") return ["To Do", "Open", "Backlog", "Reopened"];
  if (status === "acknowledged") return ["In Progress", "Work in progress"];
  if (status === "resolved") return ["Done", "Resolved", "Completed", "Closed"];
  return namesOf(config, status === "mitigated" ? "acknowledged" : "resolved");
}

/** What a Jira status means here. The configured names come before the default ones. */
export function statusOf(config: JiraConfig, jiraStatus: string): Status | undefined {
  const meant = STATUSES.filter((status) =>
    namesOf(config, status).some((each) => each.toLowerCase() === jiraStatus.toLowerCase()),
  );
  return meant.find((status) => config.status_map[status]) ?? meant[0];
}

export function shownAs(config: JiraConfig, status: Status): Status | undefined {
  return statusOf(config, namesOf(config, status)[0] ?? "");
}
