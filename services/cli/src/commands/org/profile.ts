import type { Organisation } from "@incident-ledger/client";
import type { Command } from "commander";
import { examples, type OutputOptions, subcommand } from "../../options.ts";
import { connect } from "../../session/connect.ts";
import { type Assignment, assign, assignment } from "../../settings/assignments.ts";
import { printResult } from "../../terminal/print.ts";
import { fieldLines } from "../../terminal/table.ts";

const SETTABLE = ["name", "default_escalation_policy_id", "delegations"];

export function defineProfile(org: Command): void {
  subcommand(org, "show", "Show the organisation")
    .addHelpText("after", examples("org show"))
    .action(async (options: OutputOptions) => print(options, await (await connect()).organisation.get()));

  subcommand(org, "update", "Change the organisation's name, default escalation policy or delegations")
    .option("--name <name>", "its new name")
    .option("--set <field=value>", 'a field that "incidents org show" lists; may be repeated', assignment)
    .addHelpText(
      "after",
      examples('org update --name "Example Ltd"', "org update --set delegations.workflows_create=false"),
    )
    .action(async (options: OutputOptions & { name?: string; set?: Assignment[] }) => {
      const { name, set = [] } = options;
      if (name === undefined && set.length === 0) throw new Error("Give --name or --set");
      const unknown = set.find(({ path }) => !SETTABLE.includes(String(path[0])));
      if (unknown) throw new Error(`Cannot set ${unknown.path[0]}: only ${SETTABLE.join(", ")} can be changed`);
      await print(options, await (await connect()).organisation.update(assign({ name }, set)));
    });
}

function print(options: OutputOptions, org: Organisation): Promise<void> {
  const delegations = Object.entries(org.delegations).map(([name, on]) => [`delegations.${name}`, String(on)]);
  const { id, name, default_escalation_policy_id } = org;
  return printResult(
    options,
    org,
    fieldLines({ id, name, default_escalation_policy_id, ...Object.fromEntries(delegations) }),
  );
}
