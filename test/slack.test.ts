import { expect, it } from "vitest";
import { mayReplyTo } from "../packages/app/src/slack/reply.ts";
import { event, invite } from "./support/api.ts";
import { startReceiver } from "./support/receiver.ts";
import { useSyncs } from "./support/synced.ts";
import { startSlack } from "./support/syncs/slack.ts";
import { liveParts } from "./support/syncs/slack-blocks.ts";
import { until } from "./support/until.ts";

const SECRET = "tangerine";
const { node, settle, pass, integrate } = useSyncs();

async function workspace(fields?: object) {
  const sync = await integrate(startSlack, fields);
  const there = sync.there as Awaited<ReturnType<typeof startSlack>>;
  const person = there.person(sync.api.owner.email);
  /** Posts the newest webhook, and gives the body of each answer. */
  async function answers(times = 1) {
    const webhook = there.takeWebhooks().at(-1) ?? expect.unreachable();
    const bodies = [];
    while (bodies.length < times)
      bodies.push(
        await (await fetch(`${node.url}/webhooks/integrations/${sync.id}`, { method: "POST", ...webhook() })).json(),
      );
    return bodies;
  }
  async function ask(text: string, who = person, times = 1) {
    who.command(text);
    const reply = (await answers(times)).at(-1);
    expect(reply.response_type).toBe("ephemeral");
    return JSON.stringify(reply.blocks);
  }
  return { ...sync, there, person, answers, ask };
}

it("answers Slack's check of the address, and tests the connection without posting", async () => {
  const { api, at, there, answers } = await workspace();
  there.queueJson({ type: "url_verification", challenge: "abc" });
  expect(await answers()).toEqual([{ challenge: "abc" }]);
  expect(await api.post(`${at}/test`)).toMatchObject({ status: "succeeded" });
  await api.patch(at, { config: { ...there.config, channel: "C0OTHER" } });
  expect(await api.post(`${at}/test`)).toMatchObject({ error: expect.stringContaining("channel_not_found") });
  expect(there.messages).toEqual([]);
});

it("makes no mention or link of users' text, and offers only the buttons that apply", async () => {
  const { api, there, declare } = await workspace();
  const text = "<!channel> @here <@U100> <https://evil.example|log in> https://evil.example";
  const incident = await declare({ title: text, description: text });
  await api.post(`/incidents/${incident}/comment`, { content: text });
  const buttons = async (verb?: string) => {
    if (verb) await api.post(`/incidents/${incident}/${verb}`);
    await settle();
    return JSON.stringify(there.messages[0]).match(/(?<="action_id":")\w+/g);
  };
  expect(await buttons()).toEqual(["acknowledge", "resolve"]);
  expect(there.messages.map(liveParts)).toEqual([[(await api.get(`/incidents/${incident}`)).url], []]);
  expect(await buttons("acknowledge")).toEqual(["resolve"]);
  expect(await buttons("resolve")).toBeNull();
});

it("takes in replies, also without their webhooks, and pins", async () => {
  const { there, person, declare, ticket, deliver, count } = await workspace();
  const incident = await declare();
  await settle();
  const reply = person.say("Disk < 5% & falling", ticket().id);
  there.takeWebhooks();
  await pass(16, 16);
  expect(await count(incident, "Disk < 5% & falling")).toBe(1);
  person.pin(reply);
  person.pin(person.say(`The graph for ${incident}`));
  person.pin(person.say("Lunch menu"));
  await deliver(there.takeWebhooks().flatMap((webhook) => [webhook, webhook]));
  expect(await count(incident, "Pinned in Slack")).toBe(2);
});

it("runs each command once, though it arrives twice", async () => {
  const { api, id, person, ask, count } = await workspace();
  expect(await ask("declare Search <is> slow\nSince noon", person, 2)).toContain("Search &lt;is&gt; slow");
  expect((await api.get("/incidents")).incidents).toMatchObject([
    { title: "Search <is> slow", description: "Since noon" },
  ]);
  expect(await ask("note 1 Rolling back", person, 2)).toContain("on the timeline");
  expect(await count("INC-1", "Rolling back")).toBe(1);
  expect(await ask("ACK inc-1")).toContain("(acknowledged)");
  expect(await count("INC-1", id)).toBeGreaterThan(0);
  expect(await ask("show INC-1")).toContain("Since noon");
  expect(await ask("list")).toContain("INC-1");
  expect(await ask("resolve INC-1")).toContain("(resolved)");
  expect(await ask("list")).toContain("No incident is open");
  expect(await ask("oncall")).toContain("no schedule");
  expect(await ask("link")).toContain(api.owner.email);
  for (const text of ["", "resolve", "resolve it now", "dance"]) expect(await ask(text)).toContain("/incident declare");
  for (const text of ["show INC-9", "ack <!here>", "note ../x hello"]) expect(await ask(text)).toContain("no incident");
});

it("does not acknowledge again for a press that is sent again", async () => {
  const { api, there, person, declare, ticket, deliver, statusOf } = await workspace();
  const incident = await declare();
  await settle();
  person.acknowledge(ticket().id);
  const press = there.takeWebhooks().slice(-1);
  await deliver(press);
  expect(there.replies).toMatchObject([{ response_type: "ephemeral", replace_original: false }]);
  await api.post(`/incidents/${incident}/unacknowledge`);
  await deliver(press);
  expect(await statusOf(incident)).toBe("triggered");
});

it("links only a confirmed address of its own workspace, and gives no more than the member's rights", async () => {
  const { api, there, declare, ask, statusOf } = await workspace();
  const incident = await declare();
  expect(await ask("ack 1", there.person("stranger@example.org"))).toMatch(/not linked.*invite it/);
  const honest = { team_id: "T0HOME", is_email_confirmed: true, deleted: false, is_bot: false };
  for (const flaw of [{ team_id: "T0OTHER" }, { is_email_confirmed: false }, { deleted: true }, { is_bot: true }])
    expect(await ask("ack 1", there.person(api.owner.email, { ...honest, ...flaw }))).toContain("not linked");
  const viewer = there.person((await invite(api.owner, "viewer")).email);
  for (const text of ["ack 1", "resolve 1", "note 1 Hello", "declare Down"])
    expect(await ask(text, viewer)).toContain("needs the scope");
  expect(await ask("show 1", viewer)).toContain("Checkout is down");
  expect(await statusOf(incident)).toBe("triggered");
});

it("gives a note the integration's class", async () => {
  const { api, at, declare, ask } = await workspace();
  await api.patch(at, { data_class: "pii" });
  const incident = await declare();
  await ask("note 1 Called the customer");
  expect(await api.timeline(incident)).toContainEqual(
    expect.objectContaining({ content: "Called the customer", data_class: "pii" }),
  );
});

it("tells only what both the user and the integration are cleared for", async () => {
  const { api, at, there, ask, statusOf } = await workspace();
  await api.owner.post("/incidents", { title: SECRET, private: true });
  await api.record(
    event("im.incident.declare", "INC-2", { data: { title: SECRET }, imvisibility: "restricted" }),
    event("im.incident.declare", "INC-3", { data: { title: "Ward", description: SECRET }, imdataclass: "phi" }),
  );
  const told = async (who?: ReturnType<typeof there.person>) => {
    const replies = [];
    for (const text of ["show 1", "show 2", "show 3", "list"]) replies.push((await ask(text, who)).includes(SECRET));
    return replies;
  };
  expect(await told()).toEqual([false, false, false, false]);
  for (const text of ["ack 1", "resolve 1", "note 1 Hello"]) expect(await ask(text)).toContain("no incident");
  expect(await statusOf("INC-1")).toBe("triggered");
  await api.patch(at, { clearance: ["incidents.globalAccess", "restricted_access", "phi_access"] });
  expect(await told()).toEqual([true, true, true, true]);
  expect(await told(there.person((await invite(api.owner, "member")).email))).toEqual([false, false, false, false]);
});

it("answers a slow command at once, and gives its result later", async () => {
  const { there, ask } = await workspace();
  let release = () => {};
  const after = new Promise<void>((resolve) => (release = resolve));
  there.fate = () => ({ after });
  expect(await ask("declare Down")).toContain("Working on it");
  release();
  await until("the reply", () => there.replies.length > 0);
  expect(there.replies[0].text).toContain("Declared");
});

it("replies only to Slack's host or base_url's", async () => {
  const { there, person, declare, answers, statusOf } = await workspace();
  const elsewhere = await startReceiver();
  const incident = await declare();
  await settle();
  person.press(there.messages[0], "acknowledge", elsewhere.url);
  await answers();
  await elsewhere.stop();
  expect([await statusOf(incident), elsewhere.calls]).toEqual(["acknowledged", []]);
  const urls = [
    "https://hooks.slack.com/actions/1",
    "http://hooks.slack.com/",
    "https://hooks.slack.com.example.org/",
    "x",
  ];
  expect(urls.map((url) => mayReplyTo(there.config, url))).toEqual([true, false, false, false]);
});
