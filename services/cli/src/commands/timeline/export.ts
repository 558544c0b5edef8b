import { extname } from "node:path";
import { type Download, EXPORT_FORMATS, type ExportFormat } from "@incident-ledger/client";
import { type Command, Option } from "commander";
import { explain } from "../../explain.ts";
import { isFile, outputFileOption } from "../../files/output-file.ts";
import { writeWhole } from "../../files/write-whole.ts";
import { examples } from "../../options.ts";
import { connect, findServer } from "../../session/connect.ts";
import { Measure, openSignature } from "../../signatures/check-export.ts";
import { rememberKeys, serverKeys } from "../../signatures/key-sets.ts";
import { escapeStream } from "../../terminal/escape.ts";
import { count, notice, writeRaw } from "../../terminal/print.ts";
import { withProgress } from "../../terminal/progress.ts";
import { type FilterOptions, filtersOf, withFilters } from "./filters.ts";

interface ExportOptions extends FilterOptions {
  incident: string;
  format?: ExportFormat;
  output?: string;
  tz?: string;
  sign?: boolean;
}

export function defineExport(timeline: Command): void {
  withFilters(timeline.command("export").description("Export an incident's timeline"))
    .requiredOption("--incident <id>", "the incident")
    .addOption(new Option("--format <format>", "by default the file's extension, else json").choices(EXPORT_FORMATS))
    .addOption(outputFileOption())
    .option("--tz <zone>", "show the times of an md report in this zone, such as Europe/Berlin")
    .option("--sign", 'also write FILE.sig, which "incidents timeline verify" checks')
    .addHelpText(
      "after",
      examples(
        "timeline export --incident INC-1234 --format md --output report.md",
        "timeline export --incident INC-1234 --format json --output events.json --sign",
      ),
    )
    .action(async (options: ExportOptions) => {
      const { incident, output, tz, sign } = options;
      if (sign && !isFile(output)) throw new Error("--sign needs --output FILE, to write FILE.sig beside it");
      const format = options.format ?? EXPORT_FORMATS.find((name) => extname(output ?? "") === `.${name}`) ?? "json";
      const filters = await filtersOf(options);
      const download = await (await connect()).exports.download(incident, { format, tz, sign, ...filters });
      if (!isFile(output)) {
        // A pipe gets the very bytes that a file would.
        for await (const chunk of process.stdout.isTTY ? escapeStream(download.body) : download.body)
          await writeRaw(chunk);
      } else if (sign) {
        await saveSigned(output, download);
        notice(`Wrote ${output} and ${output}.sig.`);
      } else {
        await save(output, download.body);
        notice(`Wrote ${output}.`);
      }
    });
}

function save(file: string, body: AsyncIterable<Uint8Array>): Promise<void> {
  return withProgress("Exporting", (report) => {
    async function* counted(): AsyncGenerator<Uint8Array> {
      let done = 0;
      for await (const chunk of body) {
        done += chunk.length;
        report({ done, total: null, detail: count(done, "byte") });
        yield chunk;
      }
    }
    return writeWhole(file, counted());
  });
}

/** The signature is fetched and checked before the file gets its name, so a failure leaves no unsigned export. */
async function saveSigned(file: string, download: Download): Promise<void> {
  const url = await findServer();
  const keys = await serverKeys(url);
  async function* signed(): AsyncGenerator<Uint8Array> {
    const measure = new Measure();
    for await (const chunk of download.body) {
      measure.add(chunk);
      yield chunk;
    }
    const signature = await download.signature();
    measure.check("The download", (await openSignature(signature, keys)).statement);
    await writeWhole(`${file}.sig`, `${signature}\n`);
  }
  await save(file, signed());
  await rememberKeys(url, keys).catch((error: unknown) =>
    notice(`The server's public keys could not be remembered for checking offline: ${explain(error)}`),
  );
}
