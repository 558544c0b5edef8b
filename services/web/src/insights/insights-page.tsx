import type { Insights } from "@incident-ledger/client";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { ChartColumn, Download } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import { Button, Empty, Loaded, PageHeader, saveFile } from "../ui/index.ts";
import { Filters, useInsightsQuery } from "./filters.tsx";
import { COUNT, SECONDS, shown } from "./scale.ts";
import { Breakdown, Noisiest, People } from "./tables.tsx";
import { WeeklyChart } from "./weekly-chart.tsx";

function Totals({ insights: { total, people } }: { insights: Insights }): ReactNode {
  const sum = (figure: "pages" | "pages_outside_working_hours"): string =>
    COUNT.format(people.reduce((all, person) => all + person[figure], 0));
  const within = (p90: number | null): string => (p90 === null ? "None yet" : `90% within ${shown(p90, SECONDS)}`);
  const totals = [
    ["Incidents", COUNT.format(total.incidents), `${COUNT.format(total.resolved)} resolved`],
    ["Pages", sum("pages"), `${sum("pages_outside_working_hours")} out of hours`],
    ["Median to acknowledge", shown(total.median_acknowledge_seconds, SECONDS), within(total.p90_acknowledge_seconds)],
    ["Median to resolve", shown(total.median_resolve_seconds, SECONDS), within(total.p90_resolve_seconds)],
  ];
  return (
    <dl className="insights-totals">
      {totals.map(([label, figure, note]) => (
        <div key={label} className="card">
          <dt className="muted small">{label}</dt>
          <dd>
            {figure}
            <span className="hint">{note}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Response({ insights }: { insights: Insights }): ReactNode {
  if (insights.total.incidents === 0)
    return (
      <Empty icon={ChartColumn} title="No incidents in this period">
        Response times are drawn once there are some. Try a longer period.
      </Empty>
    );
  const weeks = insights.by_week;
  return (
    <>
      <Totals insights={insights} />
      <div className="insights-charts">
        <WeeklyChart
          title="Incidents"
          weeks={weeks}
          unit={COUNT}
          series={[{ label: "Started that week", figure: "incidents" }]}
        />
        {(["acknowledge", "resolve"] as const).map((step) => (
          <WeeklyChart
            key={step}
            title={`Time to ${step}`}
            weeks={weeks}
            unit={SECONDS}
            series={[
              { label: "Median", figure: `median_${step}_seconds` },
              { label: "90th percentile", figure: `p90_${step}_seconds` },
            ]}
          />
        ))}
      </div>
      <Breakdown insights={insights} />
    </>
  );
}

export function InsightsPage(): ReactNode {
  const api = useClient().insights;
  const { query } = useInsightsQuery();
  const figures = useQuery({
    queryKey: ["insights", query],
    queryFn: () => api.get(query),
    placeholderData: keepPreviousData,
  });
  const download = useAction(() => api.csv(query), { onSuccess: (csv) => saveFile("insights.csv", [csv]) });
  return (
    <>
      <PageHeader
        title="Insights"
        actions={
          <Button icon={Download} busy={download.pending} onClick={() => download.run()}>
            Download CSV
          </Button>
        }
      />
      <Filters />
      <Loaded query={figures}>
        {(insights) => (
          <div className="insights-figures stack" aria-busy={figures.isPlaceholderData}>
            <Response insights={insights} />
            <People insights={insights} />
            <Noisiest insights={insights} />
          </div>
        )}
      </Loaded>
    </>
  );
}
