import type { Incident } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { useNames } from "../../data/index.ts";
import { Notice, Time, useNow } from "../../ui/index.ts";
import { fieldsOf } from "../vocabulary.ts";
import { usePaging } from "./paging.ts";

/** Where the escalation stands, while that still matters. */
export function PagingNotice({ incident: { id, status } }: { incident: Incident }): ReactNode {
  const { step, unreached } = usePaging(id);
  const nameOf = useNames("members");
  const now = useNow();
  if (!step || (status !== "triggered" && status !== "acknowledged")) return null;
  const { user_ids, until } = fieldsOf(step);
  if (typeof until === "string")
    return (
      Date.parse(until) > now && (
        <Notice tone="neutral">
          Snoozed until <Time value={until} format="absolute" />. Then paging starts again.
        </Notice>
      )
    );
  if (status !== "triggered") return null;
  if (step.event_type === "im.escalation.drop")
    return <Notice tone="danger">Nobody answered, and paging has ended.</Notice>;
  const users: string[] = Array.isArray(user_ids) ? user_ids.filter(nameOf) : [];
  const paged = users.filter((user) => !unreached.has(user));
  const failed = users.filter((user) => unreached.has(user));
  return (
    <>
      {failed.length > 0 && (
        <Notice tone="danger">
          {failed.map((user) => (
            <p key={user}>
              Could not page {nameOf(user)}. {unreached.get(user)}
            </p>
          ))}
        </Notice>
      )}
      {paged.length > 0 && (
        <Notice tone="warning">
          Paged {paged.map(nameOf).join(", ")} <Time value={step.event_time} />. Nobody has acknowledged yet.
        </Notice>
      )}
    </>
  );
}
