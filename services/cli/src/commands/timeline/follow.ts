import type { Command } from "commander";
import { sentence } from "../../explain.ts";
import { examples, type OutputOptions, subcommand } from "../../options.ts";
import { connect } from "../../session/connect.ts";
import { notice, printResult } from "../../terminal/print.ts";
import { Table } from "../../terminal/table.ts";
import { eventColumns } from "./columns.ts";
import { type FilterOptions, filtersOf, withFilters } from "./filters.ts";

export function defineFollow(timeline: Command): void {
  withFilters(subcommand(timeline, "follow", "Print new events as they are recorded; as JSON, one a line"))
    .option("--incident <id>", "only this incident (default: the whole organisation)")
    .addHelpText(
      "after",
      examples("timeline follow --incident INC-1234", 'timeline follow --type "im.alert.*" -o json'),
    )
    .action(async (options: OutputOptions & FilterOptions & { incident?: string }) => {
      const { incident } = options;
      const table = new Table(eventColumns(incident), process.stdout.columns);
      const events = (await connect()).timeline.follow(
        { incident, ...(await filtersOf(options)) },
        {
          onConnected: () => notice("Waiting for events; Ctrl-C stops."),
          onInterrupted: (reason) => notice(`${sentence(reason)} Reconnecting…`),
        },
      );
      for await (const event of events) await printResult(options, event, table.lines([event]));
    });
}
