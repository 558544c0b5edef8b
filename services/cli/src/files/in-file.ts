import { ApiError } from "@incident-ledger/client";
import { lineError } from "./file-error.ts";

/** Where the server faults a line of a file's text, the error with the file's name. Any other error as it is. */
export function inFile(path: string, error: unknown): unknown {
  const [, line, problem = ""] =
    (error instanceof ApiError && /^(?:\S+: )?line (\d+): (.*)$/s.exec(error.message)) || [];
  return line ? lineError(path === "-" ? "standard input" : path, Number(line), problem) : error;
}
