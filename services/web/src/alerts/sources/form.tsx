import { type AlertSource, type AlertSourceFields, ApiError } from "@incident-ledger/client";
import { type ReactNode, useState } from "react";
import { DATA_CLASSES, Picker, URGENCIES } from "../../data/index.ts";
import type { ResourceFormProps } from "../../resource/index.ts";
import { Card, Fold, Form, listIn, Pairs, Select, TextField } from "../../ui/index.ts";
import { useRouters } from "../queries.ts";
import { KindFields } from "./kind-fields.tsx";
import { guideOf, KINDS, type Kind } from "./kinds.ts";
import { UrgencyRules } from "./urgency-rules.tsx";

const KIND_OPTIONS = Object.entries(KINDS).map(([value, { label }]) => ({ value, label }));

export function SourceForm({ saved: source, save, actions }: ResourceFormProps<AlertSource>): ReactNode {
  const routers = useRouters();
  const [kind, setKind] = useState<Kind>(source?.kind ?? "generic");
  const [router, setRouter] = useState(source?.router_id ?? "");
  const [service, setService] = useState(source?.service_id ?? "");
  const [fields, setFields] = useState(source?.fields ?? {});
  const [rules, setRules] = useState(source?.urgency_rules ?? []);

  async function submit(text: (name: string) => string, data: FormData): Promise<void> {
    const optional = <Value extends string>(name: string): Value | null => (text(name).trim() as Value) || null;
    await save({
      name: text("name"),
      kind,
      description: optional("description"),
      router_id: router || null,
      service_id: service || null,
      definition: text("definition") || null,
      interval: optional("interval"),
      verify_signature: data.has("verify_signature"),
      topic_arns: listIn(text("topic_arns")),
      signing_secret: optional("signing_secret"),
      fields,
      urgency_rules: rules,
      default_urgency: optional("default_urgency"),
      dedup: optional("dedup"),
      data_class: optional("data_class"),
    } satisfies AlertSourceFields).catch((error: unknown) => {
      if (!(error instanceof ApiError) || !error.details.line) throw error;
      const { status, code, message, details } = error;
      throw new ApiError(status, { code, message, details: { field: "definition", ...details } });
    });
  }

  return (
    <Form onSubmit={submit}>
      <Card>
        <TextField label="Name" name="name" required defaultValue={source?.name} />
        <Select
          label="Kind"
          name="kind"
          options={KIND_OPTIONS}
          value={kind}
          disabled={source !== undefined}
          hint={guideOf(kind).hint}
          onChange={(chosen) => setKind(chosen as Kind)}
        />
        <KindFields kind={kind} source={source} />
        <TextField label="Description" name="description" defaultValue={source?.description ?? ""} />
        <div className="columns">
          <Select
            label="Router"
            name="router_id"
            placeholder="No router"
            hint="Its rules decide first."
            error={routers.error?.message}
            options={routers.data?.map(({ id, name }) => ({ value: id, label: name })) ?? []}
            value={router}
            onChange={setRouter}
          />
          <Picker
            kind="services"
            label="Service"
            name="service_id"
            placeholder="No service"
            hint="Gets the rest. Without one, the default policy does."
            value={service}
            onChange={setService}
          />
        </div>
        <Fold
          title="Urgency"
          hint="Decide it by your own rules"
          startOpen={rules.length > 0 || !!source?.default_urgency}
        >
          <UrgencyRules initial={rules} onChange={setRules} />
          <Select
            label="Default urgency"
            name="default_urgency"
            placeholder="Not set (high)"
            options={URGENCIES}
            defaultValue={source?.default_urgency ?? ""}
            hint="When neither a rule nor the tool gives one."
          />
        </Fold>
        <Fold
          title="Fields and duplicates"
          hint="Reword alerts, and let similar ones share an incident"
          startOpen={Object.keys(fields).length > 0 || !!source?.dedup}
        >
          <Pairs
            label="Fields"
            noun="field"
            name="fields"
            initial={fields}
            onChange={setFields}
            hint="Liquid templates, such as {{ labels.tier }}. The names title, description and external_url replace what the tool sent."
          />
          <TextField
            label="Dedup key"
            name="dedup"
            defaultValue={source?.dedup ?? ""}
            hint="A JSONPath such as $.host, or a Liquid template. Alerts with the same key share an incident."
          />
        </Fold>
        <Fold title="Privacy" hint="For alerts that hold sensitive data" startOpen={!!source?.data_class}>
          <Select
            label="Data class"
            name="data_class"
            placeholder="Not classified"
            options={DATA_CLASSES}
            defaultValue={source?.data_class ?? ""}
            hint="Classified alerts are encrypted, and redacted for people without clearance. The request log keeps no bodies."
          />
        </Fold>
      </Card>
      {actions}
    </Form>
  );
}
