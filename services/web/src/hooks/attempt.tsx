import type { Delivery } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { Badge, indented, Time, Verbatim } from "../ui/index.ts";

type Made = Delivery["attempts"][number];

export function answerOf({ status_code, error }: Made): string {
  return status_code === null ? (error ?? "Sent") : `HTTP ${status_code}`;
}

/** One try at sending, with the start of its answer. */
export function Attempt({ attempt }: { attempt: Made }): ReactNode {
  const { at, status_code, duration_ms, error, response_body } = attempt;
  return (
    <div className="stack tight">
      <div className="row">
        <Badge tone={error ? "danger" : "success"}>
          {status_code === null && error ? "No answer" : answerOf(attempt)}
        </Badge>
        <span className="muted small">
          <Time value={at} format="date" />, <Time value={at} format="clock" /> · {duration_ms.toLocaleString()} ms
        </span>
      </div>
      {error && <p>{error}</p>}
      {response_body && <Verbatim label="answer" text={indented(response_body)} />}
    </div>
  );
}
