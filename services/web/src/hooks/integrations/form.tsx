import type { Integration, IntegrationKind } from "@incident-ledger/client";
import { type ReactNode, useState } from "react";
import { DATA_CLASSES } from "../../data/index.ts";
import type { ResourceFormProps } from "../../resource/index.ts";
import { Card, Fold, Form, Select, TextField } from "../../ui/index.ts";
import { ClearanceFields } from "../clearance.tsx";
import { type Draft, type Schema, useDraft, withoutNulls } from "../config/draft.ts";
import { SchemaField } from "../config/schema-field.tsx";
import { GUIDES, useKinds } from "./kinds.ts";
import { MapField } from "./map-field.tsx";
import { MatchFields } from "./match.tsx";

function ConfigFields({
  kind,
  draft,
  children,
}: {
  kind: IntegrationKind;
  draft: Draft;
  children: ReactNode;
}): ReactNode {
  const schema: Schema = kind.config_schema;
  const fields = Object.entries(schema.properties ?? {});
  function control([field, own]: [string, Schema]): ReactNode {
    const wording = GUIDES[kind.name]?.fields[field];
    if (own.propertyNames?.enum)
      return <MapField key={field} schema={own} field={field} draft={draft} hint={wording?.hint} />;
    return (
      <SchemaField
        key={field}
        {...{ schema, field, draft }}
        as={kind.secrets.includes(field) ? "secret" : undefined}
        {...wording}
      />
    );
  }
  const isBasic = ([field]: [string, Schema]): boolean =>
    kind.secrets.includes(field) || !!schema.required?.includes(field);
  return (
    <>
      <div className="columns">{fields.filter(isBasic).map(control)}</div>
      {children}
      <Fold title="More options" hint="Each has a default">
        {fields.filter((entry) => !isBasic(entry)).map(control)}
      </Fold>
    </>
  );
}

export function IntegrationForm({ saved: integration, save, actions }: ResourceFormProps<Integration>): ReactNode {
  const { data: kinds = [], error } = useKinds();
  const [name, setName] = useState(integration?.kind ?? "jira");
  const [match, setMatch] = useState(integration?.match ?? null);
  const [clearance, setClearance] = useState(integration?.clearance ?? []);
  const kind = kinds.find((one) => one.name === name);
  const draft = useDraft(name, integration?.config);
  const { config } = draft;
  return (
    <Form
      onSubmit={(text) =>
        save({
          name: text("name"),
          kind: name,
          match,
          clearance,
          data_class: text("data_class") || null,
          config: integration ? config : withoutNulls(config),
        })
      }
    >
      <Card>
        <TextField label="Name" name="name" required defaultValue={integration?.name} />
        <Select
          label="Kind"
          name="kind"
          disabled={integration !== undefined}
          hint={GUIDES[name]?.does}
          error={error?.message}
          options={kinds.map(({ name, label }) => ({ value: name, label }))}
          value={name}
          onChange={setName}
        />
        {kind && (
          <ConfigFields key={name} kind={kind} draft={draft}>
            <MatchFields value={match} onChange={setMatch} />
          </ConfigFields>
        )}
        <ClearanceFields value={clearance} onChange={setClearance} />
        <Fold title="Privacy" hint="For comments that hold sensitive data" startOpen={!!integration?.data_class}>
          <Select
            label="Data class"
            name="data_class"
            placeholder="As the incident"
            options={DATA_CLASSES}
            defaultValue={integration?.data_class ?? ""}
            hint="Of the comments that come in. Classified ones are encrypted, redacted for people without clearance, and can be erased."
          />
        </Fold>
      </Card>
      {actions}
    </Form>
  );
}
