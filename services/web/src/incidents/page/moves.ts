import type { Client, Incident } from "@incident-ledger/client";
import {
  AlarmClock,
  Archive,
  Ban,
  BellOff,
  ChevronsUp,
  CircleCheck,
  Forward,
  type LucideIcon,
  ShieldCheck,
  Undo2,
} from "lucide-react";
import { OPEN_STATUSES } from "../vocabulary.ts";

export type MoveInput = { note?: string; user_id: string; duration: string };

export interface Move {
  label: string;
  icon: LucideIcon;
  /** The statuses that the server takes it from. */
  from: readonly Incident["status"][];
  effect: string;
  done: string;
  asks?: "user_id" | "duration";
  perform(client: Client, id: string, input: MoveInput): Promise<Incident>;
}

export const MOVES = {
  mitigate: {
    label: "Mark as mitigated",
    icon: ShieldCheck,
    from: ["acknowledged"],
    effect: "The harm has stopped, but the cause may remain.",
    done: "mitigated",
    perform: (client, id, { note }) => client.incidents.transition(id, { to_status: "mitigated", note }),
  },
  resolve: {
    label: "Resolve",
    icon: CircleCheck,
    from: OPEN_STATUSES,
    effect: "Paging stops. A resolved incident cannot be reopened.",
    done: "resolved",
    perform: (client, id, { note }) => client.incidents.act(id, "resolve", { note }),
  },
  escalate: {
    label: "Escalate",
    icon: ChevronsUp,
    from: ["triggered", "acknowledged"],
    effect: "Pages the next level of the policy now. An acknowledgement is taken back.",
    done: "escalated",
    perform: (client, id, { note }) => client.escalation.escalate(id, { note }),
  },
  reject: {
    label: "Reject page",
    icon: BellOff,
    from: ["triggered"],
    effect: "Stops your own pages. Once everyone at this level has rejected, the next is paged.",
    done: "will stop paging you",
    perform: (client, id, { note }) => client.escalation.reject(id, { note }),
  },
  handOff: {
    label: "Hand off",
    icon: Forward,
    from: OPEN_STATUSES,
    effect: "Assigns the incident to someone else, and pages them.",
    done: "handed off",
    asks: "user_id",
    perform: (client, id, { user_id, note }) => client.escalation.handOff(id, { user_id, note }),
  },
  snooze: {
    label: "Snooze",
    icon: AlarmClock,
    from: ["triggered", "acknowledged"],
    effect: "Pages nobody for a while. If it is not dealt with by then, paging starts again.",
    done: "snoozed",
    asks: "duration",
    perform: (client, id, { duration, note }) => client.escalation.snooze(id, { duration, note }),
  },
  unacknowledge: {
    label: "Unacknowledge",
    icon: Undo2,
    from: ["acknowledged"],
    effect: "Paging starts again from the first level.",
    done: "unacknowledged",
    perform: (client, id, { note }) => client.incidents.act(id, "unacknowledge", { note }),
  },
  cancel: {
    label: "Mark as false alarm",
    icon: Ban,
    from: OPEN_STATUSES,
    effect: "Cancels the incident for good. It takes no more edits or notes.",
    done: "cancelled",
    perform: (client, id, { note }) => client.incidents.act(id, "cancel", { note }),
  },
  close: {
    label: "Close incident",
    icon: Archive,
    from: ["acknowledged", "mitigated", "resolved"],
    effect: "It takes no more edits or notes. The retrospective can still be written.",
    done: "closed",
    perform: (client, id, { note }) => client.incidents.transition(id, { to_status: "closed", note }),
  },
} satisfies Record<string, Move>;
