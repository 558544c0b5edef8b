import { type Command, Option } from "commander";
import { commaList, examples, type OutputOptions, subcommand } from "../options.ts";
import { connect } from "../session/connect.ts";
import { printList } from "../terminal/list.ts";
import { notice, printResult } from "../terminal/print.ts";
import { nowIn, readTime } from "../time/read-time.ts";
import { toRfc3339 } from "../time/write-time.ts";

interface CreateOptions extends OutputOptions {
  name: string;
  scopes: string[];
  expiresAt?: string;
  owner?: "user" | "org";
}

export function define(keys: Command): void {
  keys.addHelpText("after", examples("keys create --name deploys --scopes timeline.writer", "keys list"));

  subcommand(keys, "create", "Create an API key and print it, this once")
    .requiredOption("--name <name>", "what the key is for")
    .requiredOption("--scopes <list>", 'what it may do, with commas; "incidents whoami" lists yours', commaList)
    .option("--expires-at <time>", 'when it stops working, in UTC, such as 2030-01-01 or "in 90d" (default: never)')
    .addOption(new Option("--owner <owner>", "an org key outlives its maker (default: user)").choices(["user", "org"]))
    .addHelpText("after", examples("keys create --name deploys --scopes timeline.reader,timeline.writer --owner org"))
    .action(async (options: CreateOptions) => {
      const { name, scopes, expiresAt, owner } = options;
      const expires_at = expiresAt && toRfc3339(readTime("--expires-at", expiresAt, nowIn("UTC")));
      const created = await (await connect()).apiKeys.create({ name, scopes, expires_at, owner });
      if (options.output !== "json") notice(`Created key ${created.id}. Copy it now; it is not shown again.`);
      await printResult(options, created, [created.key]);
    });

  subcommand(keys, "list", "List API keys")
    .addHelpText("after", examples("keys list --output json"))
    .action(async (options: OutputOptions) =>
      printList(options, {
        name: "api_keys",
        read: (await connect()).apiKeys.list,
        columns: {
          ID: (key) => key.id,
          NAME: (key) => key.name,
          OWNER: (key) => key.owner,
          EXPIRES: (key) => key.expires_at ?? "never",
          SCOPES: (key) => key.scopes.join(","),
        },
      }),
    );

  subcommand(keys, "revoke", "Stop an API key from working, at once")
    .argument("<id>", 'as "incidents keys list" shows it')
    .addHelpText("after", examples("keys revoke 7c9e6679-7425-40de-944b-e07fc1f90ae7"))
    .action(async (id: string, options: OutputOptions) => {
      await (await connect()).apiKeys.revoke(id);
      await printResult(options, { id, revoked: true }, [`Revoked key ${id}.`]);
    });
}
