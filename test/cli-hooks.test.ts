import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../services/cli/src/testing/scratch-folder.ts";
import { register } from "./support/api.ts";
import { useNode } from "./support/node.ts";
import { COMMAND, runCommand } from "./support/process.ts";
import { startReceiver } from "./support/receiver.ts";
import { freePort } from "./support/settings.ts";
import { until } from "./support/until.ts";

const node = useNode({ variables: { OUTBOUND_ALLOW: "127.0.0.0/8", NATS_URL: "none" } });

async function signedIn(url, ...options) {
  const owner = await register(node);
  const run = (...args) =>
    runCommand(["hooks", ...args], { INCIDENTS_URL: node.url, INCIDENTS_TOKEN: owner.session.access_token });
  const json = async (...args) => JSON.parse((await run(...args, "--output", "json")).stdout);
  const hook = await json("create", "--name", "tickets", "--handler", "webhook", "--url", url, ...options);
  return { owner, run, json, hook };
}

it("prints verified deliveries harmlessly, and refuses the others", async () => {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/in`;
  const template = join(scratchFolder(), "body.hbs");
  writeFileSync(template, "\ufeff\u001b[2J{{incident.title}}\r\n");
  const { run, hook } = await signedIn(url, "--template", template, "--set", "config.content_type=text/plain");
  const listener = spawn(process.execPath, [COMMAND, "hooks", "listen", "--secret", hook.secret, "--port", `${port}`], {
    env: {},
  });
  onTestFinished(() => void listener.kill());
  let [printed, remarks] = ["", ""];
  listener.stdout.on("data", (chunk) => (printed += chunk));
  listener.stderr.on("data", (chunk) => (remarks += chunk));
  await until("the listener", () => remarks.includes("Listening"));

  expect((await fetch(url, { method: "POST", body: Buffer.alloc(9 * 2 ** 20) })).status).toBe(413);
  await run("rotate-secret", "tickets", "--grace", "1h");
  expect(await run("test", "tickets")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("succeeded with 204"),
  });
  expect((await run("rotate-secret", "tickets")).stdout).toMatch(/^whsec_\S+\n$/);
  expect(await run("test", "tickets")).toMatchObject({ code: 1, stdout: expect.stringContaining("failed with 401") });
  await until("the remark", () => remarks.includes("Refused POST /in: its signature does not match"));
  expect(printed).toMatch(/^\S+ {2}POST \/in {2}\S+\n {2}\\u001b\[2JThis is a test\n$/);
});

it("brings back a hook that was disabled, and sends what it missed", async () => {
  const receiver = await startReceiver((_, index) => (index === 0 ? 410 : 200));
  onTestFinished(() => receiver.stop());
  const auth = 'config.auth={"type":"bearer","token":"t0ken"}';
  const { owner, run, json, hook } = await signedIn(receiver.url, "--events", "incident.created", "--set", auth);
  await owner.post("/incidents", { title: "Checkout is down" });
  await until("the hook to be disabled", async () => !(await owner.get(`/hooks/${hook.id}`)).enabled);
  const [failed] = (await json("deliveries", hook.id, "--status", "failed")).deliveries;

  await run("update", "tickets", "--url", `${receiver.url}/new`);
  expect((await run("enable", hook.id)).stdout).toBe("Hook tickets is enabled.\n");
  await run("retry", "tickets", failed.id);
  const [, again] = await receiver.received(2);
  expect(again).toMatchObject({ url: "/new", headers: { "webhook-id": failed.id, authorization: "Bearer t0ken" } });
  expect((await run("delivery", "tickets", failed.id)).stdout).toMatch(/Attempts\n.*\nBody\n {2}\{/s);
  expect((await run("replay", "tickets", "--from", "2000-01-01")).stdout).toBe("Queued 1 event.\n");
  await receiver.received(3);
  expect(await json("disable", "tickets")).toMatchObject({ enabled: false });
  expect(await json("update", "tickets", "--handler", "slack", "--url", receiver.url)).toMatchObject({
    handler: "slack",
  });
});
