import { Option } from "commander";
import { readText } from "../files/read-text.ts";
import type { Assignment } from "./assignments.ts";
import type { Shorthands } from "./write-fields.ts";

export interface FieldOption {
  /** The field that it sets. */
  field: string;
  flags: string;
  help: string;
  /** From each time that the option was given. By default the last counts, and an empty one clears the field. */
  read?(texts: string[]): unknown;
}

export const DESCRIPTION: FieldOption = { field: "description", flags: "--description <text>", help: "what it is for" };

export function definitionOption(help: string): FieldOption {
  return { field: "definition", flags: "--definition <file>", help, read: (paths) => readText(paths.at(-1) ?? "") };
}

/** Options that each stand for one field. */
export function fieldOptions(...all: FieldOption[]): Shorthands {
  const optionOf = ({ flags, help }: FieldOption): Option =>
    new Option(flags, help).argParser((text, earlier: string[] = []) => [...earlier, text]);
  return {
    options: () => all.map(optionOf),
    flagsOf: (wanted) => all.find(({ field }) => field === wanted)?.flags.replace(/^.*, /, ""),
    fileOf: (options, field = "definition") => (field === "definition" ? options.definition?.at(-1) : undefined),
    async read(options) {
      if (options.file === "-" && options.definition?.includes("-"))
        throw new Error("Only one of --file and --definition can be standard input");
      const assignments: Assignment[] = [];
      for (const one of all) {
        const texts: string[] | undefined = options[optionOf(one).attributeName()];
        if (texts)
          assignments.push({ path: [one.field], value: one.read ? await one.read(texts) : texts.at(-1) || null });
      }
      return assignments;
    },
  };
}
