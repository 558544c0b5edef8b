import type { AlertDetail } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import { Play } from "lucide-react";
import { type ReactNode, useState } from "react";
import { URGENCIES, useUrlFilters } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import {
  Fold,
  Form,
  FormActions,
  instantOf,
  JsonField,
  Loaded,
  listIn,
  localTime,
  Pairs,
  Select,
  Submit,
  TextField,
} from "../../ui/index.ts";
import { useAlert } from "../queries.ts";

import { type Draft, Result, type Run } from "./dry-run-result.tsx";

function Trial({ past, ...props }: Draft & { past?: AlertDetail }): ReactNode {
  const { routers } = useClient();
  const [labels, setLabels] = useState(past?.labels ?? {});
  const [payload, setPayload] = useState(past?.payload);
  const [run, setRun] = useState<Run>();

  async function submit(text: (name: string) => string): Promise<void> {
    const { definition } = props;
    const { payload: _, routing: __, ...before } = past ?? {};
    const typed = { title: text("title"), urgency: text("urgency"), tags: listIn(text("tags")), labels };
    const sample = {
      alert: { ...before, ...typed, status: "triggered" },
      log: { data: payload },
      at: instantOf(text("at")),
    };
    setRun(undefined);
    setRun({ definition, sample, result: await routers.test({ definition, ...sample }) });
  }

  return (
    <Form onSubmit={submit}>
      <TextField label="Title" name="title" required defaultValue={past?.title} placeholder="Backup failed" />
      <Select label="Urgency" name="urgency" options={URGENCIES} defaultValue={past?.urgency ?? "high"} />
      <Fold title="Labels, payload and time">
        <Pairs label="Labels" noun="label" initial={labels} onChange={setLabels} />
        <TextField label="Tags" name="tags" defaultValue={past?.tags.join(", ")} hint="Separated by commas." />
        <JsonField
          label="Payload"
          initial={past?.payload}
          onChange={setPayload}
          hint="JSON, which rules see as log.data. A dry run has no headers."
        />
        <TextField
          label="Received at"
          name="at"
          type="datetime-local"
          defaultValue={past && localTime(past.created_at)}
          hint="Empty means now."
        />
      </Fold>
      <FormActions>
        <Submit variant="secondary" icon={Play}>
          Run
        </Submit>
      </FormActions>
      <div aria-live="polite">{run && <Result run={run} {...props} />}</div>
    </Form>
  );
}

export function DryRun(props: Draft): ReactNode {
  const { alerts } = useClient();
  const { values, set: choose } = useUrlFilters(["alert"]);
  const id = values.alert ?? "";
  const recent = useQuery({ queryKey: ["alerts", "recent"], queryFn: () => alerts.list({ limit: 50 }) });
  const past = useAlert(id);
  const offered = [...(recent.data?.alerts ?? []), ...(past.data ? [past.data] : [])].filter(({ erased }) => !erased);
  const titles = new Map(offered.map(({ id, title }) => [id, title]));
  return (
    <div className="stack">
      <p className="muted">See what the rules, saved or not, do with one alert. Nobody is paged.</p>
      <Select
        label="Start from"
        placeholder="A blank alert"
        options={[...titles].map(([value, label]) => ({ value, label }))}
        value={id}
        onChange={(alert) => choose({ alert })}
      />
      {id ? (
        <Loaded query={past}>{(alert) => <Trial key={id} past={alert} {...props} />}</Loaded>
      ) : (
        <Trial {...props} />
      )}
    </div>
  );
}
