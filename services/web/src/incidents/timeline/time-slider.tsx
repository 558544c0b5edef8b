import type { Incident } from "@incident-ledger/client";
import { StepBack, StepForward } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton, useNow, useSettling } from "../../ui/index.ts";
import { useLatest } from "../page/queries.ts";
import { isOpen } from "../vocabulary.ts";
import { lookOf } from "./kinds.ts";

const STEPS = 500;
const MOMENT = new Intl.DateTimeFormat(undefined, {
  month: "short",
  day: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
});

interface Props {
  incident: Incident;
  at: string | undefined;
  /** With "" for the present. */
  onChange: (at: string) => void;
}

/** Runs from the start to the last thing that happened; its far end is the present. */
export function TimeSlider({ incident, at = "", onChange }: Props): ReactNode {
  const [moment, setMoment] = useSettling(at, onChange);
  const now = useNow();
  const changes = useLatest(incident.id, "im.incident.*,im.status_update.post", 100).data ?? [];
  const times = changes.map(({ event_time }) => Date.parse(event_time));
  const start = Date.parse(incident.started_at);
  const span = Math.max(start + STEPS, isOpen(incident) ? now : 0, ...times) - start;
  const shareOf = (time: number): number => Math.min(1, Math.max(0, (time - start) / span));
  const time = Date.parse(moment);
  const isPast = !Number.isNaN(time);
  const earlier = changes.find(({ event_time }, index) => (isPast ? Date.parse(event_time) < time : index > 0));
  const later = changes.findLast(({ event_time }) => Date.parse(event_time) > time);
  const label = isPast ? `As of ${MOMENT.format(time)}` : "Now";

  function slide(step: number): void {
    if (step === STEPS) setMoment("");
    else setMoment(step === 0 ? incident.started_at : new Date(start + (span * step) / STEPS).toISOString());
  }

  return (
    <div className="timeline-slider" data-past={isPast}>
      <IconButton
        icon={StepBack}
        label="Previous change"
        disabled={!earlier}
        onClick={() => earlier && setMoment(earlier.event_time)}
      />
      <div className="track">
        <input
          type="range"
          aria-label="Show the incident as it stood"
          aria-valuetext={label}
          max={STEPS}
          value={isPast ? Math.min(STEPS - 1, Math.round(shareOf(time) * STEPS)) : STEPS}
          onChange={({ target }) => slide(target.valueAsNumber)}
        />
        <div className="marks">
          {changes.map(({ record_id, event_type, event_time }) => (
            <span
              key={record_id}
              className={`tone-${lookOf(event_type).tone}`}
              style={{ left: `${shareOf(Date.parse(event_time)) * 100}%` }}
            />
          ))}
        </div>
      </div>
      <IconButton
        icon={StepForward}
        label="Next change"
        disabled={!isPast}
        onClick={() => setMoment(later?.event_time ?? "")}
      />
      <span className="moment small">{isPast ? label : "Now · drag to rewind"}</span>
    </div>
  );
}
