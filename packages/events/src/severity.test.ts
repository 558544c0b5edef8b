import { expect, it } from "vitest";
import { toSeverity } from "./severity.ts";

it.each([
  ["SEV-1", ["SEV-0", "P0", "sev1", 1, "Critical", "FATAL", "1 - Critical"]],
  ["SEV-2", ["SEV-2", "SEV2", "sev_2", "Severity 2", "S2", "p2", " 2 ", "2 - High", "major"]],
  ["SEV-3", ["warn", "Moderate"]],
  ["SEV-UNKNOWN", ["SEV-UNKNOWN", "unknown"]],
  [undefined, [0, "0", "SEV-9", "22", 2.5, "", "purple", "constructor", null, ["2"]]],
])("reads %s", (severity, spellings) => {
  expect(spellings.map(toSeverity)).toEqual(spellings.map(() => severity));
});
