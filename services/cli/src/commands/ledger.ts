import type { Seal, Verification } from "@incident-ledger/client";
import type { Command } from "commander";
import { isFile, outputFileOption } from "../files/output-file.ts";
import { readJson } from "../files/read-text.ts";
import { writeWhole } from "../files/write-whole.ts";
import { examples, type OutputOptions, subcommand } from "../options.ts";
import { connect } from "../session/connect.ts";
import { count, formatJson, notice, printResult, writeRaw } from "../terminal/print.ts";
import { withProgress } from "../terminal/progress.ts";
import { Table } from "../terminal/table.ts";

export function define(ledger: Command): void {
  ledger.addHelpText("after", examples("ledger seal --output seal.json", "ledger verify --seal seal.json"));

  subcommand(ledger, "verify", "Recompute the hash chains and name any changed, removed or reordered event")
    .option("--seal <file>", "also catch a cut tail, a dropped stream or a recomputed chain since this seal")
    .option("--incident <id>", "check only this incident, which any of its readers may")
    .addHelpText("after", examples("ledger verify", "ledger verify --seal seal.json --incident INC-1234"))
    .action(async (options: OutputOptions & { seal?: string; incident?: string }) => {
      const seal = options.seal === undefined ? undefined : await readSeal(options.seal);
      const client = await connect();
      const against = { seal, incident_id: options.incident };
      const result = await withProgress("Verifying", (report) => client.ledger.verify(against, report));
      // Set first, so that it holds even if the reader of the output leaves early.
      if (!result.ok) process.exitCode = 1;
      await printResult(options, result, describe(result, seal));
      if (result.ok) return;
      throw new Error(`The ledger is not intact: ${count(result.problems.length + result.more_problems, "problem")}`);
    });

  ledger
    .command("seal")
    .description("Print a signed statement of every stream's head, to keep away from the server")
    .addOption(outputFileOption())
    .addHelpText("after", examples("ledger seal --output seal.json"))
    .action(async ({ output }: { output?: string }) => {
      const seal = await (await connect()).ledger.seal();
      const text = `${formatJson(seal, true)}\n`;
      if (!isFile(output)) return writeRaw(text);
      await writeWhole(output, text);
      notice(`Sealed ${count(seal.streams.length, "stream")} in ${output}.`);
    });

  subcommand(ledger, "copy", "For the operator: move the ledger of DATABASE_URL or DATA_DIR to another store")
    .requiredOption("--to <url>", 'an EventStoreDB URL, or "postgres" to move it back from LEDGER_URL')
    .addHelpText("after", examples("ledger copy --to esdb://user:password@host:2113", "ledger copy --to postgres"))
    .action(async (options: OutputOptions & { to: string }) => (await import("./ledger/copy.ts")).copy(options));
}

async function readSeal(file: string): Promise<Seal> {
  const seal = (await readJson(file)) as Seal | null;
  // The server checks the rest. Sent as null, this would pass for a check without a seal.
  if (!Array.isArray(seal?.streams)) throw new Error(`${file} is not a seal; "incidents ledger seal" makes one`);
  return seal;
}

function describe({ ok, streams, events, problems, more_problems }: Verification, seal?: Seal): string[] {
  const sealed = seal ? `, and it agrees with the seal of ${seal.sealed_at}` : "";
  if (ok) return [`The ledger is intact: ${count(events, "event")} in ${count(streams, "stream")}${sealed}.`];
  const table = new Table<Verification["problems"][number]>({
    STREAM: (problem) => problem.stream,
    POSITION: (problem) => problem.position,
    PROBLEM: (problem) => problem.kind,
    DETAIL: (problem) => problem.message,
  });
  return [...table.lines(problems), ...(more_problems > 0 ? [`… and ${more_problems} more`] : [])];
}
