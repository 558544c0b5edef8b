import type { Delivery, DeliveryDetail, PageQuery } from "@incident-ledger/client";
import { type Command, Option } from "commander";
import { examples, type OutputOptions, subcommand, withPaging } from "../../options.ts";
import { connect } from "../../session/connect.ts";
import { printList } from "../../terminal/list.ts";
import { count, printResult } from "../../terminal/print.ts";
import { fieldLines, section } from "../../terminal/table.ts";
import { type PeriodOptions, readPeriod, withZone, type ZoneOptions } from "../../time/period.ts";
import { nowIn } from "../../time/read-time.ts";
import { showTime } from "../../time/write-time.ts";

const STATUSES: Delivery["status"][] = ["pending", "succeeded", "failed", "skipped"];

const WHICH = 'its id, as "incidents hooks deliveries" shows it';

function linesOf({ event_type, event_id, status, error, attempts, message }: DeliveryDetail, zone: string): string[] {
  const tries = attempts.map((one) => `${showTime(one.at, zone)}  ${one.error ?? one.status_code ?? "sent"}`);
  return [
    ...fieldLines({ Type: event_type, Event: event_id, Status: status, Error: error }),
    ...section("Attempts", tries.join("\n")),
    ...section("Subject", message?.subject),
    ...section("Body", message ? message.body?.trimEnd() : "None was made or kept, or it is hidden from you."),
  ];
}

export function defineDeliveries(hooks: Command): void {
  withZone(
    withPaging(subcommand(hooks, "deliveries <name>", "List a hook's deliveries, newest first")),
    "this machine's",
  )
    .addOption(new Option("--status <status>", "only these").choices(STATUSES))
    .addHelpText(
      "after",
      examples("hooks deliveries tickets --status failed", "hooks deliveries tickets --limit 1 --pretty"),
    )
    .action(
      async (name: string, options: OutputOptions & PageQuery & ZoneOptions & { status?: Delivery["status"] }) => {
        const zone = nowIn(options.tz).timeZoneId;
        const { deliveries } = (await connect()).hooks;
        await printList<"deliveries", Delivery>(options, {
          name: "deliveries",
          read: (query) => deliveries(name, { ...query, status: options.status }),
          columns: {
            TIME: (delivery) => showTime(delivery.created_at, zone),
            ID: (delivery) => delivery.id,
            TYPE: (delivery) => delivery.event_type,
            STATUS: (delivery) => delivery.status,
            ATTEMPTS: (delivery) => String(delivery.attempts.length),
            ERROR: (delivery) => delivery.error ?? undefined,
          },
        });
      },
    );

  withZone(subcommand(hooks, "delivery <name>", "Show one delivery, with the body that it sends"), "this machine's")
    .argument("<delivery>", WHICH)
    .addHelpText("after", examples("hooks delivery tickets 7c9e6679-7425-40de-944b-e07fc1f90ae7"))
    .action(async (name: string, id: string, options: OutputOptions & ZoneOptions) => {
      const delivery = await (await connect()).hooks.delivery(name, id);
      await printResult(options, delivery, linesOf(delivery, nowIn(options.tz).timeZoneId));
    });

  subcommand(hooks, "retry <name>", "Send one delivery again")
    .argument("<delivery>", WHICH)
    .addHelpText("after", examples("hooks retry tickets 7c9e6679-7425-40de-944b-e07fc1f90ae7"))
    .action(async (name: string, id: string, options: OutputOptions) => {
      const delivery = await (await connect()).hooks.retry(name, id);
      await printResult(options, delivery, [`Queued delivery ${delivery.id}.`]);
    });

  withZone(subcommand(hooks, "replay <name>", "Send the events of a period again"), "this machine's")
    .requiredOption("--from <time>", 'received at or after this time, such as "2h ago"')
    .option("--to <time>", "received at or before this time (default: now)")
    .addHelpText("after", examples('hooks replay tickets --from "2h ago"'))
    .action(async (name: string, options: OutputOptions & PeriodOptions) => {
      const { from = "", to } = readPeriod(options, nowIn(options.tz));
      const result = await (await connect()).hooks.replay(name, { from, to });
      await printResult(options, result, [`Queued ${count(result.deliveries, "event")}.`]);
    });
}
