import type { TimelineFilters } from "@incident-ledger/client";
import type { Command } from "commander";
import { commaList } from "../../options.ts";
import { readBound } from "../../time/read-bound.ts";

export interface FilterOptions {
  type?: string[];
  from?: string;
  to?: string;
  actor?: string;
  source?: string;
  correlationKey?: string;
  fingerprint?: string;
  search?: string;
}

export function withFilters(command: Command): Command {
  return command
    .optionsGroup("Filters:")
    .option("--type <globs>", 'event types, such as "im.alert.*"; several with commas', commaList)
    .option("--from <time>", 'at or after this date or time, such as "2h ago"; in UTC unless it names a zone')
    .option("--to <time>", "at or before this date or time")
    .option("--actor <actor>", "done by this person or system")
    .option("--source <source>", "sent by this source")
    .option("--correlation-key <key>", "with this correlation key")
    .option("--fingerprint <fingerprint>", "with this fingerprint")
    .option("-q, --search <words>", "with all of these words")
    .optionsGroup("Options:");
}

export async function filtersOf(options: FilterOptions): Promise<TimelineFilters> {
  const { type, actor, source, correlationKey, fingerprint, search } = options;
  const [from, to] = [await readBound("--from", options.from), await readBound("--to", options.to)];
  return { type: type?.join(","), from, to, actor, source, correlation_key: correlationKey, fingerprint, q: search };
}
