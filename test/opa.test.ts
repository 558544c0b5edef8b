import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { startingWorkflows } from "@incident-ledger/app";
import { Follower } from "@incident-ledger/projection-runner";
import { afterAll, beforeEach, expect, it } from "vitest";
import { note, register, type User } from "./support/api.ts";
import { useNode } from "./support/node.ts";

type Input = { action: string; resource: { incident_id: string | null } };

let decide: (input: Input) => object | "down";
let asked: Input[];

/** Like OPA, it answers 200 without a result to a wrong path or to input that is not wrapped. */
const opa = createServer(async (request, response) => {
  const { input } = JSON.parse(await text(request));
  const isRule = request.method === "POST" && request.url === "/v1/data/incidents/timeline/allow" && input;
  asked.push(input);
  const answer = isRule ? decide(input) : {};
  if (answer === "down") response.destroy();
  else response.setHeader("content-type", "application/json").end(JSON.stringify(answer));
});
const node = useNode(async () => {
  await once(opa.listen(0, "127.0.0.1"), "listening");
  return { variables: { OPA_URL: `http://127.0.0.1:${(opa.address() as AddressInfo).port}` } };
});
afterAll(() => void opa.close());

let owner: User;
let noteId: string;
beforeEach(async () => {
  decide = () => ({ result: true });
  asked = [];
  owner = await register(node);
  await owner.post("/incidents", { title: "Slow" });
  noteId = (await owner.post("/incidents/INC-1/comment", { content: "Looking", data_class: "pii" })).id;
  asked = [];
});

const usesOfIncident = () => [
  owner.send("GET", "/incidents/inc-1/timeline"),
  owner.send("GET", "/incidents/INC-1/timeline/export"),
  owner.send("GET", "/timeline/stream?incident=INC-1"),
  owner.send("GET", `/timeline/events/${noteId}`),
  owner.append(note("INC-1")),
  owner.send("POST", "/incidents/INC-1/comment", { content: "More" }),
  owner.send("PATCH", `/incidents/INC-1/timeline/${noteId}`, { content: "Other" }),
  owner.send("POST", `/timeline/events/${noteId}/erase`, { reason: "Asked" }),
];
const outcomes = async (uses: ReturnType<typeof usesOfIncident>) =>
  (await Promise.all(uses)).map(({ status, body }) => `${status} ${body?.error?.code}`);

it("sends the principal, the action and the resource", async () => {
  await owner.get("/incidents/inc-1/timeline/export");
  expect(asked).toMatchObject([
    {
      principal: { type: "user", id: owner.id, role: "owner", scopes: expect.arrayContaining(["timeline.exporter"]) },
      action: "timeline.export",
      resource: { type: "timeline", org_id: owner.orgId, incident_id: "INC-1" },
    },
  ]);
});

it.each([
  [{ result: false }, "403 forbidden"],
  [{}, "403 forbidden"],
  [{ result: "true" }, "403 forbidden"],
  ["down", "503 pdp_unavailable"],
] as const)("answers %j with %s", async (answer, outcome) => {
  decide = () => answer;
  expect(new Set(await outcomes([...usesOfIncident(), owner.send("GET", "/timeline/events")]))).toEqual(
    new Set([outcome]),
  );
});

it("asks about the incident wherever one is concerned, and writes no part of a refused batch", async () => {
  decide = ({ resource }) => ({ result: resource.incident_id !== "INC-1" });
  const uses = [...usesOfIncident(), owner.append([note("FREE-1"), note("INC-1")])];
  expect(await outcomes(uses)).toEqual(uses.map(() => "403 forbidden"));
  expect((await owner.send("GET", "/incidents/FREE-1/timeline")).status).toBe(404);
});

it("lists the events that share an id only with a yes", async () => {
  await owner.record(note("INC-1", "a", { id: "twin" }), note("INC-1", "b", { id: "twin", source: "/other" }));
  expect((await owner.send("GET", "/timeline/events/twin")).body.error.code).toBe("ambiguous_event");
  decide = () => ({ result: false });
  expect((await owner.send("GET", "/timeline/events/twin")).status).toBe(403);
});

it("declares, acknowledges and resolves without asking", async () => {
  decide = () => "down";
  const { id } = await owner.post("/incidents", { title: "Down", data_class: "pii" });
  expect((await owner.post(`/incidents/${id}/acknowledge`, {})).status).toBe("acknowledged");
  expect((await owner.post(`/incidents/${id}/resolve`, {})).status).toBe("resolved");
  expect(asked).toEqual([]);
});

it("starts a workflow by its match only with a yes, and waits for an answer", async () => {
  const follower = new Follower(node.app, startingWorkflows(node.app));
  const runs = async () => (await owner.get("/workflow-runs")).runs;
  const steps = [{ type: "add_note", content: "Seen" }];
  await owner.post("/workflows", {
    name: "Peek",
    events: ["im.note.add"],
    match: { "event.data.content": "Yes" },
    steps,
  });
  const comment = async (then: typeof decide) => {
    decide = () => ({ result: true });
    await owner.post("/incidents/INC-1/comment", { content: "Yes" });
    decide = then;
    await follower.runOnce();
  };
  await comment(() => ({ result: false }));
  await expect(comment(() => "down")).rejects.toThrow("does not answer");
  expect(await runs()).toEqual([]);
  decide = () => ({ result: true });
  await follower.runOnce();
  expect(await runs()).toHaveLength(1);
});
