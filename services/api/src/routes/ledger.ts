import {
  listOf,
  projectionStatus,
  projectionStatusSchema,
  rebuildInput,
  rebuildProjections,
  rebuiltSchema,
  sealLedger,
  sealSchema,
  verificationSchema,
  verifyInput,
  verifyLedger,
} from "@incident-ledger/app";
import { MIB } from "@incident-ledger/events";
import { z } from "zod";
import { errorSchema } from "../http/errors.ts";
import { NDJSON, withProgress } from "../http/replies.ts";
import { type Route, route } from "../http/route.ts";

function lineOf(result: z.ZodType): z.ZodType {
  return z.union([
    z.object({ progress: z.object({ done: z.int(), total: z.int().nullable() }) }),
    z.object({ result }),
    errorSchema,
  ]);
}

export const ledgerRoutes: Route[] = [
  route({
    method: "POST",
    path: "/ledger/verify",
    summary: "Recompute one incident's hash chain, or as an owner all of them, and compare with a seal if one is given",
    scope: "timeline.reader",
    body: verifyInput,
    // A seal takes about 150 bytes for each stream.
    maxBodyBytes: 128 * MIB,
    produces: [NDJSON],
    response: lineOf(verificationSchema),
    handle: async ({ app, caller, body }) => withProgress((watcher) => verifyLedger(app, caller, body, watcher)),
  }),
  route({
    method: "GET",
    path: "/ledger/seal",
    summary: "Get a signed statement of every stream's head",
    scope: "incidents.globalAccess",
    response: sealSchema,
    also: { 409: "ledger_damaged" },
    handle: ({ app, caller }) => sealLedger(app, caller),
  }),
  route({
    method: "GET",
    path: "/.well-known/jwks.json",
    root: true,
    summary: "The public key that checks seals and signed exports",
    scope: "public",
    response: z.object({ keys: z.array(z.record(z.string(), z.unknown())) }),
    handle: async ({ app }) => ({ keys: [{ ...app.signer.publicJwk }] }),
  }),
  route({
    method: "GET",
    path: "/projections",
    summary: "How far each read model is behind the ledger",
    scope: "settings.manage",
    response: listOf("projections", projectionStatusSchema),
    handle: async ({ app, caller }) => ({ projections: await projectionStatus(app, caller), next_cursor: null }),
  }),
  route({
    method: "POST",
    path: "/projections/rebuild",
    summary: "Rebuild one read model, or all, while the server keeps answering",
    scope: "settings.manage",
    body: rebuildInput,
    produces: [NDJSON],
    response: lineOf(rebuiltSchema),
    also: { 409: "rebuild_running" },
    handle: async ({ app, caller, body }) => withProgress((watcher) => rebuildProjections(app, caller, body, watcher)),
  }),
];
