import type { Log } from "@incident-ledger/database";
import { type DestinationStream, pino } from "pino";

/** Hands on the lines of one turn together. Given one by one, the destination copies all that it holds for each. */
function gathering(destination: DestinationStream): DestinationStream {
  let lines = "";
  const flush = (): void => {
    if (lines !== "") destination.write(lines);
    lines = "";
  };
  process.prependListener("exit", flush);
  return {
    write(line) {
      if (lines === "") process.nextTick(flush);
      lines += line;
    },
  };
}

/** JSON lines, or readable lines on a terminal. */
export async function createLog(level: string): Promise<Log> {
  const options = {
    level,
    base: null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
  };
  // Every event is a line. Lines share writes, and are dropped if their reader falls far behind: the log must not hold up a page.
  if (!process.stdout.isTTY) {
    const destination = pino.destination({ sync: false, maxLength: 16 * 1024 * 1024 });
    // On a full disk, the last flush would try again for ever.
    destination.on("error", () => {
      destination.flushSync = (): void => {};
    });
    return pino<never>(options, gathering(destination));
  }
  const { default: pretty } = await import("pino-pretty");
  return pino<never>(options, pretty({ sync: true, singleLine: true }));
}
