import { generateKeyPairSync, randomUUID, sign } from "node:crypto";
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { addSource, alertsInWords, alertsOf, statusOfIncident } from "./support/alerts.ts";
import { usePaging } from "./support/paging.ts";
import { type Receiver, startReceiver } from "./support/receiver.ts";

const newKeys = () => generateKeyPairSync("rsa", { modulusLength: 2048 });
const [amazon, forger] = [newKeys(), newKeys()];
const pemOf = ({ publicKey }: typeof amazon) => publicKey.export({ type: "spki", format: "pem" });

// Stand-ins: one for SNS, which serves a bare public key as its certificate, and one for any other host.
let sns: Receiver;
let elsewhere: Receiver;
beforeAll(async () => {
  sns = await startReceiver(({ url }) => (url.includes("down") ? 500 : [200, {}, pemOf(amazon)]));
  elsewhere = await startReceiver(() => [200, {}, pemOf(forger)]);
});
beforeEach(() => void sns.calls.splice(0));
afterAll(() => Promise.all([sns.stop(), elsewhere.stop()]));
const { organisation, person, settle, expectPages } = usePaging(() => ({ SNS_ENDPOINT: sns.url }));

const TopicArn = "arn:aws:sns:eu-north-1:000000000000:alerts";
const queue = { version: 1, status: "triggered", summary: "Queue is long", external_id: "queue" };
const common = () => ({ MessageId: randomUUID(), Timestamp: "2031-05-04T02:10:00.000Z", TopicArn });
const notification = (message: unknown) => ({ Type: "Notification", Message: JSON.stringify(message), ...common() });
const confirmation = (SubscribeURL: unknown) => ({
  Type: "SubscriptionConfirmation",
  Message: "Confirm",
  Token: "t1",
  SubscribeURL,
  ...common(),
});

function signed(envelope: Record<string, unknown>, version = "2", keys = amazon) {
  const text = Object.keys(envelope)
    .sort()
    .map((name) => `${name}\n${envelope[name]}\n`)
    .join("");
  const Signature = sign(version === "1" ? "sha1" : "sha256", Buffer.from(text), keys.privateKey).toString("base64");
  return { ...envelope, Signature, SignatureVersion: version, SigningCertURL: `${sns.url}/signing.pem` };
}

async function setUp(fields: object = {}, kind = "aws-sns") {
  const owner = await organisation();
  return { owner, source: await addSource(owner, kind, fields) };
}

it("opens an incident from an envelope, for the service that it names, and resolves it from a raw delivery", async () => {
  const { owner, source } = await setUp({}, "aws_sns_webhooks");
  const levels = [{ targets: [{ type: "user", id: (await person(owner, "ana")).id }], timeout: "5m" }];
  const policy = await owner.post("/escalation-policies", { name: "Queues", levels });
  const service = await owner.post("/org/services", { name: "Broker", escalation_policy_id: policy.id });
  await source.post(notification({ ...queue, service_ids: [randomUUID(), service.id] }));
  await expectPages(["ana INC-1"]);
  await source.send({ ...queue, status: "resolved" }, { "x-amz-sns-rawdelivery": "true" });
  await settle();
  expect(await statusOfIncident(owner)).toBe("resolved");
});

it("answers 200 to what it cannot read, so that it is not sent again, and logs why", async () => {
  const { owner, source } = await setUp();
  for (const body of [notification({ ...queue, external_id: null }), notification("Hello"), "{broken"])
    expect(await source.send(body)).toMatchObject({ status: 200, body: { outcome: "ignored" } });
  expect((await source.logs()).map(({ error }) => error)).toEqual(
    ["JSON", "Message", "external_id"].map((word) => expect.stringContaining(word)),
  );
  expect(await alertsOf(owner)).toEqual([]);
});

it.each(["aws-sns", "cloudwatch"])("confirms a subscription of %s at SNS, and at no other host", async (kind) => {
  const { source } = await setUp({}, kind);
  const urls = [
    `${sns.url}/?Action=ConfirmSubscription&Token=t1`,
    `${elsewhere.url}/`,
    { toString: 1 },
    `${sns.url}/down`,
  ];
  const statuses = [];
  for (const url of urls) statuses.push((await source.send(confirmation(url))).status);
  expect(statuses).toEqual([200, 200, 200, 503]);
  expect(sns.calls.map(({ url }) => url)).toEqual(["/?Action=ConfirmSubscription&Token=t1", "/down"]);
  expect(elsewhere.calls).toEqual([]);
  expect((await source.logs()).map(({ outcome }) => outcome)).toEqual(["refused", "refused", "refused", "ignored"]);
});

it("with verify_signature takes both versions of a signature, and nothing unsigned, changed or forged", async () => {
  const { owner, source } = await setUp({ verify_signature: true });
  const message = notification(queue);
  const refused = [
    queue,
    message,
    confirmation(`${sns.url}/confirm`),
    { ...signed(message), Message: JSON.stringify({ ...queue, summary: "Changed" }) },
    signed(message, "2", forger),
    { ...signed(message, "2", forger), SigningCertURL: `${elsewhere.url}/signing.pem` },
    { ...signed(message), SigningCertURL: { toString: 1 } },
    { ...signed(message), SignatureVersion: { toString: 1 } },
  ];
  for (const body of refused) expect((await source.send(body)).status, JSON.stringify(body)).toBe(401);
  await source.post(
    signed(message, "1"),
    signed({ ...message, Subject: source.url }),
    signed(confirmation(`${sns.url}/confirm`)),
  );
  await expectPages(["owner INC-1"]);
  expect(await alertsInWords(owner)).toEqual(["Queue is long: triggered x2 in INC-1"]);
  expect([sns.calls.map(({ url }) => url), elsewhere.calls]).toEqual([["/signing.pem", "/confirm"], []]);
});

it("takes only ARNs as topic_arns", async () => {
  const { owner } = await setUp({ topic_arns: ["arn:aws-us-gov:sns:us-gov-west-1:123456789012:a_b-c.fifo"] });
  for (const arn of ["alarms", "arn:aws:sqs:eu-west-1:123456789012:alarms", `${TopicArn}:a-subscription`]) {
    const { body } = await owner.send("POST", "/alert-sources", { name: "More", kind: "aws-sns", topic_arns: [arn] });
    expect(body.error.message, arn).toContain("must be a topic's ARN");
  }
});

it("with topic_arns takes those topics alone", async () => {
  const { source } = await setUp({ topic_arns: [TopicArn] });
  const other = { TopicArn: `${TopicArn}-2` };
  for (const body of [{ ...notification(queue), ...other }, { ...confirmation(sns.url), ...other }, queue])
    expect((await source.send(body)).status).toBe(403);
  expect(sns.calls).toEqual([]);
  await source.post(notification(queue));
  expect((await source.send(queue, { "x-amz-sns-topic-arn": TopicArn })).status).toBe(200);
  await expectPages(["owner INC-1"]);
});
