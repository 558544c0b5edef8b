import { DEFAULT_DELEGATIONS, ROLES, SCOPES, scopesOfRole } from "@incident-ledger/policy";
import { beforeAll, expect, it } from "vitest";
import { invite, register } from "./support/api.ts";
import { emptyRoom, type Furnished, furnish, MARK } from "./support/furnish.ts";
import { useNode } from "./support/node.ts";
import { type Operation, pathUpTo, readOpenApi } from "./support/openapi.ts";

const PUBLIC = [
  "GET /.well-known/jwks.json",
  "GET /auth/options",
  "GET /healthz",
  "GET /metrics",
  "GET /openapi.json",
  "GET /readyz",
  "POST /auth/forgot-password",
  "POST /auth/login",
  "POST /auth/logout",
  "POST /auth/refresh",
  "POST /auth/register",
  "POST /auth/reset-password",
  "POST /auth/switch-org",
];
const AUTHENTICATED = [
  "DELETE /api-keys/{id}",
  "GET /api-keys",
  "GET /me",
  "GET /me/orgs",
  "PATCH /me",
  "POST /api-keys",
  "POST /auth/accept-invitation",
  "POST /auth/change-password",
];
/** These check a secret of their own or show only what is published, and the tests of their areas say how. */
const BY_OWN_SECRET = /^\/(webhooks|v2|ack|calendars|status|mcp|oauth|\.well-known\/oauth-[\w-]+)(\/|$)/;
const SIGN_IN_THEMSELVES = /^\/(mcp|oauth|\.well-known)/;
/** One's own contacts and connections need no scope. */
const ONES_OWN = /^\/(users\/\{id\}\/contacts|connections)/;
/** These rightly refuse an incident that paged nobody. */
const NEED_A_PAGE = ["POST /incidents/{id}/reject"];

const node = useNode();
let api: Awaited<ReturnType<typeof readOpenApi>>;
let bySecret: Operation[];
beforeAll(async () => {
  const { operations, ...rest } = await readOpenApi(node);
  bySecret = operations.filter(({ path }) => BY_OWN_SECRET.test(path));
  api = { ...rest, operations: operations.filter((one) => !bySecret.includes(one)) };
  AUTHENTICATED.push(...operations.filter(({ path }) => ONES_OWN.test(path)).map(({ name }) => name));
});

const takesId = ({ path }: Operation) => path.includes("{");
const isScoped = ({ name }: Operation) => !PUBLIC.includes(name) && !AUTHENTICATED.includes(name);

/** Calls a route with the organisation's real ids. Every answer must be as documented. */
async function call(operation: Operation, org: Furnished, token?: string) {
  const { name, method, path } = operation;
  let { url } = operation;
  for (const [marker, parameter = ""] of path.matchAll(/\{(\w+)\}/g))
    url = url.replace(marker, BY_OWN_SECRET.test(path) ? "generic" : await org.id(pathUpTo(path, parameter)));
  const input = await org.input(name);
  const response = await fetch(method === "GET" ? `${url}?${new URLSearchParams({ ...input })}` : url, {
    method,
    headers: { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) },
    body: operation.requestBody && JSON.stringify(input),
  });
  const endless = response.headers.get("content-type")?.startsWith("text/event-stream");
  const text = endless ? ((await response.body?.cancel()) ?? "") : await response.text();
  expect.soft(response.status, `${name}: ${text}`).toBeLessThan(500);
  expect.soft(api.mismatch(operation, response, text), name).toBeUndefined();
  const lacks = response.status === 403 ? JSON.parse(text).error?.details?.scope : undefined;
  return { status: response.status, text, lacks };
}

/** Any change to an organisation is an event in one of these two. */
const historyOf = ({ owner }: Furnished) =>
  Promise.all([owner.all("/audit", "events"), owner.all("/timeline/events", "events")]);

it("names a scope for every route but those listed", () => {
  const named = (scope: string) => api.operations.filter((one) => one["x-scope"] === scope).map(({ name }) => name);
  expect(named("public").sort()).toEqual(PUBLIC);
  expect(named("authenticated").sort()).toEqual(AUTHENTICATED.toSorted());
  for (const operation of api.operations.filter(isScoped))
    expect(SCOPES, operation.name).toContain(operation["x-scope"]);
});

it("wants credentials for all but the public routes", async () => {
  const org = await furnish(node);
  const before = await historyOf(org);
  for (const operation of api.operations) {
    const { status, text } = await call(operation, org);
    expect.soft(status === 401, operation.name).toBe(!PUBLIC.includes(operation.name));
    expect.soft(text, operation.name).not.toContain(MARK);
  }
  expect(await historyOf(org)).toEqual(before);
});

it("takes no user's credentials for a route that has a secret of its own", async () => {
  const org = await furnish(node);
  const before = await historyOf(org);
  for (const operation of bySecret.filter(({ path }) => !SIGN_IN_THEMSELVES.test(path))) {
    const { status, text } = await call(operation, org, org.owner.token);
    expect.soft(operation["x-scope"], operation.name).toBe("public");
    expect.soft([400, 401, 403, 404], `${operation.name}: ${text}`).toContain(status);
    expect.soft(text, operation.name).not.toContain(MARK);
  }
  expect(await historyOf(org)).toEqual(before);
});

it("refuses a key that holds every scope but the route's own", async () => {
  const org = await furnish(node);
  const keys = new Map<string, string | undefined>();
  for (const scope of SCOPES) keys.set(scope, (await org.owner.withKey(SCOPES.filter((one) => one !== scope))).token);
  const before = await historyOf(org);
  for (const operation of api.operations.filter(isScoped)) {
    const scope = operation["x-scope"];
    expect.soft((await call(operation, org, keys.get(scope))).lacks, operation.name).toBe(scope);
  }
  expect(await historyOf(org)).toEqual(before);
});

it.each(ROLES)("lets the role %s through exactly where it holds the scope", async (role) => {
  const org = await furnish(node);
  const { token } = await invite(org.owner, role);
  const held: string[] = ["public", "authenticated", ...scopesOfRole(role, DEFAULT_DELEGATIONS)];
  for (const operation of api.operations) {
    const scope = operation["x-scope"];
    const { status, lacks } = await call(operation, org, token);
    expect.soft(status, operation.name).not.toBe(401);
    expect.soft(lacks === scope, operation.name).toBe(!held.includes(scope));
  }
});

it("shows and changes nothing for the owner of another organisation", async () => {
  const [org, stranger] = await Promise.all([furnish(node), register(node)]);
  const before = await historyOf(org);
  for (const operation of api.operations.filter(takesId)) {
    const { status, text } = await call(operation, org, stranger.token);
    expect.soft(status, `${operation.name}: ${text}`).toBe(404);
    expect.soft(text, operation.name).not.toContain(MARK);
  }
  const colleague = await org.owner.get(`/org/members/${await org.id("/users/{id}")}`);
  const telling = [MARK, org.owner.orgId, org.owner.id, org.owner.email, colleague.id, colleague.email];
  for (const operation of api.operations.filter((one) => !takesId(one))) {
    const { text } = await call(operation, org, stranger.token);
    for (const word of telling) expect.soft(text, operation.name).not.toContain(word);
  }
  expect(await historyOf(org)).toEqual(before);
});

// Without this, a wrong id would earn the stranger's 404 too.
it("serves the same requests to the organisation's own owner", async () => {
  const shared = await furnish(node);
  for (const operation of api.operations.filter(takesId)) {
    const org = operation.method === "GET" ? shared : await emptyRoom(node);
    const { status, text } = await call(operation, org, org.owner.token);
    if (NEED_A_PAGE.includes(operation.name)) expect.soft(status, operation.name).toBe(409);
    else expect.soft(status, `${operation.name}: ${text}`).toBeLessThan(300);
  }
});
