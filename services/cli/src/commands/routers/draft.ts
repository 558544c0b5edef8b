import { inFile } from "../../files/in-file.ts";
import { readText } from "../../files/read-text.ts";

/** Hands a file's rules to `send`, and names the file where the server faults a line of them. */
export async function withDraft<Result>(path: string, send: (definition: string) => Promise<Result>): Promise<Result> {
  const definition = await readText(path);
  if (definition.trim() === "")
    throw new Error(`${path === "-" ? "standard input" : path} is empty; it should start with "rules:"`);
  return send(definition).catch((error: unknown) => Promise.reject(inFile(path, error)));
}
