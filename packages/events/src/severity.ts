export const SEVERITIES = ["SEV-1", "SEV-2", "SEV-3", "SEV-4", "SEV-5", "SEV-UNKNOWN"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** What other tools call the same five steps. Where a scale begins at 0, that is its worst. */
const WORDS: Readonly<Record<Severity, readonly string[]>> = {
  "SEV-1": ["0", "1", "critical", "crit", "fatal", "emergency", "disaster", "blocker"],
  "SEV-2": ["2", "high", "major", "error"],
  "SEV-3": ["3", "medium", "moderate", "minor", "warning", "warn"],
  "SEV-4": ["4", "low"],
  "SEV-5": ["5", "info", "informational"],
  "SEV-UNKNOWN": ["unknown"],
};
const BY_WORD = new Map(SEVERITIES.flatMap((severity) => WORDS[severity].map((word) => [word, severity])));

/** `SEV-2`, `sev2`, `Severity 2`, `S2`, `P2`, `2` and `2 - High` are one severity. */
export function toSeverity(value: unknown): Severity | undefined {
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const word = String(value)
    .trim()
    .toLowerCase()
    .replace(/^(severity|sev|s|p)[-_ ]?/, "")
    .replace(/(?<=^\d) ?- ?[a-z]+$/, "");
  // A bare 0 is as often "none" as "the worst".
  return word === "0" && /^\s*0/.test(String(value)) ? undefined : BY_WORD.get(word);
}
