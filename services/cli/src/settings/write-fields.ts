import { ApiError, type Setting } from "@incident-ledger/client";
import type { Command, Option, OptionValues } from "commander";
import { inFile } from "../files/in-file.ts";
import { notice } from "../terminal/print.ts";
import { type Assignment, assign, assignment } from "./assignments.ts";

export interface FieldOptions {
  name?: string;
  set?: Assignment[];
  file?: string;
}

/** Options of one kind of setting that stand for fields. */
export interface Shorthands {
  options(): Option[];
  read(options: OptionValues): Promise<Assignment[]>;
  /** The option to suggest when the server misses this field. */
  flagsOf?(field: string): string | undefined;
  /** The file that a field's text came from. A faulty definition is refused with a line and no field. */
  fileOf?(options: OptionValues, field: unknown): string | undefined;
}

export function withFieldOptions(command: Command, shorthands?: Shorthands): Command {
  for (const option of shorthands?.options() ?? []) command.addOption(option);
  return command
    .option("--name <name>", "its name")
    .option("--set <field=value>", "one field, or field.part; the value is JSON or text; may be repeated", assignment)
    .option("-f, --file <file>", "fields in YAML or JSON, which the other options override; - is standard input");
}

/** Gathers the fields from the options and hands them to `write`. */
export async function writeFields(
  options: FieldOptions,
  shorthands: Shorthands | undefined,
  write: (fields: object) => Promise<Setting>,
  readCurrent?: () => Promise<Setting>,
): Promise<Setting> {
  const { name, set = [], file: path } = options;
  const file = path === undefined ? undefined : await (await import("../files/read-fields.ts")).readFields(path);
  const assignments = [...set, ...((await shorthands?.read(options)) ?? [])];
  if (name !== undefined) assignments.push({ path: ["name"], value: name });
  const current = set.some(({ path }) => path.length > 1) ? await readCurrent?.() : undefined;
  const fields = assign(file?.fields ?? {}, assignments, current);
  if (Object.keys(fields).length === 0) throw new Error("Give --name, --set or --file");

  const written = await write(fields).catch((error: unknown) => {
    if (!(error instanceof ApiError)) throw error;
    const source = shorthands?.fileOf?.(options, error.details.field);
    if (source !== undefined && typeof error.details.line === "number") throw inFile(source, error);
    if (typeof error.details.field !== "string") throw error;
    const keys = error.details.field.split(/[.[\]]+/).filter((key) => key !== "");
    const flags = Object.hasOwn(fields, keys[0] ?? "") ? undefined : shorthands?.flagsOf?.(error.details.field);
    if (flags) throw new Error(`${error.message}; give ${flags}`);
    const overridden = assignments.some(({ path }) => path[0] === keys[0]);
    throw (overridden ? undefined : file?.errorAt(keys, error.message)) ?? error;
  });
  // The server passes over fields that it does not know.
  const missing = Object.keys(fields).filter((field) => !Object.hasOwn(written, field));
  if (missing.length > 0) notice(`The result has no ${missing.join(" or ")}; check the spelling.`);
  return written;
}
