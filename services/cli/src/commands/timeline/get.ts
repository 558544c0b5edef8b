import { ApiError, type TimelineDetail } from "@incident-ledger/client";
import type { Command } from "commander";
import { examples, type OutputOptions, subcommand } from "../../options.ts";
import { connect } from "../../session/connect.ts";
import { formatJson, printResult } from "../../terminal/print.ts";
import { fieldLines, section } from "../../terminal/table.ts";
import { marksOf } from "./columns.ts";

export function defineGet(timeline: Command): void {
  subcommand(timeline, "get", "Show one event")
    .argument("<id>", "its id, its record id, or evt_ and the start of its id")
    .option("--source <source>", "choose among events of several sources that share the id")
    .addHelpText("after", examples("timeline get evt_550e8400", "timeline get 42 --source ci --output json --pretty"))
    .action(async (id: string, options: OutputOptions & { source?: string }) => {
      const event = await (await connect()).timeline.get(id, { source: options.source }).catch(nameTheMatches);
      await printResult(options, event, describe(event));
    });
}

export function nameTheMatches(error: unknown): never {
  if (!(error instanceof ApiError && error.code === "ambiguous_event")) throw error;
  const matches = error.details.matches as Pick<TimelineDetail, "record_id" | "id" | "source">[];
  const choices = matches.map(({ record_id, id, source }) => `${record_id} (${id} from ${source})`);
  throw new Error(`Several events match. Add --source, or give one of these record ids: ${choices.join(", ")}`);
}

function describe(event: TimelineDetail): string[] {
  const fields = fieldLines({
    Title: event.title,
    Marks: marksOf(event).join(", "),
    Revised: event.revised_at,
    Time: event.event_time,
    Type: event.event_type,
    Incident: event.incident_id,
    Actor: event.actor,
    Source: event.source,
    Id: event.id,
    "Record id": event.record_id,
    Recorded: `${event.created_at}, ${event.imported ? "imported" : "sent"} by ${event.principal.name}`,
    "Correlation key": event.correlation_key,
    Fingerprint: event.fingerprint,
    Visibility: event.visibility === "public" ? null : event.visibility,
    "Data class": event.data_class,
    Related: event.related_ids.join(", "),
  });
  const data = event.data === null ? null : formatJson(event.data, true);
  return [
    ...fields,
    ...section("Content", event.content),
    ...section("Data", data),
    ...section("Data, in Base64", event.data_base64),
  ];
}
