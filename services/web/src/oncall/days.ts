import type { Interval } from "@incident-ledger/domain/preview";

export const CLOCK = new Intl.DateTimeFormat(undefined, { hour: "numeric", minute: "2-digit" });
export const DAY = new Intl.DateTimeFormat(undefined, { weekday: "short", day: "numeric", month: "short" });
export const MOMENT = new Intl.DateTimeFormat(undefined, {
  weekday: "short",
  day: "numeric",
  month: "short",
  hour: "numeric",
  minute: "2-digit",
});

/** The viewer's midnight, so many days later. Not every day has 24 hours. */
export function midnight(instant: number, days = 0): number {
  const date = new Date(instant);
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + days).getTime();
}

export function firstOfMonth(instant: number, months = 0): number {
  const date = new Date(instant);
  return new Date(date.getFullYear(), date.getMonth() + months).getTime();
}

export function monday(instant: number): number {
  return midnight(instant, -((new Date(instant).getDay() + 6) % 7));
}

export function daysIn({ start, end }: Interval): Interval[] {
  const days: Interval[] = [];
  for (let at = start; at < end; at = midnight(at, 1)) days.push({ start: at, end: midnight(at, 1) });
  return days;
}

export function iso(instant: number | string): string {
  return new Date(instant).toISOString();
}

export function parsed<Span extends { start: string; end: string }>(
  span: Span,
): Omit<Span, "start" | "end"> & Interval {
  return { ...span, start: Date.parse(span.start), end: Date.parse(span.end) };
}

export function spanText(start: number | string, end: number | string): string {
  return `${MOMENT.format(new Date(start))} – ${MOMENT.format(new Date(end))}`;
}
