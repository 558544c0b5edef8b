import { type RouterSample, type RouterTest, stringifyJson } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { Facts, Notice } from "../../ui/index.ts";
import { receiversInWords } from "../routing-story.tsx";

export interface Draft {
  definition: string;
  defaultReceiver: string;
}

export interface Run {
  definition: string;
  sample: RouterSample;
  result: RouterTest;
}

const CHANGEABLE = {
  title: "New title",
  description: "New description",
  urgency: "New urgency",
  tags: "New tags",
  severity: "Severity",
  banner: "Banner",
};

export function Result({ run, definition, defaultReceiver }: Draft & { run: Run }): ReactNode {
  const { matched_rule, alert, receivers, actions, warnings } = run.result;
  const changes = Object.entries(CHANGEABLE)
    .filter(([name]) => alert[name] && String(alert[name]) !== String(run.sample.alert[name]))
    .map(([name, label]) => [label, String(alert[name])]);
  const fallback = defaultReceiver || "the source's service, or else the default policy";
  const pages =
    alert.status === "suppressed"
      ? "Nobody: it is suppressed"
      : receivers.length > 0
        ? receiversInWords(receivers)
        : fallback;
  return (
    <div className="stack">
      {run.definition !== definition && <Notice tone="warning">The rules have changed since this run.</Notice>}
      <Notice tone={matched_rule === null ? "neutral" : "success"}>
        {matched_rule === null ? "No rule matches" : `Rule ${matched_rule + 1} matches`}
      </Notice>
      <Facts facts={{ Pages: pages, ...Object.fromEntries(changes) }} />
      {actions.length > 0 && <pre>{actions.map(actionInWords).join("\n")}</pre>}
      {warnings.length > 0 && <Notice tone="warning">{warnings.join(". ")}</Notice>}
    </div>
  );
}

function actionInWords(action: unknown): string {
  const { type, ...fields } = action as Record<string, unknown>;
  return [type, ...Object.entries(fields).map(([name, value]) => `  ${name}: ${stringifyJson(value)}`)].join("\n");
}
