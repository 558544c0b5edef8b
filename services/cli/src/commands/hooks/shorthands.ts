import { Option } from "commander";
import { readText } from "../../files/read-text.ts";
import { commaList } from "../../options.ts";
import type { Assignment } from "../../settings/assignments.ts";
import type { Shorthands } from "../../settings/write-fields.ts";

export const shorthands: Shorthands = {
  options: () => [
    new Option("--handler <handler>", 'what it does, such as webhook or slack; see "incidents hooks handlers"'),
    new Option("--url <url>", "where it sends to"),
    new Option("--events <list>", 'names, types or globs, with commas; see "incidents hooks events"').argParser(
      commaList,
    ),
    new Option("--template <file>", "a Handlebars template for a webhook's body"),
    new Option("--rules <file>", "YAML rules that ignore events or set fields"),
  ],
  fileOf: ({ template, rules }, field) => ({ "config.template": template, "config.rules": rules })[String(field)],
  async read({ handler, url, events, template, rules, file }) {
    if ([template, rules, file].filter((path) => path === "-").length > 1)
      throw new Error("Only one of --file, --template and --rules can be standard input");
    const textIn = async (path?: string): Promise<string | undefined> => (path === undefined ? path : readText(path));
    const all: Assignment[] = [
      { path: ["handler"], value: handler },
      { path: ["events"], value: events },
      { path: ["config", "url"], value: url },
      { path: ["config", "template"], value: await textIn(template) },
      // Under another format, the template would be saved and never used.
      { path: ["config", "format"], value: template === undefined ? undefined : "template" },
      { path: ["config", "rules"], value: await textIn(rules) },
    ];
    return all.filter(({ value }) => value !== undefined);
  },
};
