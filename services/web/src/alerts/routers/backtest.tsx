import type { Backtest as Report } from "@incident-ledger/client";
import { History } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { useClient } from "../../session/index.ts";
import {
  Button,
  counted,
  DAY_MS,
  Form,
  FormActions,
  localTime,
  Notice,
  periodOf,
  Submit,
  Table,
  TextField,
} from "../../ui/index.ts";
import { receiversInWords } from "../routing-story.tsx";

const STEP = 10;

function fateInWords({ receivers }: Report["changed"][number]["draft"]): string {
  return receivers.length > 0 ? receiversInWords(receivers) : "nobody";
}

function Findings({ report }: { report: Report }): ReactNode {
  const [listed, setListed] = useState(STEP);
  const { alerts, changed, changed_count, left_out } = report;
  const leftOut = left_out > 0 && ` Left out as erased, unrouted or classified: ${left_out}.`;
  if (alerts === 0)
    return <Notice tone="neutral">No alert of this period would pass through these rules.{leftOut}</Notice>;
  const rows = [
    { id: "incidents", name: "Incidents opened", ...report.incidents },
    ...report.receivers.map((one) => ({ id: one.id, name: `For ${receiversInWords([one])}`, ...one.incidents })),
    { id: "suppressed", name: "Alerts suppressed", ...report.suppressed },
  ];
  return (
    <div className="stack">
      <Notice tone={changed_count > 0 ? "info" : "success"}>
        {changed_count || "None"} of {counted(alerts, "alert")} would have gone elsewhere.{leftOut}
      </Notice>
      <Table
        label="What happened, and what the draft would have done"
        rows={rows}
        rowKey={({ id }) => id}
        columns={[
          { header: "Count", kind: "title", cell: ({ name }) => name },
          { header: "Actual", kind: "number", cell: ({ actual }) => actual },
          {
            header: "Draft",
            kind: "number",
            cell: ({ actual, draft }) => (draft === actual ? draft : <strong>{draft}</strong>),
          },
        ]}
      />
      {changed.slice(0, listed).map(({ alert_id, title, actual, draft }) => (
        <p key={alert_id}>
          <Link to={`/alerts/${alert_id}`} target="_blank">
            {title}
          </Link>
          <span className="hint">
            Went to {fateInWords(actual)}; would go to {fateInWords(draft)}.
          </span>
        </p>
      ))}
      {listed < changed.length && <Button onClick={() => setListed(listed * 3)}>Show more</Button>}
    </div>
  );
}

export function Backtest({ definition, routerId }: { definition: string; routerId?: string }): ReactNode {
  const { routers } = useClient();
  const [run, setRun] = useState<{ definition: string; report: Report }>();
  async function submit(text: (name: string) => string): Promise<void> {
    const { from = "", to } = periodOf(text("from"), text("to"));
    setRun(undefined);
    setRun({ definition, report: await routers.backtest({ definition, router_id: routerId, from, to }) });
  }
  return (
    <Form onSubmit={submit}>
      <p className="muted">
        Replay {routerId ? "this router's" : "all"} past alerts through the rules, saved or not. Nobody is paged.
      </p>
      <div className="field-grid">
        <TextField
          label="From"
          name="from"
          type="date"
          required
          defaultValue={localTime(Date.now() - 30 * DAY_MS).slice(0, 10)}
        />
        <TextField label="To" name="to" type="date" defaultValue={localTime(Date.now()).slice(0, 10)} />
      </div>
      <FormActions>
        <Submit variant="secondary" icon={History}>
          Run backtest
        </Submit>
      </FormActions>
      {run && run.definition !== definition && <Notice tone="warning">The rules have changed since this run.</Notice>}
      <div aria-live="polite">{run && <Findings report={run.report} />}</div>
    </Form>
  );
}
