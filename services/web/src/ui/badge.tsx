import type { ReactNode } from "react";
import { inWords } from "./words.ts";

export type Tone = "neutral" | "info" | "success" | "warning" | "danger";

const STATUS_TONES: Record<string, Tone> = {
  triggered: "danger",
  failed: "danger",
  acknowledged: "warning",
  pending: "warning",
  mitigated: "info",
  started: "info",
  resolved: "success",
  completed: "success",
  succeeded: "success",
};
const SEVERITY_TONES: Record<string, Tone> = { "SEV-1": "danger", "SEV-2": "warning", "SEV-3": "info" };

export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

export function StatusBadge({ status, tone = STATUS_TONES[status] }: { status: string; tone?: Tone }): ReactNode {
  return (
    <Badge tone={tone}>
      <span className="dot" />
      {inWords(status)}
    </Badge>
  );
}

export function EnabledBadge({ enabled }: { enabled: boolean }): ReactNode {
  return <StatusBadge status={enabled ? "enabled" : "disabled"} tone={enabled ? "success" : "neutral"} />;
}

export function SeverityBadge({ severity }: { severity: string | null | undefined }): ReactNode {
  if (!severity || severity === "SEV-UNKNOWN") return <span className="badge severity tone-neutral">No severity</span>;
  return <span className={`badge severity tone-${SEVERITY_TONES[severity] ?? "neutral"}`}>{severity}</span>;
}
