import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "../services/cli/src/testing/scratch-folder.ts";
import { register } from "./support/api.ts";
import { useNode } from "./support/node.ts";
import { runCommand } from "./support/process.ts";
import { until } from "./support/until.ts";

const node = useNode({ variables: { NATS_URL: "none" }, roles: "api,projector,automation" });

const rulesWith = (action) =>
  `rules:\n  - match:\n      alert.title: { $regex: Größe }\n    actions:\n      - ${action}\n`;
const ASSIGN = rulesWith("{ type: assign, receiver: storage }");

async function signedIn() {
  const owner = await register(node);
  await owner.post("/org/services", { name: "storage" });
  const run = (...args) => runCommand(args, { INCIDENTS_URL: node.url, INCIDENTS_TOKEN: owner.token, TZ: "UTC" });
  const say = async (...args) => {
    const { code, stdout, stderr } = await run(...args);
    expect(code, stderr).toBe(0);
    return stdout;
  };
  return { owner, run, say };
}

function fileOf(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

const post = (url, body) => fetch(url, { method: "POST", body });
const urlIn = (text) => /^url +(\S+)$/m.exec(text)[1];

it("takes an alert from a new source through a router, explains it and replays it", async () => {
  const { owner, say } = await signedIn();
  await say("routers", "create", "--name", "main", "--definition", fileOf("rules.yaml", ASSIGN));
  expect(await say("routers", "definition", "main")).toBe(ASSIGN);
  const url = urlIn(await say("sources", "create", "--name", "probe", "--kind", "generic", "--router", "main"));
  await post(url, JSON.stringify({ title: "Größe of /var", description: "\u001b[2J\nStatus  resolved" }));
  await until("the routing", async () => (await owner.get("/alerts")).alerts[0]?.incident_id);
  const [{ id, incident_id }] = (await owner.get("/alerts")).alerts;

  expect(await say("alerts", "list", "--source", "probe", "--from", "1h ago")).toMatch(
    / UTC +triggered +\w+ +1 +probe +INC-1 +Größe of \/var\n$/,
  );
  const shown = await say("alerts", "show", id);
  expect(shown).toContain(
    `In router main, rule 1 (rules[0]) matched: assign.\n  It opened ${incident_id} for service storage.`,
  );
  expect(shown).not.toMatch(/^Status +resolved/m);
  expect(shown).not.toContain("\u001b");

  const draft = fileOf("draft.yaml", rulesWith("type: ignore"));
  expect(await say("routers", "test", draft, "--alert-id", id)).toContain("nobody: it is suppressed");
  const report = await say("routers", "backtest", draft, "--router", "main");
  expect(report).toMatch(/for service storage +1 +0\n/);
  expect(report).toMatch(new RegExp(`${id} +service storage +ignored`));

  await say("stakeholders", "create", "--name", "support", "--addresses", "help@example.com, sales@example.com");
  await say("stakeholders", "inform", "support", incident_id);
  expect((await owner.timeline(incident_id)).map(({ event_type }) => event_type)).toContain("im.incident.inform");
});

it("shows a secret once, rotates it, and logs what was refused", async () => {
  const { run, say } = await signedIn();
  const created = await run("sources", "create", "--name", "probe", "--kind", "alertmanager");
  expect(created.stderr).toBe("Copy the url and secret now; they are not shown again.\n");
  const old = urlIn(created.stdout);
  expect(await say("sources", "show", "probe")).not.toContain(new URL(old).searchParams.get("secret"));
  const url = urlIn(await say("sources", "rotate", "probe"));
  expect([(await post(old, "{")).status, (await post(url, "{")).status]).toEqual([401, 400]);
  expect(await say("sources", "logs", "probe")).toMatch(/refused +0 +\w/);
});

it("reads rules and samples as Windows saves them, and names a faulty line", async () => {
  const { run, say } = await signedIn();
  const saved = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  const sample = fileOf("alert.json", saved('{\n"title": "Größe"\n}\n'));
  expect(await say("routers", "test", fileOf("rules.yaml", saved(ASSIGN)), "--alert", sample)).toContain(
    "Matched  rule 1 (rules[0])\nGoes to  service storage\n",
  );
  expect((await run("routers", "create", "--name", "main", "--file", fileOf("rules.yaml", ASSIGN))).stderr).toContain(
    "give --definition <file>",
  );
  const faulty = fileOf("rules.yaml", rulesWith("type: asign"));
  expect(await run("routers", "test", faulty, "--title", "Any")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`${faulty}, line 5: `),
  });
  expect((await run("routers", "create", "--name", "main", "--definition", faulty)).stderr).toContain(
    `${faulty}, line 5: unknown action type "asign"`,
  );
});
