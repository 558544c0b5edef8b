import type { ReactNode } from "react";
import { Fold, Select, TextField } from "../../ui/index.ts";
import type { Draft, Schema } from "./draft.ts";
import { SchemaField, SecretField } from "./schema-field.tsx";

export const WEBHOOK_FIELDS = [
  "method",
  "auth",
  "headers",
  "query",
  "format",
  "template",
  "content_type",
  "linked_data",
  "signing",
];

const AUTH_TYPES = [
  { value: "none", label: "None" },
  { value: "bearer", label: "Bearer token" },
  { value: "basic", label: "User name and password" },
  { value: "api_key", label: "API key" },
];
const BLANK_AUTH: Record<string, object> = { basic: { username: "", password: "" }, api_key: { in: "header" } };
const PLACES = [
  { value: "header", label: "A header" },
  { value: "query", label: "The query" },
];
const FORMATS = [
  { value: "cloudevents", label: "CloudEvent" },
  { value: "cloudevents-binary", label: "CloudEvent, binary mode" },
  { value: "plain", label: "Plain JSON" },
  { value: "template", label: "Template" },
];
const SCHEMES = [
  { value: "standard", label: "Standard Webhooks" },
  { value: "timestamp-sha256", label: "Timestamp and body, SHA-256" },
  { value: "timestamp-sha512", label: "Timestamp and body, SHA-512" },
  { value: "body-sha256", label: "Body only, SHA-256" },
];

function Auth({ draft }: { draft: Draft }): ReactNode {
  const auth = (draft.config.auth ?? { type: "none" }) as Record<string, string>;
  const bound = (field: string): { name: string; value: string; onChange: (value: string) => void } => ({
    name: `config.auth.${field}`,
    value: auth[field] ?? "",
    onChange: (value) => draft.set("auth", { ...auth, [field]: value }),
  });
  return (
    <div className="columns">
      <Select
        label="Authentication"
        options={AUTH_TYPES}
        value={auth.type}
        onChange={(type) => draft.set("auth", { type, ...BLANK_AUTH[type] })}
      />
      {auth.type === "bearer" && <SecretField label="Token" required {...bound("token")} />}
      {auth.type === "basic" && (
        <>
          <TextField label="User name" autoComplete="off" {...bound("username")} />
          <SecretField label="Password" {...bound("password")} />
        </>
      )}
      {auth.type === "api_key" && (
        <>
          <Select label="Sent in" options={PLACES} {...bound("in")} />
          <TextField label="Key's name" required placeholder="X-API-Key" {...bound("name")} />
          <SecretField label="Key" required {...bound("value")} />
        </>
      )}
    </div>
  );
}

export function WebhookFields({ schema, draft }: { schema: Schema; draft: Draft }): ReactNode {
  const { config, set } = draft;
  const of = { schema, draft };
  const format = String(config.format ?? (config.template ? "template" : "cloudevents"));
  const signing = (config.signing ?? { scheme: "standard" }) as { scheme: string; header?: string | null };
  return (
    <>
      <Fold title="Request" hint="Method, authentication, headers and signature" startOpen={!!config.auth}>
        <SchemaField {...of} field="method" options={["POST", "PUT", "GET", "DELETE"]} />
        <Auth draft={draft} />
        <SchemaField
          {...of}
          field="headers"
          as="pairs"
          noun="header"
          hint="Values may be templates, such as {{incident.id}}."
        />
        <SchemaField {...of} field="query" as="pairs" noun="parameter" />
        <div className="columns">
          <Select
            label="Signature"
            name="config.signing.scheme"
            options={SCHEMES}
            value={signing.scheme}
            onChange={(scheme) => set("signing", { ...signing, scheme })}
          />
          <TextField
            label="Signature's header"
            name="config.signing.header"
            placeholder="The scheme's own"
            value={signing.header ?? ""}
            onChange={(header) => set("signing", { ...signing, header: header || null })}
          />
        </div>
      </Fold>
      <Fold title="Body" hint="A CloudEvent, plain JSON or your own template" startOpen={format !== "cloudevents"}>
        <Select
          label="Format"
          name="config.format"
          options={FORMATS}
          value={format}
          onChange={(chosen) => set("format", chosen)}
        />
        {format === "template" && (
          <>
            <SchemaField
              {...of}
              field="template"
              as="code"
              required
              placeholder={'{"summary": "{{incident.title}}"}'}
              hint="Handlebars, over incident, alert, event, webhook, user and timestamp."
            />
            <SchemaField {...of} field="content_type" placeholder="application/json" />
          </>
        )}
        <SchemaField {...of} field="linked_data" label="Embed the user, team and service" />
      </Fold>
    </>
  );
}
