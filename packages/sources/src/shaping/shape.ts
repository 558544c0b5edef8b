import { invalid } from "@incident-ledger/events";
import { firstText, objectOf, textOf } from "../loose.ts";
import type { Draft } from "../reader.ts";
import { repairReport } from "../repair.ts";
import type { Report, SourceOptions } from "../source.ts";
import { compileJsonPath } from "./json-path.ts";
import { compileLiquid } from "./liquid.ts";
import { compileUrgencyRules } from "./urgency-rules.ts";

/** The payload's members by name, and `alert`: what was read, with the payload as `alert.data`. */
function scopeOf({ content, payload }: Report): object {
  const members = objectOf(payload);
  const data = { ...objectOf(members.data), ...members };
  return { payload, ...members, alert: { ...content, data, ...objectOf(members.alert) } };
}

function compileDedup(dedup: string | undefined): (report: Report) => string | undefined {
  if (dedup === undefined) return () => undefined;
  if (dedup.startsWith("$")) {
    const query = compileJsonPath(dedup, "dedup");
    return ({ payload }) => {
      const found = query(payload);
      return textOf(found.length > 1 ? found : found[0]);
    };
  }
  // Fixed text, such as a path without its `$`, would fold every alert of the source into one incident.
  if (!/\{[{%]/.test(dedup)) throw invalid("dedup", "must be a JSONPath, such as $.host, or a Liquid template");
  const render = compileLiquid(dedup, "dedup");
  return (report) => render(scopeOf(report));
}

/** Applies a source's alert fields, then its urgency rules and `dedup`. Undefined if it has none of them. */
export function compileShaping(options: SourceOptions): ((draft: Draft, plain: Report) => Report) | undefined {
  const templates = Object.entries(options.fields ?? {}).map(
    ([name, source]) => [name, compileLiquid(source, `fields.${name}`)] as const,
  );
  const rules = options.urgency_rules ?? [];
  const urgencyByRule = compileUrgencyRules(rules, Object.keys(options.fields ?? {}));
  const dedup = textOf(options.dedup);
  const keyOf = compileDedup(dedup);
  if (templates.length === 0 && rules.length === 0 && dedup === undefined) return undefined;

  return (draft, plain) => {
    if (draft.action === "update" || draft.action === "note") return plain;
    const scope = scopeOf(plain);
    const filled = Object.fromEntries(templates.map(([name, render]) => [name, render(scope)]));
    const { title, description, external_url, ...fields } = filled;
    const said = {
      ...draft,
      // An id that was taken from the sender's title must not change with the template.
      external_id: plain.content.external_id,
      title: firstText(title, plain.content.title),
      description: firstText(description, draft.description),
      external_url: firstText(external_url, draft.external_url),
      urgency: plain.content.urgency,
      fields,
      duplicate_key: keyOf(plain),
    };
    const report = repairReport(draft.action, said, plain.payload);
    const urgency = urgencyByRule(report.content, report.payload) ?? report.content.urgency;
    return { ...report, content: { ...report.content, urgency } };
  };
}
