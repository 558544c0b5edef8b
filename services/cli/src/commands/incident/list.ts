import type { Client, Incident, IncidentQuery, PageQuery } from "@incident-ledger/client";
import { type Command, Option } from "commander";
import { commaList, examples, type OutputOptions, withOutput, withPaging } from "../../options.ts";
import { connect } from "../../session/connect.ts";
import { printList } from "../../terminal/list.ts";
import { readBound } from "../../time/read-bound.ts";
import { loadNames } from "./names.ts";

interface ListOptions
  extends OutputOptions,
    PageQuery,
    Partial<Record<"service" | "assignee" | "search" | "from" | "to" | "participant" | "waitingOn", string>> {
  status?: string[];
  severity?: string[];
}

export function define(list: Command): void {
  withPaging(withOutput(list))
    .optionsGroup("Filters:")
    .option("--status <list>", "triggered (or open), acknowledged, mitigated, resolved, closed, cancelled", commaList)
    .option("--severity <list>", "such as SEV-1,SEV-2", commaList)
    .option("--service <name>", "of this service")
    .option("--assignee <user>", "assigned to this e-mail address or id, or to me")
    .option("--participant <user>", "that this user took part in")
    .addOption(new Option("--waiting-on <user>", "open, and assigned to or paging this user").conflicts("participant"))
    .option("--from <time>", 'started at or after this date or time, such as "2h ago"; in UTC unless it names a zone')
    .option("--to <time>", "started at or before this date or time")
    .option("-q, --search <words>", "with all of these words")
    .optionsGroup("Options:")
    .addHelpText(
      "after",
      examples("list --status open,acknowledged", "list --waiting-on me", "list -q checkout --limit 5"),
    )
    .action(async (options: ListOptions) => {
      const filters = await filtersOf(options);
      const client = await connect();
      const nameOf = await loadNames(client, options);
      await printList<"incidents", Incident>(options, {
        name: "incidents",
        read: (page) => readerFor(client, options)({ ...filters, ...page }),
        columns: {
          ID: (incident) => incident.id,
          STARTED: (incident) => incident.started_at.replace(/\.\d+/, ""),
          SEVERITY: (incident) => incident.severity,
          STATUS: (incident) => incident.status,
          SERVICE: (incident) => nameOf(incident.service_id),
          ASSIGNEE: (incident) => nameOf(incident.assignee_id),
          TITLE: (incident) => (incident.private ? `[private] ${incident.title}` : incident.title),
        },
      });
    });
}

function readerFor({ incidents }: Client, { participant, waitingOn }: ListOptions): Client["incidents"]["list"] {
  if (participant !== undefined) return (query) => incidents.listOf(participant, query);
  return waitingOn === undefined ? incidents.list : (query) => incidents.assignmentsOf(waitingOn, query);
}

async function filtersOf({
  status,
  severity,
  service,
  assignee,
  search,
  from,
  to,
}: ListOptions): Promise<IncidentQuery> {
  return {
    status: status?.join(","),
    severity: severity?.join(","),
    service_id: service,
    assignee_id: assignee,
    q: search,
    from: await readBound("--from", from),
    to: await readBound("--to", to),
  };
}
