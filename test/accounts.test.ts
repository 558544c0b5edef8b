import { decodeJwt, SignJWT, UnsecuredJWT } from "jose";
import { expect, it, onTestFinished } from "vitest";
import { apiOf, PASSWORD, register, type User } from "./support/api.ts";
import { startNode, useNode } from "./support/node.ts";

const MINUTE = 60_000;
const node = useNode();
const auth = (verb: string, body: object) => apiOf(node).send("POST", `/auth/${verb}`, body);
const refresh = ({ refresh_token }: { refresh_token: string }) => auth("refresh", { refresh_token });
const statusesOf = async (answers: Promise<{ status: number }>[]) =>
  (await Promise.all(answers)).map(({ status }) => status).sort();

it("registers an owner, whose address compares without case or space", async () => {
  const user = await register(node, { email: " Night@Example.org ", name: "Night", org_name: "Shop" });
  const me = { id: user.id, email: "night@example.org", name: "Night" };
  expect(user.session).toMatchObject({ token_type: "bearer", expires_in: 900, user: me, org: { name: "Shop" } });
  expect(await user.get("/me")).toMatchObject({ ...me, org_id: user.orgId, role: "owner" });
  const { iat = 0, ...claims } = decodeJwt(user.session.access_token);
  expect(claims).toEqual({
    sub: user.id,
    org_id: user.orgId,
    org_role: "owner",
    iss: "incidentops",
    aud: "incidentops-api",
    jti: expect.any(String),
    exp: iat + 900,
  });
  const again = { email: "NIGHT@example.org", password: PASSWORD };
  expect((await auth("register", again)).status).toBe(409);
  expect(await auth("login", again)).toMatchObject({ status: 200, body: { user: me } });
});

it("names an organisation after its owner, or else after the domain of their address", async () => {
  expect((await register(node, { name: "Night" })).session.org.name).toBe("Night's organisation");
  expect((await register(node)).session.org.name).toBe("example.org");
});

it("renames a user in every organisation, present and future, but not through a key", async () => {
  const [user, first, second] = [await register(node), await register(node), await register(node)];
  const joins = async (owner: User) => {
    const { token } = await owner.post("/org/invitations", { email: user.email });
    await user.post("/auth/accept-invitation", { token });
  };
  await joins(first);
  expect(await user.patch("/me", { name: " Night " })).toMatchObject({ id: user.id, name: "Night" });
  await joins(second);
  for (const owner of [first, second]) expect((await owner.get(`/org/members/${user.id}`)).name).toBe("Night");
  expect((await (await user.withKey(["incidents.read"])).send("PATCH", "/me", { name: "Day" })).status).toBe(403);
});

it("stores only hashes of passwords and refresh tokens", async () => {
  const { session } = await register(node);
  const [user] = await node.app.database.selectFrom("users").selectAll().execute();
  expect(user?.password_hash).toMatch(/^\$argon2id\$/);
  const tokens = await node.app.database.selectFrom("refresh_tokens").selectAll().execute();
  expect(JSON.stringify(tokens)).not.toContain(session.refresh_token.slice(4));
});

it("refuses a token that it did not sign", async () => {
  const claims = decodeJwt((await register(node)).session.access_token);
  const foreign = await new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).sign(new Uint8Array(32));
  for (const token of [undefined, "junk", foreign, new UnsecuredJWT(claims).encode()])
    expect(await apiOf(node, token).send("GET", "/me")).toMatchObject({
      status: 401,
      body: { error: { code: "not_authorized" } },
    });
});

it("rotates refresh tokens; reuse ends that session and no other", async () => {
  const { session, email } = await register(node);
  const elsewhere = await auth("login", { email, password: PASSWORD });
  const third = await refresh((await refresh(session)).body);
  expect(third.status).toBe(200);
  expect((await refresh(session)).status).toBe(401);
  expect((await refresh(third.body)).status).toBe(401);
  expect((await refresh(elsewhere.body)).status).toBe(200);
});

it("lets one of many concurrent refreshes through", async () => {
  const { session } = await register(node);
  expect(await statusesOf(Array.from({ length: 20 }, () => refresh(session)))).toEqual([200, ...Array(19).fill(401)]);
});

it("logs out, twice if asked", async () => {
  const { session } = await register(node);
  expect(await statusesOf([auth("logout", session), auth("logout", session)])).toEqual([204, 204]);
  expect((await refresh(session)).status).toBe(401);
});

it("throttles failed logins, for that account and for a while", async () => {
  const [{ email }, other] = [await register(node), await register(node)];
  const guesses = Array.from({ length: 12 }, () => auth("login", { email, password: "wrong" }));
  expect(await statusesOf(guesses)).toEqual([...Array(10).fill(401), 429, 429]);
  const held = await auth("login", { email, password: PASSWORD });
  expect(held.status).toBe(429);
  expect((await auth("login", { email: other.email, password: PASSWORD })).status).toBe(200);
  node.clock.advance(Number(held.headers.get("retry-after")) * 1000);
  expect((await auth("login", { email, password: PASSWORD })).status).toBe(200);
});

it("expires access tokens after 15 minutes and refresh tokens after 30 days", async () => {
  const user = await register(node);
  node.clock.advance(14 * MINUTE);
  await user.get("/me");
  node.clock.advance(MINUTE);
  await expect(user.get("/me")).rejects.toThrow(/401.*expired/);
  const renewed = await refresh(user.session);
  await apiOf(node, renewed.body.access_token).get("/me");
  node.clock.advance(30 * 24 * 60 * MINUTE);
  expect((await refresh(renewed.body)).status).toBe(401);
});

it("admits one of many racers with REGISTRATION=first", async () => {
  const own = await startNode({ variables: { REGISTRATION: "first" } });
  onTestFinished(own.stop);
  const racers = Array.from({ length: 15 }, (_, n) =>
    apiOf(own).send("POST", "/auth/register", { email: `${n}@example.org`, password: PASSWORD }),
  );
  expect(await statusesOf(racers)).toEqual([201, ...Array(14).fill(403)]);
});
