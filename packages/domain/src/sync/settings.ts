import { DATA_CLASSES, type DataClass, type JsonObject, line } from "@incident-ledger/events";
import { type Rights, SCOPES, type Scope } from "@incident-ledger/policy";
import { z } from "zod";
import { standingOf } from "../access/rights.ts";
import type { IncidentState } from "../incident/state.ts";
import { type Definition, defineSetting, type Named } from "../settings/definition.ts";
import type { Settings } from "../settings/settings.ts";
import { matchField } from "../workflow/language.ts";

/** As the ledger holds it. */
export interface Integration extends Named {
  kind: string;
  match: Record<string, unknown> | null;
  clearance: Scope[];
  data_class: DataClass | null;
  enabled: boolean;
  /** The member or the key whose rights bound the clearance: whoever last changed the integration. */
  author_id: string;
}

/** With what is kept encrypted outside the ledger. */
export interface WholeIntegration extends Integration {
  config: JsonObject;
  /** What the other side signs its webhooks with, unless it makes a secret of its own. */
  secret: string;
  previous_secret: { secret: string; until: string } | null;
}

export const INTEGRATION = defineSetting({
  name: "integration",
  plural: "integrations",
  fields: {
    kind: line(50).describe("jira, servicenow, pagerduty or slack."),
    match: matchField.describe("Conditions on `incident`, in the match language. Null matches everything."),
    clearance: z.array(z.enum(SCOPES)).default([]),
    data_class: z
      .enum(DATA_CLASSES)
      .nullable()
      .default(null)
      .describe("Of the comments that come in, so that they can be erased. By default, that of the declaration."),
    enabled: z.boolean().default(true),
    config: z
      .record(z.string(), z.unknown(), { error: "must be an object" })
      .default({})
      .describe("As GET /integrations/kinds describes it."),
  },
}) as Definition as Definition<Integration>;

export const SYNC_SETTINGS: readonly Definition[] = [INTEGRATION];

/** What an integration may see now: its clearance, as far as its author still holds it. */
export function rightsOfIntegration(settings: Settings, { id, clearance, author_id }: Integration, now: Date): Rights {
  const held = standingOf(settings, author_id, now)?.scopes;
  return { userId: null, holderId: id, scopes: new Set(clearance.filter((one) => held?.has(one))) };
}

/** From the class that guards most to the one that guards least. */
const BY_STRICTNESS: readonly DataClass[] = ["legal_hold", "phi", "financial", "pii"];

/** Whoever comments there cannot give a class. So a comment takes the stricter of the integration's and the incident's. */
export function classOfComments({ data_class }: Integration, { outline }: IncidentState): DataClass | undefined {
  return BY_STRICTNESS.find((one) => one === data_class || one === outline.access.declaration?.dataClass);
}
