import type { PageQuery } from "@incident-ledger/client";
import { type Command, Option } from "commander";
import { examples, type OutputOptions, subcommand, withPaging } from "../../options.ts";
import { connect } from "../../session/connect.ts";
import { printList } from "../../terminal/list.ts";
import { eventColumns } from "./columns.ts";
import { type FilterOptions, filtersOf, withFilters } from "./filters.ts";

interface ListOptions extends OutputOptions, FilterOptions, PageQuery {
  incident?: string;
  order?: "asc" | "desc";
}

export function defineList(timeline: Command): void {
  withPaging(withFilters(subcommand(timeline, "list", "List events by time")))
    .option("--incident <id>", "only this incident (default: the whole organisation)")
    .addOption(new Option("--order <order>", "desc puts the newest first").choices(["asc", "desc"]))
    .addHelpText(
      "after",
      examples(
        'timeline list --incident INC-1234 --type "im.incident.*"',
        "timeline list --order desc --limit 20",
        "timeline list --from 2025-12-10 --to 2025-12-10 --output json --pretty",
      ),
    )
    .action(async (options: ListOptions) => {
      const { incident, order } = options;
      const filters = await filtersOf(options);
      const client = await connect();
      await printList(options, {
        name: "events",
        read: (page) => client.timeline.list({ incident, order, ...filters, ...page }),
        columns: eventColumns(incident),
      });
    });
}
