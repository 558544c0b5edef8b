import { CloudEvent } from "cloudevents";
import { connect, type Msg, headers as newHeaders } from "nats";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { event, note, register, type User } from "./support/api.ts";
import { HAS_NATS, startNats } from "./support/nats.ts";
import { startNode, useNode } from "./support/node.ts";
import { startReceiver } from "./support/receiver.ts";
import { freePort } from "./support/settings.ts";
import { until } from "./support/until.ts";

const STREAM = "INCIDENT_LEDGER";

async function hookOf(user: User) {
  const receiver = await startReceiver();
  onTestFinished(receiver.stop);
  await user.post("/hooks", {
    name: "All",
    handler: "webhook",
    events: ["im.note.add"],
    config: { url: receiver.url },
  });
  return receiver;
}

it("starts, says degraded and delivers when NATS has never been up", async () => {
  const node = await startNode({
    variables: { NATS_URL: `nats://127.0.0.1:${await freePort()}`, OUTBOUND_ALLOW: "127.0.0.1" },
  });
  onTestFinished(node.stop);
  const user = await register(node);
  const receiver = await hookOf(user);
  await user.record(note("DOWN-1", "Still here"));
  expect((await receiver.received(1))[0]?.text).toContain("Still here");
  const ready = await fetch(`${node.url}/readyz`);
  expect([ready.status, await ready.json()]).toMatchObject([200, { status: "degraded", checks: { nats: "degraded" } }]);
  expect(await (await fetch(`${node.url}/metrics`)).text()).toContain('part_degraded{part="nats"} 1');
});

function onRealNats() {
  let nats: Awaited<ReturnType<typeof startNats>>;
  let subscriber: Awaited<ReturnType<typeof connect>>;
  let user: User;
  const messages: Msg[] = [];
  afterAll(async () => {
    await subscriber?.close();
    await nats?.stop();
  });
  const node = useNode(async () => {
    nats = await startNats();
    return { variables: { NATS_URL: nats.url, OUTBOUND_ALLOW: "127.0.0.1" } };
  });
  beforeAll(async () => {
    user = await register(node);
    subscriber = await connect({ servers: nats.url });
    subscriber.subscribe(`im.${user.orgId}.>`, { callback: (_, message) => void messages.push(message) });
    await subscriber.flush();
  });

  /** Records an event, and gives its message. `everything` has the headers too. */
  async function relayed(sent: object) {
    await user.record(sent);
    const head = await node.app.ledger.head();
    const message = await until("the message", () =>
      messages.find(({ headers }) => headers?.get("Ledger-Position").endsWith(`/${head}`)),
    );
    const body = JSON.parse(message.string());
    expect(new CloudEvent(body).validate()).toBe(true);
    const { subject, headers } = message;
    return { subject, headers, body, everything: `${subject}${headers}${message.string()}` };
  }

  it("publishes a structured CloudEvent on im.<org>.<type>", async () => {
    const sent = note("OPEN-1", "Über 😀");
    const { subject, headers, body } = await relayed(sent);
    expect([subject, body]).toMatchObject([`im.${user.orgId}.im.note.add`, sent]);
    expect(headers?.get("Content-Type")).toMatch(/^application\/cloudevents\+json/);
  });

  it("redacts personal data", async () => {
    const { body, everything } = await relayed(note("PII-1", "Mail ada@example.org", { imdataclass: "pii" }));
    expect(body).toMatchObject({ imredactionapplied: true, data: { content: "Mail [REDACTED]" } });
    expect(everything).not.toContain("ada@");
  });

  it("publishes only a stub of what is restricted, private or very large", async () => {
    const { id } = await user.post("/incidents", { title: "tangerine", private: true });
    const hidden = note("tangerine-1", "tangerine", { imvisibility: "restricted" });
    const large = event("com.example.dump", "tangerine-2", { data: { text: "tangerine".repeat(20_000) } });
    for (const sent of [hidden, note(id, "tangerine"), large]) {
      const { body, everything } = await relayed(sent);
      expect(Object.keys(body).sort()).toEqual(["id", "imstub", "source", "specversion", "time", "type"]);
      expect(everything).not.toMatch(new RegExp(`tangerine|${id}`));
    }
  });

  it.each([
    ["a b.*.>", "a%20b.%2a.%3e"],
    [".a..b.", "%.a.%.b.%"],
    ["$SYS.é%", "%24SYS.%c3%a9%25"],
  ])("gives the type %s a legal subject", async (type, tokens) => {
    const { subject, body } = await relayed(event(type, "ODD-1"));
    expect([subject, body.type]).toEqual([`im.${user.orgId}.${tokens}`, type]);
  });

  it("publishes an event with very many attributes", async () => {
    const wide = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`extension${n}`, "x".repeat(900)]));
    expect((await relayed(note("WIDE-1", "Wide", wide))).body).toMatchObject(wide);
    const { streams } = await subscriber.jetstreamManager();
    await until("the stream to keep it", async () => {
      const { last_seq } = (await streams.info(STREAM)).state;
      return (await streams.getMessage(STREAM, { seq: last_seq })).string().includes("WIDE-1");
    });
  });

  it("feeds the dispatcher from the durable consumer, and carries the trace to the hook", async () => {
    const receiver = await hookOf(user);
    const trace = "4bf92f3577b34da6a3ce929d0e0e4736";
    const headers = { "content-type": "application/cloudevents+json", traceparent: `00-${trace}-00f067aa0ba902b7-01` };
    await user.post("/timeline/events", note("FED-1"), headers);
    expect((await receiver.received(1))[0]?.headers.traceparent).toContain(trace);
    await until("the message", () => messages.at(-1)?.headers?.get("traceparent").includes(trace));
    const manager = await subscriber.jetstreamManager();
    const { last_seq } = (await manager.streams.info(STREAM)).state;
    await until("every message to be acknowledged", async () => {
      const { ack_floor } = await manager.consumers.info(STREAM, `dispatcher-${node.app.installationId}`);
      return ack_floor.stream_seq >= last_seq;
    });
  });

  it("sends a hook nothing that was published by someone else, and goes on", async () => {
    const other = await register(node);
    const receiver = await hookOf(other);
    const head = await node.app.ledger.head();
    for (const position of [String(Number(head) + 1).padStart(head.length, "0"), "nonsense"]) {
      const headers = newHeaders();
      headers.set("Ledger-Position", `${node.app.installationId}/${head}/${position}`);
      const body = JSON.stringify(note("MADE-UP-1", "Made up"));
      await subscriber.jetstream().publish(`im.${other.orgId}.im.note.add`, body, { headers });
    }
    await other.record(note("REAL-1", "Real"));
    expect((await receiver.received(1)).map((call) => call.json().data.content)).toEqual(["Real"]);
  });

  it("delivers in full and in order what travels as a stub", async () => {
    const other = await register(node);
    const receiver = await hookOf(other);
    const sent = [note("BIG-1"), note("BIG-1", "Large", { data: { content: "Large", dump: "x".repeat(200_000) } })];
    await other.record(...sent, note("BIG-1", "Last"));
    const bodies = (await receiver.received(3)).map((call) => call.json());
    expect(bodies.map(({ id }) => id).slice(0, 2)).toEqual(sent.map(({ id }) => id));
    expect(receiver.calls[1]?.body.length).toBeGreaterThan(200_000);
  });
}

if (HAS_NATS) describe("on a real NATS", onRealNats);
else
  process.stderr.write(
    "No nats-server was found: left out the tests of the relay, its outages and the private server.\n",
  );
