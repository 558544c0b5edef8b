import { isUuid, Refusal } from "@incident-ledger/events";
import { type Inbound, type InboundRequest, SyncFailure } from "@incident-ledger/syncs";
import type { App } from "../core/app.ts";
import { eventIdFor } from "../core/idempotency.ts";
import { answerAsk } from "../slack/index.ts";
import { doorOf } from "./door.ts";
import { deposit } from "./inbox.ts";
import { findIntegration, type Line, openLine } from "./line.ts";
import { writeLog } from "./log.ts";

async function lineAt(app: App, id: string): Promise<Line> {
  const known = app.database.selectFrom("sync_health").select("org_id").where("integration_id", "=", id);
  const orgId = isUuid(id) ? (await known.executeTakeFirst())?.org_id : undefined;
  const integration = orgId && (await findIntegration(app, orgId, id));
  if (!orgId || !integration) throw new Refusal("not_authorized", "No integration has this address and signature");
  return openLine(app, orgId, integration);
}

async function read({ app, integration, kind, config }: Line, request: InboundRequest): Promise<Inbound> {
  const { secret, previous_secret: previous } = integration;
  try {
    return await kind.readInbound(config, secret, request, doorOf(app));
  } catch (error) {
    const isUnsigned = error instanceof Refusal && error.code === "not_authorized";
    if (!isUnsigned || !previous || new Date(previous.until) <= request.now) throw error;
    return kind.readInbound(config, previous.secret, request, doorOf(app));
  }
}

/** Takes a webhook. Its changes are stored before it is answered. Gives the body of the answer. */
export async function receiveInbound(app: App, id: string, request: Omit<InboundRequest, "now">): Promise<object> {
  const line = await lineAt(app, id);
  const now = app.clock.now();
  const { changes, ask, reply } = await read(line, { ...request, now }).catch(async (error: unknown) => {
    if (!(error instanceof Refusal || error instanceof SyncFailure)) throw error;
    // Anyone can post here, so it is one entry a minute.
    const entryId = eventIdFor(id, now.toISOString().slice(0, 16));
    await writeLog(app, id, { id: entryId, direction: "in", action: "webhook", error: error.message });
    throw error instanceof Refusal ? error : new Refusal("unavailable", `${line.kind.label} did not answer; try again`);
  });
  if (!line.integration.enabled) return reply ?? {};
  await deposit(
    line,
    changes.map((change) => ({ ticket: change.ticket, change })),
  );
  const answer = ask && (await answerAsk(line, ask));
  return answer ?? reply ?? {};
}
