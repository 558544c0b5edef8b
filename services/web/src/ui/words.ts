import type { Option } from "./fields.tsx";

/** "rate_limited" becomes "Rate limited". */
export function inWords(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
}

export function optionsOf(values: readonly string[]): Option[] {
  return values.map((value) => ({ value, label: inWords(value) }));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}

/** The first few of a list, and how many more there are. */
export function abridged(names: readonly string[], most = 3): string {
  const shown = names.slice(0, most).join(", ");
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

/** The items of a typed list, between commas or line breaks. */
export function listIn(text: string): string[] {
  return text.split(/[,\n]/).flatMap((item) => item.trim() || []);
}
