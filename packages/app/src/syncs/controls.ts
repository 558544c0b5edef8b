import { KINDS, SyncFailure } from "@incident-ledger/syncs";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { reachIntegration } from "./integration-type.ts";
import { enqueueSyncs, startAfresh } from "./jobs.ts";
import { call, NotYet, openLine } from "./line.ts";
import { printable } from "./printable.ts";

export const integrationKindSchema = z.object({
  name: z.string(),
  label: z.string(),
  event_type: z.string(),
  config_schema: z.record(z.string(), z.unknown()),
  secrets: z.array(z.string()).describe("The fields of the config that are never shown again."),
});
export type IntegrationKind = z.output<typeof integrationKindSchema>;

export function describeIntegrationKinds(): IntegrationKind[] {
  return KINDS.map(({ name, label, eventType, config, secrets }) => ({
    name,
    label,
    event_type: eventType,
    config_schema: z.toJSONSchema(config, { io: "input", unrepresentable: "any" }),
    secrets: [...secrets],
  }));
}

export const integrationTestSchema = z.object({
  status: z.enum(["succeeded", "failed"]),
  message: z.string().nullable(),
  error: z.string().nullable(),
});
export type IntegrationTest = z.output<typeof integrationTestSchema>;

/** A failure is a result. After a success, whatever was waiting goes at once. */
export async function testIntegration(app: App, caller: Caller, idOrName: string): Promise<IntegrationTest> {
  const { orgId } = caller;
  const line = await openLine(app, orgId, await reachIntegration(app, caller, idOrName));
  const integrationId = line.integration.id;
  await startAfresh(app.database, integrationId);
  try {
    const message = await call(line, "test", undefined, () => line.connection.test());
    await app.database.transaction().execute((transaction) => enqueueSyncs(transaction, [{ orgId, integrationId }]));
    return { status: "succeeded", message: printable(message), error: null };
  } catch (error) {
    if (error instanceof SyncFailure) return { status: "failed", message: null, error: printable(error.message) };
    if (!(error instanceof NotYet)) throw error;
    return {
      status: "failed",
      message: null,
      error: `${line.kind.label} asked us to wait until ${error.until.toISOString()}`,
    };
  }
}
