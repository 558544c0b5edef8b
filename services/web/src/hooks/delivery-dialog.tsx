import type { Delivery, Hook } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useClient } from "../session/index.ts";
import { Dialog, Facts, FormActions, Loaded, StatusBadge, Tabs, Time, Verbatim } from "../ui/index.ts";
import { Attempt } from "./attempt.tsx";
import { destinationOf } from "./describe.tsx";

const SIDES = [
  { value: "answers", label: "Answers" },
  { value: "request", label: "Request" },
];

function Request({ hook, delivery }: { hook: Hook; delivery: Delivery }): ReactNode {
  const { hooks } = useClient();
  const { id, event_id, status } = delivery;
  const detail = useQuery({ queryKey: ["hooks", "delivery", id, status], queryFn: () => hooks.delivery(hook.id, id) });
  const destination = [hook.config.method, destinationOf(hook)].filter(Boolean).join(" ");
  return (
    <>
      <Facts
        facts={{
          "Hook's address": destination ? <code>{destination}</code> : null,
          "webhook-id": <code>{id}</code>,
          "Event id": <code>{event_id}</code>,
        }}
      />
      <Loaded query={detail}>
        {({ message }) =>
          message ? (
            <>
              {message.subject && <Facts facts={{ Subject: message.subject }} />}
              {message.body ? <Verbatim label="body" text={message.body} /> : <p className="muted">It has no body.</p>}
            </>
          ) : (
            <p className="muted">No message was made or kept, or it is hidden from you.</p>
          )
        }
      </Loaded>
    </>
  );
}

interface Props {
  hook: Hook;
  delivery: Delivery;
  action: ReactNode;
  onClose: () => void;
}

export function DeliveryDialog({ hook, delivery, action, onClose }: Props): ReactNode {
  const [side, setSide] = useState("answers");
  const { event_type, status, created_at, attempts, error } = delivery;
  const newestFirst = attempts.map((attempt, number) => ({ attempt, number })).reverse();
  return (
    <Dialog
      wide
      title={event_type}
      description={
        <span className="row byline">
          <StatusBadge status={status} />
          <Time value={created_at} format="absolute" />
        </span>
      }
      onClose={onClose}
    >
      <Tabs label="The delivery" tabs={SIDES} value={side} onChange={setSide}>
        {side === "request" && <Request hook={hook} delivery={delivery} />}
        {side === "answers" && (
          <>
            {error && error !== attempts.at(-1)?.error && <p>{error}</p>}
            {attempts.length === 0 && <p className="muted">No attempt has been made.</p>}
            {newestFirst.map(({ attempt, number }) => (
              <Attempt key={number} attempt={attempt} />
            ))}
          </>
        )}
        {action && <FormActions>{action}</FormActions>}
      </Tabs>
    </Dialog>
  );
}
