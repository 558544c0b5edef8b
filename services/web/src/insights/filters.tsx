import type { InsightsQuery } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { useUrlFilters } from "../data/index.ts";
import { DAY_MS, DateFilter, Select, VIEWER_ZONE } from "../ui/index.ts";

const FILTERS = ["days", "from", "to", "tz", "working_days", "working_hours"] as const;
const DAYS = [7, 30, 90, 365];
const PERIODS = [
  ...DAYS.map((days) => ({ value: String(days), label: `Last ${days} days` })),
  { value: "custom", label: "Custom" },
];
const ZONES = Intl.supportedValuesOf("timeZone");

function daysAgo(days: number, zone: string): string {
  const timeZone = ZONES.includes(zone) || zone === "UTC" ? zone : undefined;
  // Swedish writes dates as the API does.
  return new Date(Date.now() - days * DAY_MS).toLocaleDateString("sv", { timeZone });
}

/** What the address asks for. A period in days stays relative, so that a bookmark stays fresh. */
export function useInsightsQuery(): {
  period: string;
  query: InsightsQuery & Record<"tz" | "working_days" | "working_hours", string>;
} {
  const {
    days,
    from,
    to,
    tz = VIEWER_ZONE,
    working_days = "mon,tue,wed,thu,fri",
    working_hours = "09:00-17:00",
  } = useUrlFilters(FILTERS).values;
  const preset = DAYS.find((one) => String(one) === days) ?? 30;
  const isCustom = days === "custom" || !!from || !!to;
  const bounds = isCustom ? { from, to } : { from: daysAgo(preset - 1, tz) };
  return { period: isCustom ? "custom" : String(preset), query: { ...bounds, tz, working_days, working_hours } };
}

export function Filters(): ReactNode {
  const filter = useUrlFilters(FILTERS).set;
  const { period, query } = useInsightsQuery();
  const choose = (days: string): void =>
    filter(days === "custom" ? { days, from: query.from ?? "", to: daysAgo(0, query.tz) } : { days, from: "", to: "" });
  return (
    <search className="field-grid" aria-label="Filters">
      <Select label="Period" options={PERIODS} value={period} onChange={choose} />
      <Select
        label="Time zone"
        options={[...new Set([VIEWER_ZONE, "UTC", query.tz, ...ZONES])]}
        value={query.tz}
        onChange={(tz) => filter({ tz })}
      />
      {period === "custom" && (
        <>
          <DateFilter label="From" value={query.from} onChange={(from) => filter({ from })} />
          <DateFilter label="To" value={query.to} onChange={(to) => filter({ to })} />
        </>
      )}
    </search>
  );
}
