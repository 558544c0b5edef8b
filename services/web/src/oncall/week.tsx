import type { Interval, Shift } from "@incident-ledger/domain/preview";
import { Repeat2 } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import { useDirectory } from "../data/index.ts";
import { useNow } from "../ui/index.ts";
import { CLOCK, DAY, daysIn, spanText } from "./days.ts";
import { type Coverage, usePersonName } from "./queries.ts";

export interface CalendarProps {
  range: Interval;
  layers: readonly { id: string; name: string }[];
  coverage: Coverage;
  /** Given only to those who may override. */
  onChoose?: (shift: Shift) => void;
}

interface BlockProps extends Pick<CalendarProps, "onChoose"> {
  span: Shift | Interval;
  detail?: string;
  style?: CSSProperties;
}

/** A shift, or a gap. */
function Block({ span, detail, style, onChoose }: BlockProps): ReactNode {
  const [nameOf, { data: members = [] }, now] = [usePersonName(), useDirectory("members"), useNow()];
  const shift = "user_id" in span ? span : undefined;
  const name = shift ? nameOf(shift.user_id) : "Nobody";
  const when = `${shift?.override_id ? " (override)" : ""}, ${spanText(span.start, span.end)}`;
  const label = name + when;
  const series =
    (Math.max(
      0,
      members.findIndex(({ value }) => value === shift?.user_id),
    ) %
      6) +
    1;
  const look = {
    className: `oncall-block ${shift ? "" : "gap"} ${shift?.override_id ? "override" : ""}`,
    style: { ...style, "--person": `var(--series-${series})` } as CSSProperties,
    title: label,
  };
  const content = (
    <>
      <span className="truncate">
        {shift?.override_id && <Repeat2 />} {name}
      </span>
      {detail && <span className="truncate oncall-detail">{detail}</span>}
    </>
  );
  return shift && onChoose && shift.end > now ? (
    <button type="button" {...look} onClick={() => onChoose(shift)}>
      {content}
      <span className="visually-hidden">{when}</span>
    </button>
  ) : (
    <div role="img" aria-label={detail ? `${label}, ${detail}` : label} {...look}>
      {content}
    </div>
  );
}

/** A grid of days, which on a phone is a list. */
export function Days({ range, layers, coverage: { shifts, gaps }, onChoose }: CalendarProps): ReactNode {
  const now = useNow();
  const lanes = [
    ...layers.map(({ id, name }) => ({ name, spans: shifts.filter(({ layer_id }) => layer_id === id) })),
    { name: "Gap", spans: gaps },
  ];
  function hours(span: Interval, day: Interval): string {
    const [starts, ends] = [span.start > day.start, span.end < day.end];
    if (starts && ends) return `${CLOCK.format(span.start)}–${CLOCK.format(span.end)}`;
    if (starts) return `from ${CLOCK.format(span.start)}`;
    return ends ? `until ${CLOCK.format(span.end)}` : "all day";
  }
  return (
    <ol className="plain-list oncall-days">
      {daysIn(range).map((day) => (
        <li
          key={day.start}
          aria-current={day.start <= now && now < day.end ? "date" : undefined}
          style={{ gridColumn: new Date(day.start).getDay() || 7 }}
        >
          <h3>{DAY.format(day.start)}</h3>
          {lanes
            .flatMap(({ name, spans }) => spans.map((span) => ({ name, span, from: Math.max(span.start, day.start) })))
            .filter(({ span }) => span.start < day.end && span.end > day.start)
            .sort((a, b) => a.from - b.from)
            .map(({ name, span }) => (
              <Block key={name + span.start} span={span} detail={`${name} ${hours(span, day)}`} onChoose={onChoose} />
            ))}
        </li>
      ))}
    </ol>
  );
}

/** A lane for each layer. A phone is too narrow for that, and lists the days. */
export function Week(props: CalendarProps): ReactNode {
  const { range, layers, coverage, onChoose } = props;
  const now = useNow();
  const share = (ms: number): string => `${(100 * ms) / (range.end - range.start)}%`;
  const lane = (key: string, name: string, spans: readonly Interval[]): ReactNode => (
    <section key={key}>
      <h3 className="small muted">{name}</h3>
      <div className="oncall-lane">
        {spans
          .filter(({ start, end }) => start < range.end && end > range.start)
          .map((span) => {
            const [start, end] = [Math.max(span.start, range.start), Math.min(span.end, range.end)];
            const style = { left: share(start - range.start), width: share(end - start) };
            return <Block key={start} span={span} style={style} onChoose={onChoose} />;
          })}
      </div>
    </section>
  );
  return (
    <>
      <div className="phone-only">
        <Days {...props} />
      </div>
      <div className="desktop-only oncall-week">
        <div className="oncall-scale small muted">
          {daysIn(range).map(({ start }) => (
            <span key={start}>{DAY.format(start)}</span>
          ))}
        </div>
        {layers.map(({ id, name }) =>
          lane(
            id,
            name,
            coverage.shifts.filter(({ layer_id }) => layer_id === id),
          ),
        )}
        {coverage.gaps.length > 0 && lane("gaps", "Gaps", coverage.gaps)}
        {range.start <= now && now < range.end && (
          <span className="oncall-now" style={{ left: share(now - range.start) }} />
        )}
      </div>
    </>
  );
}
