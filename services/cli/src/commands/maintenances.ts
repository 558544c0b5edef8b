import type { Maintenance, PageQuery } from "@incident-ledger/client";
import { type Command, Option } from "commander";
import { commaList, examples, type OutputOptions, subcommand, withPaging } from "../options.ts";
import { connect } from "../session/connect.ts";
import { loadDirectory } from "../settings/directory.ts";
import { printList } from "../terminal/list.ts";
import { printResult } from "../terminal/print.ts";
import { fieldLines } from "../terminal/table.ts";
import { type PeriodOptions, readPeriod, withZone, type ZoneOptions } from "../time/period.ts";
import { nowIn } from "../time/read-time.ts";
import { showTime } from "../time/write-time.ts";

type Shown = OutputOptions & ZoneOptions;
type Fields = Shown & PeriodOptions & { name?: string; services?: string[]; public?: boolean };

const NAME = '"Database upgrade"';

async function columnsFor(options: Shown): Promise<Record<string, (one: Maintenance) => string>> {
  const zone = nowIn(options.tz).timeZoneId;
  const nameOf = await loadDirectory(await connect(), options, "services");
  return {
    ID: (one) => one.id,
    NAME: (one) => one.name,
    STATUS: (one) => one.status,
    FROM: (one) => showTime(one.start_time, zone),
    TO: (one) => showTime(one.end_time, zone),
    SERVICES: (one) => one.service_ids.map(nameOf).join(", "),
    PUBLIC: (one) => (one.public ? "yes" : "no"),
  };
}

async function print(options: Shown, maintenance: Maintenance): Promise<void> {
  const cells = Object.entries(await columnsFor(options)).map(([name, cell]) => [
    name.toLowerCase(),
    cell(maintenance),
  ]);
  await printResult(options, maintenance, fieldLines(Object.fromEntries(cells)));
}

function timed(area: Command, usage: string, summary: string): Command {
  return withZone(subcommand(area, usage, summary), "this machine's");
}

function withFields(command: Command): Command {
  return command
    .option("--name <name>", "what is being done")
    .option("--services <list>", "whose alerts it suppresses, with commas", commaList)
    .option("--from <time>", "from this time")
    .option("--to <time>", "up to this time, or to the end of this day")
    .option("--for <duration>", "for this long, such as 2h")
    .option("--public", "show it, with its name, on status pages")
    .option("--no-public", "keep it off status pages, as it is by default");
}

function defineReading(area: Command): void {
  withPaging(timed(area, "list", "List maintenance"))
    .addOption(new Option("--status <status>", "only these").choices(["scheduled", "in_progress", "completed"]))
    .addHelpText("after", examples("maintenances list --status scheduled"))
    .action(async (options: Shown & PageQuery & { status?: Maintenance["status"] }) => {
      const { maintenances } = await connect();
      await printList<"maintenances", Maintenance>(options, {
        name: "maintenances",
        read: (page) => maintenances.list({ ...page, status: options.status }),
        columns: await columnsFor(options),
      });
    });

  timed(area, "show <name>", "Show one maintenance")
    .addHelpText("after", examples(`maintenances show ${NAME}`))
    .action(async (name: string, options: Shown) => print(options, await (await connect()).maintenances.get(name)));
}

export function define(area: Command): void {
  const create = `maintenances create --name ${NAME} --services checkout`;
  area.addHelpText("after", examples(`${create} --for 2h`, "maintenances list"));
  defineReading(area);

  withFields(timed(area, "create", "Schedule maintenance; without --from, it starts now"))
    .addHelpText("after", examples(`${create} --for 2h`, `${create} --from "sat 22:00" --to 23:30 --public`))
    .action(async (options: Fields) => {
      const { name, services: service_ids } = options;
      if (!name || !service_ids) throw new Error("Give --name and --services");
      const { from, to } = readPeriod({ from: "now", ...options }, nowIn(options.tz));
      if (!from || !to) throw new Error("Say when it ends, with --to or --for");
      const fields = { name, service_ids, start_time: from, end_time: to, public: options.public };
      await print(options, await (await connect()).maintenances.create(fields));
    });

  withFields(timed(area, "update <name>", "Change one maintenance; --for counts from its start"))
    .addHelpText("after", examples(`maintenances update ${NAME} --to "in 30m"`))
    .action(async (name: string, options: Fields) => {
      const { maintenances } = await connect();
      const start = options.for && !options.from ? { from: (await maintenances.get(name)).start_time } : {};
      const { from, to } = readPeriod({ ...options, ...start }, nowIn(options.tz));
      const times = { start_time: options.from && from, end_time: to };
      const fields = { name: options.name, service_ids: options.services, public: options.public, ...times };
      await print(options, await maintenances.update(name, fields));
    });

  timed(area, "end <name>", "End maintenance now; alerts that still fire then page")
    .addHelpText("after", examples(`maintenances end ${NAME}`))
    .action(async (name: string, options: Shown) => {
      const { maintenances } = await connect();
      // Next week's may have the same name.
      const running = (await maintenances.list({ status: "in_progress", limit: 1000 })).maintenances;
      const [only, other] = running.filter((one) => one.name.toLowerCase() === name.toLowerCase());
      const { id, status, start_time } = only && !other ? only : await maintenances.get(name);
      if (status === "scheduled") throw new Error('It has not started; cancel it with "incidents maintenances delete"');
      // Any time in the past means now, by the server's clock and not by ours.
      await print(options, await maintenances.update(id, { end_time: start_time }));
    });

  subcommand(area, "delete <name>", "Delete one maintenance; alerts that still fire then page")
    .addHelpText("after", examples(`maintenances delete ${NAME}`))
    .action(async (name: string, options: OutputOptions) => {
      const { maintenances } = await connect();
      const { id } = await maintenances.get(name);
      await maintenances.delete(id);
      await printResult(options, { id, deleted: true }, [`Deleted maintenance ${name}.`]);
    });
}
