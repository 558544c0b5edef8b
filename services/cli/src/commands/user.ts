import type { Command } from "commander";
import { examples, type OutputOptions, subcommand } from "../options.ts";
import { connect } from "../session/connect.ts";
import { printResult } from "../terminal/print.ts";
import { definePasswords } from "./user/passwords.ts";
import { defineRoles } from "./user/roles.ts";

export function define(user: Command): void {
  user.addHelpText("after", examples("user roles add --email sam@example.com --role admin", "user change-password"));
  defineRoles(user);
  definePasswords(user);

  subcommand(user, "rename <name>", "Change the name that others see you by")
    .addHelpText("after", examples('user rename "Night shift"'))
    .action(async (name: string, options: OutputOptions) => {
      const me = await (await connect()).accounts.rename(name);
      await printResult(options, me, [`Your name is now ${me.name}.`]);
    });
}
