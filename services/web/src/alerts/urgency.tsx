import type { Alert } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { Badge, inWords } from "../ui/index.ts";

export function Urgency({ urgency }: Pick<Alert, "urgency">): ReactNode {
  return urgency === "critical" ? <Badge tone="danger">Critical</Badge> : inWords(urgency);
}
