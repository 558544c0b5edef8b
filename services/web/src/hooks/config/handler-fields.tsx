import type { HookHandler } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { Fold } from "../../ui/index.ts";
import type { Draft, Schema } from "./draft.ts";
import { SchemaField, type Wording } from "./schema-field.tsx";
import { WEBHOOK_FIELDS, WebhookFields } from "./webhook-fields.tsx";

const SHARED = ["timeout", "retry", "failure_email", "rules"];
const WORDING: Record<string, Wording> = {
  url: { label: "Address", placeholder: "https://" },
  to: { as: "list", hint: "Email addresses, separated by commas. The server needs SMTP_URL." },
  address: { label: "Also to", as: "list" },
  topic: { as: "secret", hint: "Only if the address does not end in it." },
  token: { label: "Access token", as: "secret" },
  priority: { hint: "From 1, the lowest, to 5." },
};

interface Props {
  handler: HookHandler;
  draft: Draft;
}

/** Where the hook sends to: every field of the handler's schema that has no place further down. */
export function DestinationFields({ handler, draft }: Props): ReactNode {
  const schema: Schema = handler.config;
  // `address` is another name for `to`, and shown only to those who have used it.
  const elsewhere = [...SHARED, ...WEBHOOK_FIELDS, ...("address" in draft.config ? [] : ["address"])];
  return Object.keys(schema.properties ?? {})
    .filter((field) => !elsewhere.includes(field))
    .map((field) => <SchemaField key={field} {...{ schema, field, draft }} {...WORDING[field]} />);
}

export function FurtherFields({ handler, draft }: Props): ReactNode {
  const of = { schema: handler.config, draft };
  const { retry, failure_email, rules } = draft.config;
  return (
    <>
      {handler.name === "webhook" && <WebhookFields {...of} />}
      <Fold title="Retries" hint="What happens when a delivery fails" startOpen={!!(retry || failure_email)}>
        <div className="columns">
          <SchemaField {...of} field="timeout" hint="For each attempt. At most 30s." />
          <SchemaField
            {...of}
            field="retry"
            label="Delays between attempts"
            placeholder="15s, 1m, 5m"
            hint="Left empty: 14 retries, up to 8 hours apart."
          />
        </div>
        <SchemaField {...of} field="failure_email" hint="Told when a delivery is given up, or the hook is disabled." />
      </Fold>
      <Fold title="Rules" hint="Ignore or change some events" startOpen={!!rules}>
        <SchemaField
          {...of}
          field="rules"
          as="code"
          placeholder={"rules:\n  - match:\n      incident.severity: SEV-5\n    actions:\n      - type: ignore"}
        />
      </Fold>
    </>
  );
}
