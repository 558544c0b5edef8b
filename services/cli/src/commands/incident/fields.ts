import type { IncidentFields } from "@incident-ledger/client";
import type { Command } from "commander";

export interface FieldOptions
  extends Partial<
    Record<
      | "title"
      | "description"
      | "banner"
      | "severity"
      | "urgency"
      | "phase"
      | "service"
      | "team"
      | "assignee"
      | "dataClass",
      string
    >
  > {
  affected?: string[];
  tags?: string[];
  private?: boolean;
}

export function withFields(command: Command): Command {
  return withDataClass(command)
    .option("--title <text>", "what is wrong, in a line")
    .option("--description <text>", "more about it")
    .option("--banner <text>", "a line to show above all else, such as where the call is")
    .option("--severity <severity>", "SEV-1 to SEV-5, or SEV-UNKNOWN")
    .option("--urgency <urgency>", "critical, high, medium, low or silent")
    .option("--phase <phase>", "triage, investigating, identified or monitoring")
    .option("--service <name>", "its service")
    .option("--team <name>", "its team (default: the service's)")
    .option("--assignee <user>", "who works on it: an e-mail address, an id or me")
    .option("--affected <services>", "other services that it affects, with commas", namesOf)
    .option("--tags <tags>", "its tags, with commas", namesOf)
    .option("--private", "show it only to its members");
}

export function withDataClass(command: Command): Command {
  return command.option(
    "--data-class <class>",
    "pii, phi, financial or legal_hold; only classified text can be erased",
  );
}

/** Unlike keywords, names may hold spaces. */
function namesOf(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").flatMap((name) => name.trim() || [])];
}

export function clearedIfEmpty(text: string | undefined): string | null | undefined {
  return text === "" ? null : text;
}

export function fieldsOf(options: FieldOptions): IncidentFields {
  const { title, severity, urgency, phase, tags } = options;
  return {
    title,
    severity,
    urgency,
    phase,
    tags,
    description: clearedIfEmpty(options.description),
    banner: clearedIfEmpty(options.banner),
    service_id: clearedIfEmpty(options.service),
    team_id: clearedIfEmpty(options.team),
    assignee_id: clearedIfEmpty(options.assignee),
    affected_service_ids: options.affected,
    private: options.private,
    data_class: options.dataClass,
  };
}
