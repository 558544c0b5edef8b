import type { Retrospective } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { Card, formatDuration, Time } from "../../ui/index.ts";

export function Figures({ retrospective }: { retrospective: Retrospective }): ReactNode {
  const figures = {
    "To acknowledge": retrospective.time_to_acknowledge_seconds,
    "To mitigate": retrospective.time_to_mitigate_seconds,
    "To resolve": retrospective.time_to_resolve_seconds,
  };
  return (
    <dl className="incident-figures">
      {Object.entries(figures).map(([label, seconds]) => (
        <div key={label}>
          <dt className="muted small">{label}</dt>
          <dd>{seconds === null ? "–" : formatDuration(seconds)}</dd>
        </div>
      ))}
    </dl>
  );
}

export function KeyEvents({
  retrospective: { key_events, more_events, responders },
}: {
  retrospective: Retrospective;
}): ReactNode {
  return (
    <Card
      title="Key events"
      description={responders.length > 0 && `Responders: ${responders.map(({ name }) => name).join(", ")}`}
    >
      <ol className="plain-list incident-items incident-key-events">
        {key_events.map(({ record_id, event_time, title, actor, content }) => (
          <li key={record_id}>
            <span className="muted small">
              <Time value={event_time} format="absolute" />
            </span>
            <div className="grow">
              {title} <span className="muted small">{actor}</span>
              {content && <p className="prose muted">{content}</p>}
            </div>
          </li>
        ))}
      </ol>
      {more_events && <p className="muted small">The timeline has more.</p>}
    </Card>
  );
}
