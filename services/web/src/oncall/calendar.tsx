import type { Schedule } from "@incident-ledger/client";
import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { useUrlFilters } from "../data/index.ts";
import { Button, Card, IconButton, Loaded, localTime, Tabs, useNow, VIEWER_ZONE } from "../ui/index.ts";
import { DAY, firstOfMonth, midnight, monday } from "./days.ts";
import { type Coverage, useShifts } from "./queries.ts";
import { type CalendarProps, Days, Week } from "./week.tsx";

const MONTH = new Intl.DateTimeFormat(undefined, { month: "long", year: "numeric" });
const VIEWS = [
  { value: "week", label: "Week" },
  { value: "month", label: "Month" },
] as const;

/** The time before the first layer began is no gap. One that lies ahead is: nobody would be paged. */
function sinceFirstLayer({ shifts, gaps }: Coverage, { layers }: Schedule, now: number): Coverage {
  const starts = layers.map((layer) => Math.max(Date.parse(layer.effective_from), Date.parse(layer.created_at)));
  const began = Math.min(now, ...starts);
  return {
    shifts,
    gaps: gaps.filter(({ end }) => end > began).map(({ start, end }) => ({ start: Math.max(start, began), end })),
  };
}

export function Calendar({ schedule, onChoose }: { schedule: Schedule } & Pick<CalendarProps, "onChoose">): ReactNode {
  const { values, set } = useUrlFilters(["view", "date"]);
  const now = useNow();
  const view = values.view === "month" ? "month" : "week";
  const date = Date.parse(`${values.date}T12:00`) || Date.now();
  const startOf = (steps: number): number =>
    view === "week" ? midnight(monday(date), 7 * steps) : firstOfMonth(date, steps);
  const range = { start: startOf(0), end: startOf(1) };
  const shifts = useShifts(schedule.id, range);
  const show = (at: number, as = view): void => set({ view: as, date: localTime(at).slice(0, 10) });
  const View = view === "week" ? Week : Days;
  return (
    <Card
      title={view === "week" ? `Week of ${DAY.format(range.start)}` : MONTH.format(date)}
      actions={
        <div className="row">
          <IconButton icon={ChevronLeft} label={`Previous ${view}`} onClick={() => show(startOf(-1))} />
          <Button onClick={() => show(Date.now())}>Today</Button>
          <IconButton icon={ChevronRight} label={`Next ${view}`} onClick={() => show(startOf(1))} />
        </div>
      }
    >
      <Tabs label="Period" tabs={VIEWS} value={view} onChange={(as) => show(date, as === "week" ? "week" : "month")}>
        <Loaded query={shifts}>
          {(coverage) => (
            <View
              range={range}
              layers={schedule.layers}
              coverage={sinceFirstLayer(coverage, schedule, now)}
              onChoose={onChoose}
            />
          )}
        </Loaded>
      </Tabs>
      <p className="muted small">
        Times are in {VIEWER_ZONE}.{onChoose && " Choose a shift to cover it."}
      </p>
    </Card>
  );
}
