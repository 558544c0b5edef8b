import type { Incident } from "@incident-ledger/client";
import type { Command } from "commander";
import { examples, type OutputOptions, withOutput } from "../../options.ts";
import { connect } from "../../session/connect.ts";
import { escapeLine } from "../../terminal/escape.ts";
import { count, printResult } from "../../terminal/print.ts";
import { fieldLines, section } from "../../terminal/table.ts";
import { readBound } from "../../time/read-bound.ts";
import { loadNames, type NameOf } from "./names.ts";

export function define(show: Command): void {
  withOutput(show)
    .argument("<incident>", "its id")
    .option("--at <time>", 'as it stood at this time, such as "20m ago"; in UTC unless it names a zone')
    .addHelpText("after", examples("show INC-1234", "show INC-1234 --at 2030-01-01T03:00:00Z"))
    .action(async (id: string, options: OutputOptions & { at?: string }) => {
      const client = await connect();
      const incident = await client.incidents.get(id, { at: await readBound("--at", options.at) });
      await printResult(options, incident, describe(incident, await loadNames(client, options)));
    });
}

export function describe(incident: Incident, nameOf: NameOf): string[] {
  const fields = fieldLines({
    Incident: incident.declared ? incident.id : `${incident.id} (not declared yet)`,
    Title: incident.title,
    Banner: incident.banner,
    Status: incident.status,
    Phase: incident.phase,
    Severity: incident.severity,
    Urgency: incident.urgency,
    Private: incident.private ? "yes" : null,
    Service: nameOf(incident.service_id),
    Affected: incident.affected_service_ids.map(nameOf).join(", "),
    Team: nameOf(incident.team_id),
    Assignee: nameOf(incident.assignee_id),
    Owner: nameOf(incident.owner_id),
    Tags: incident.tags.join(", "),
    Started: incident.started_at,
    Acknowledged: incident.acknowledged_at,
    Mitigated: incident.mitigated_at,
    Resolved: incident.resolved_at,
    Closed: incident.closed_at,
    "Recovered in": incident.recovery_time_seconds === null ? null : count(incident.recovery_time_seconds, "second"),
    Version: incident.version,
    Link: incident.url,
  });
  const changes = (incident.pulses ?? []).map(({ time, summary, url }) =>
    escapeLine(`${time}  ${summary}  ${url ?? ""}`.trim()),
  );
  const links = (incident.links ?? []).map(({ kind, key, url }) => escapeLine(`${kind}  ${key}  ${url ?? ""}`.trim()));
  return [
    ...fields,
    ...section("In other tools", links.join("\n")),
    ...section("Description", incident.description),
    ...section("Changes in the hour before", changes.join("\n")),
  ];
}
