import { randomUUID } from "node:crypto";
import { authenticateSource, receiveAlerts } from "@incident-ledger/app";
import { invalid, Refusal } from "@incident-ledger/events";
import { z } from "zod";
import { incomingOf } from "../http/incoming.ts";
import { type Route, route } from "../http/route.ts";

// A sender learns an alert's id by asking for the status of its request. Both ids hold the alias, so nothing is stored.
const ALERT_ID = /^alert\.([\w-]+)$/;
const REQUEST_ID = /^[\da-f-]{36}\.(create|close|acknowledge|notes|message|description)\.([\w-]+)$/;

const packed = (alias: string): string => Buffer.from(alias).toString("base64url");
const unpacked = (text: string): string => Buffer.from(text, "base64url").toString();

const receipt = z.object({ took: z.number(), requestId: z.string() });
const asOpsgenie = {
  root: true,
  scope: "public",
  errorSchema: receipt.extend({ message: z.string(), errors: z.unknown().optional() }),
  errorBody: (({ error: { message, details } }) => ({
    message,
    errors: details.errors,
    took: 0,
    requestId: randomUUID(),
  })) satisfies Route["errorBody"],
} as const;

function aliasOf(identifier: string, type: string | undefined): string {
  if (type === "tiny") throw invalid("identifierType", "must be alias or id: there are no tiny ids here");
  const inId = type === "alias" ? undefined : ALERT_ID.exec(identifier)?.[1];
  // Senders leave out the type, and an alias such as `alert.cpu` only looks like an id.
  return inId !== undefined && packed(unpacked(inId)) === inId ? unpacked(inId) : identifier;
}

function opsgenieRoute(method: "POST" | "PUT", name = "create"): Route {
  return route({
    ...asOpsgenie,
    method,
    path: (name === "create" ? "/v2/alerts" : `/v2/alerts/{identifier}/${name}`) as "/{identifier}",
    summary: `Opsgenie's Alert API (${name}), with a source's secret as the GenieKey`,
    consumes: { "application/json": z.record(z.string(), z.unknown()) },
    status: 202,
    response: receipt.extend({ result: z.string() }),
    async handle(call) {
      const started = performance.now();
      const incoming = incomingOf(call, "opsgenie");
      if (name !== "create")
        incoming.operation = { name, identifier: aliasOf(call.params.identifier, incoming.params.identifierType) };
      const { reports } = await receiveAlerts(call.app, incoming);
      return {
        result: "Request will be processed",
        took: Math.round(performance.now() - started) / 1000,
        requestId: `${randomUUID()}.${name}.${packed(reports[0]?.content.external_id ?? "")}`,
      };
    },
  });
}

const requestStatus = route({
  ...asOpsgenie,
  method: "GET",
  path: "/v2/alerts/requests/{id}",
  summary: "Opsgenie's Alert API (request status); a request that was answered has been processed",
  response: receipt.extend({
    data: z.object({
      success: z.boolean(),
      isSuccess: z.boolean(),
      action: z.string(),
      status: z.string(),
      integrationId: z.uuid(),
      alertId: z.string(),
      alias: z.string(),
    }),
  }),
  async handle(call) {
    const { source } = await authenticateSource(call.app, incomingOf(call, "opsgenie"));
    const [, name, alias] = REQUEST_ID.exec(call.params.id) ?? [];
    if (!name || !alias) throw new Refusal("not_found", "There is no such request; give the requestId of an answer");
    const data = {
      success: true,
      isSuccess: true,
      action: name.replace(/^./, (first) => first.toUpperCase()),
      status: "Processed",
      integrationId: source.id,
      alertId: `alert.${alias}`,
      alias: unpacked(alias),
    };
    return { data, took: 0, requestId: randomUUID() };
  },
});

export const opsgenieRoutes: Route[] = [
  opsgenieRoute("POST"),
  ...["close", "acknowledge", "notes"].map((name) => opsgenieRoute("POST", name)),
  ...["message", "description"].flatMap((name) => [opsgenieRoute("PUT", name), opsgenieRoute("POST", name)]),
  requestStatus,
];
