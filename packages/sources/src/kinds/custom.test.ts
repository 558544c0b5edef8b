import { expect, test } from "vitest";
import { openSource } from "../open.ts";
import { inSns, read } from "../testing/samples.ts";

const custom = (definition: string) => ({ kind: "custom", definition });

const PROBE = `\uFEFF---
preprocess:
  # none yet
rules:
  - match:
      log.data.phase: bad
      log.data.level: { $gte: 3 }
    actions:
      - type: create
        thirdparty_id: "{{log.data.ref}}"
        title: "{{log.data.hosts.[0].name}} <is> failing"
        description: "{{log.data.notes.why}}"
        urgency: "{{log.data.urgency}}"
        tags: "probe, {{log.data.zone}}"
        dedup_keys: "a,{{log.data.zone}}"
        meta: { level: "{{log.data.level}}", fixed: [1] }
        additional_data:
          - { format: link, label: Graph, value: "https://graphs.example/{{log.data.ref}}" }
        incident: true
        incident_severity: SEV-2
        incident_message: "Zone {{log.data.zone}}"
  - match: { log.data.phase: seen }
    actions: [{ type: acknowledge, thirdparty_id: "{{log.data.ref}}" }]
  - match: { log.data.phase: good }
    actions: [{ type: resolve, thirdparty_id: "{{log.data.ref}}" }]
default:
  actions:
    - type: ignore
      reason: "Phase {{log.data.phase}}"
`.replaceAll("\n", "\r\n");

test("every field of an action is filled from the body and the query", () => {
  const body = `{"phase":"bad","level":3,"ref":9007199254740993,"urgency":"low","hosts":[{"name":"R&D"}],"notes":{"why":"Heat"}}`;
  expect(read(custom(PROBE), body, { params: { zone: "z1" } }).reports[0]?.content).toEqual({
    external_id: "9007199254740993",
    title: "R&D <is> failing",
    description: "Heat",
    urgency: "low",
    tags: ["probe", "z1"],
    labels: {},
    external_url: null,
    dedup_keys: ["a", "z1"],
    meta: { level: "3", fixed: [1] },
    additional_data: [{ format: "link", label: "Graph", value: "https://graphs.example/9007199254740993" }],
    severity: "SEV-2",
    banner: "Zone z1",
  });
});

test("other rules acknowledge and resolve, and the default ignores", () => {
  const send = (body: unknown) => read(custom(PROBE), body);
  expect(send({ phase: "seen", ref: 0 }).reports).toMatchObject([
    { action: "acknowledge", content: { external_id: "0" } },
  ]);
  expect(send("phase=good&ref=0").reports).toMatchObject([{ action: "resolve", content: { external_id: "0" } }]);
  expect(send({ phase: "odd" })).toEqual({ reports: [], ignored: "Phase odd" });
  expect(() => send({ phase: "good" })).toThrow("thirdparty_id came out empty");
  expect(() => send('{"phase":')).toThrow("not valid JSON");
});

const creating = (match: object, title: string, preprocess: string[] = [], more: object = {}) =>
  custom(
    JSON.stringify({
      preprocess: preprocess.map((type) => ({ type })),
      rules: [{ match, actions: [{ type: "create", thirdparty_id: 1, title, ...more }] }],
    }),
  );

test("parse_sns opens the message and keeps the envelope", () => {
  const match = { "log.data.Type": "Notification", "log.data.Message.NewStateValue": "ALARM" };
  const source = creating(match, "{{sanitize log.data.Subject}}: {{log.data.Message.AlarmName}}", ["parse_sns"]);
  const send = (NewStateValue: string) =>
    read(source, inSns({ NewStateValue, AlarmName: "dlq" }, { Subject: "Alarm" }));
  expect(send("ALARM").reports[0]?.content.title).toBe("Alarm: dlq");
  expect(send("OK").ignored).toBe("No rule matches");
});

test("parse_json opens a body, or its fields, that hold JSON as text", () => {
  const source = creating({ "log.data.event.n": 1 }, "Found", ["parse_json"]);
  for (const body of [{ event: '{"n":1}' }, JSON.stringify('{"event":{"n":1}}'), "event=%7B%22n%22%3A1%7D"])
    expect(read(source, body).reports).toHaveLength(1);
});

test("rules and templates see the whole request", () => {
  const match = { always: true, "log.headers.X-TOOL": "cron", "log.body": { $regex: "^FAIL" } };
  const title = "{{log.method}} {{log.url}} {{log.remote_ip}} {{log.params.job}} {{log.headers.X-Tool}} {{log.body}}";
  const more = { headers: { "x-tool": "cron" }, params: { job: "dump" } };
  expect(read(creating(match, title), "FAIL now", more).reports[0]?.content.title).toBe(
    "POST /in 127.0.0.1 dump cron FAIL now",
  );
});

test("a severity needs incident not to be false", () => {
  const source = creating({ always: true }, "a", [], { incident: "{{log.data.big}}", incident_severity: "SEV-1" });
  const severities = [true, false].map((big) => read(source, { big }).reports[0]?.content.severity);
  expect(severities).toEqual(["SEV-1", undefined]);
});

test.each([
  ["type: create", "type: page", /^line 9: unknown action type "page"/],
  ["title:", "name:", /^line \d+: .*(title|name)/],
  ["{{log.data.notes.why}}", "{{#if a}}", /^line 12: description .*not valid/],
  ["SEV-2", "SEV-9", /^line 20: incident_severity/],
  ["# none yet", "- type: parse_xml", /^line 3: /],
  ["type: ignore", "type: drop", /^line 28: unknown action type/],
])("%s as %s is refused with its line", (right, wrong, message) => {
  expect(() => openSource(custom(PROBE.replace(right, wrong)))).toThrow(message);
});

test("only a custom source has a definition, and it must", () => {
  expect(() => openSource({ kind: "custom" })).toThrow("definition is required");
  expect(() => openSource({ kind: "generic", definition: PROBE })).toThrow("definition is only for");
});

test("rules that take too much work leave the alert to the default, and are named if that makes none", () => {
  const rules = [{ match: { "log.data.text": { $regex: "x{999}y{990}" } }, actions: [{ type: "ignore" }] }];
  const withDefault = (action) => custom(JSON.stringify({ rules, default: { actions: [action] } }));
  const body = JSON.stringify({ text: "a".repeat(60_000) });
  const { reports } = read(withDefault({ type: "create", thirdparty_id: "one", title: "Kept" }), body);
  expect(reports.map(({ content }) => content.title)).toEqual(["Kept"]);
  expect(() => read(withDefault({ type: "ignore" }), body)).toThrow("too much work");
});
