import { type Option, optionsOf } from "../ui/index.ts";
export const SEVERITIES: Option[] = [
  ...optionsOf(["SEV-1", "SEV-2", "SEV-3", "SEV-4", "SEV-5"]),
  { value: "SEV-UNKNOWN", label: "No severity" },
];
export const URGENCIES = optionsOf(["critical", "high", "medium", "low", "silent"]);
export const DATA_CLASSES: Option[] = [
  { value: "pii", label: "Personal data" },
  { value: "phi", label: "Health data" },
  { value: "financial", label: "Financial data" },
  { value: "legal_hold", label: "Legal hold" },
];

export function dataClassInWords(dataClass: string | null | undefined): string | undefined {
  return DATA_CLASSES.find(({ value }) => value === dataClass)?.label;
}
