import { isRecord } from "../values.ts";
import { compileTemplate, type Template } from "./compile.ts";

/** Gives the value again, with what `render` makes of each text. */
export type Texts = (render: (template: Template) => unknown) => unknown;

/** Every text in the value, however deep, is a template. */
export function compileTexts(value: unknown): Texts {
  if (Array.isArray(value)) {
    const items = value.map(compileTexts);
    return (render) => items.map((fill) => fill(render));
  }
  if (isRecord(value)) {
    const members = Object.entries(value).map(([name, member]) => [name, compileTexts(member)] as const);
    return (render) => Object.fromEntries(members.map(([name, fill]) => [name, fill(render)]));
  }
  if (typeof value !== "string") return () => value;
  const template = compileTemplate(value);
  return (render) => render(template);
}
