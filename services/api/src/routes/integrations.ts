import {
  describeIntegrationKinds,
  INTEGRATION_TYPE,
  integrationKindSchema,
  integrationLogSchema,
  integrationTestSchema,
  listIntegrationLogs,
  listOf,
  pagingQuery,
  receiveInbound,
  rotatedSchema,
  rotateInput,
  rotateSigningSecret,
  testIntegration,
} from "@incident-ledger/app";
import { MAX_BATCH_BYTES } from "@incident-ledger/events";
import { z } from "zod";
import { readBody } from "../http/body.ts";
import { type Route, route } from "../http/route.ts";
import { settingRoutes } from "./settings.ts";

export const integrationRoutes: Route[] = [
  route({
    method: "GET",
    path: "/integrations/kinds",
    summary: "List the kinds of integration, with their config schemas",
    scope: "incidents.read",
    response: listOf("kinds", integrationKindSchema),
    handle: async () => ({ kinds: describeIntegrationKinds(), next_cursor: null }),
  }),
  ...settingRoutes(INTEGRATION_TYPE, "/integrations"),
  route({
    method: "POST",
    path: "/integrations/{id}/test",
    summary: "Test an integration's connection, changing nothing there",
    scope: "settings.manage",
    response: integrationTestSchema,
    handle: ({ app, caller, params }) => testIntegration(app, caller, params.id),
  }),
  route({
    method: "GET",
    path: "/integrations/{id}/logs",
    summary: "List what an integration sent and took in, newest first",
    scope: "settings.manage",
    query: pagingQuery,
    response: listOf("logs", integrationLogSchema),
    handle: ({ app, caller, params, query }) => listIntegrationLogs(app, caller, params.id, query),
  }),
  route({
    method: "POST",
    path: "/integrations/{id}/rotate-secret",
    summary: "Replace the secret of an integration's inbound address; the new one is shown once",
    scope: "settings.manage",
    body: rotateInput,
    response: rotatedSchema,
    handle: ({ app, caller, params, body }) => rotateSigningSecret(app, caller, INTEGRATION_TYPE, params.id, body),
  }),
  route({
    method: "POST",
    path: "/webhooks/integrations/{id}",
    root: true,
    summary: "Take a signed webhook from an integration's other side",
    scope: "public",
    consumes: { "*/*": z.unknown() },
    response: z.looseObject({}).describe("Whatever the sender expects; mostly empty."),
    also: { 401: "A bad or stale signature" },
    async handle({ app, params, request }) {
      const headers = Object.fromEntries(Object.entries(request.headers).map(([name, value]) => [name, String(value)]));
      return { ...(await receiveInbound(app, params.id, { headers, body: await readBody(request, MAX_BATCH_BYTES) })) };
    },
  }),
];
