import { readFile } from "node:fs/promises";
import { expect, it, onTestFinished } from "vitest";
import { addSource } from "../support/alerts.ts";
import { event, invite, note, register } from "../support/api.ts";
import { expectAccessible, review, screenshot, useBrowser } from "../support/browser.ts";
import { button, chooseFromMenu, confirm, field } from "../support/locators.ts";
import { useNode } from "../support/node.ts";
import { startReceiver } from "../support/receiver.ts";

const node = useNode({ roles: "api,projector,dispatcher,automation", variables: { OUTBOUND_ALLOW: "127.0.0.1" } });
const browser = useBrowser(node);
const MINUTE_MS = 60_000;

const status = (page, text) => page.getByRole("status", { name: "Status" }).getByText(text, { exact: true }).waitFor();
const timeline = (page) => page.getByRole("list", { name: "Timeline" });
const ago = (minutes) => new Date(node.clock.now().getTime() - minutes * MINUTE_MS).toISOString();

async function reviewInBothThemes(page, name) {
  await screenshot(page, name, { fullPage: false });
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await review(page, `${name}-dark`);
  await page.emulateMedia({ colorScheme: "light" });
}

async function givePager(user) {
  const pager = await startReceiver();
  onTestFinished(() => pager.stop());
  await user.post("/users/me/contacts", { type: "webhook", address: pager.url });
}

/** INC-1, which began 42 minutes ago and has been worked on since. */
async function outage() {
  const owner = await register(node, { name: "Payments on-call", org_name: "Example Shop" });
  const team = await owner.post("/org/teams", { name: "Payments" });
  const service = await owner.post("/org/services", { name: "Checkout", team_id: team.id });
  const deploy = { summary: "Deployed checkout 4.12.0", service_id: service.id };
  await owner.record(event("im.pulse.create", null, { time: ago(51), imactor: "Deploy pipeline", data: deploy }));
  const at = (minutes, type, data) => event(type, "INC-1", { time: ago(minutes), data });
  const history = [
    at(42, "im.incident.declare", {
      title: "Card payments are failing at checkout",
      description: "About one in five card payments in Europe times out. Wallets and invoices are not affected.",
      severity: "SEV-2",
      urgency: "silent",
      service_id: service.id,
      team_id: team.id,
      tags: ["payments", "eu-west"],
    }),
    at(39, "im.incident.acknowledge", { assignee_id: owner.id }),
    at(31, "im.note.add", { content: "The connection pool is exhausted on every pod. It began with 4.12.0." }),
    at(24, "im.incident.update", { severity: "SEV-1", urgency: "critical" }),
    at(15, "im.status_update.post", {
      body: "The last deploy halved the connection pool. We are rolling it back.",
      visibility: "internal",
      status_change: "identified",
    }),
    at(4, "im.incident.mitigate", { note: "Rolled back to 4.11.3. Errors are under 1% and falling." }),
  ];
  await owner.record(...history);
  return owner;
}

it("acknowledges with one tap on a phone's first screen, and resolves", async () => {
  const owner = await register(node, { name: "Storage on-call" });
  await givePager(owner);
  const description = "Writes to the orders database will fail in about 20 minutes. ".repeat(30);
  await (await addSource(owner)).post({ title: "Disk is 97% full on db-primary", description });
  await expect.poll(async () => (await owner.send("GET", "/incidents/INC-1")).status, { timeout: 15_000 }).toBe(200);
  const page = await browser.open(owner, "/incidents/INC-1", { device: "phone" });
  await page.getByText("Nobody has acknowledged yet").waitFor();
  const { y, height } = await button(page, "Acknowledge").boundingBox();
  expect(y + height).toBeLessThan(page.viewportSize().height * 0.7);
  await reviewInBothThemes(page, "incident-phone");

  await button(page, "Acknowledge").tap();
  await status(page, "Acknowledged");
  await button(page, "Resolve").tap();
  await confirm(page, "Resolve");
  await status(page, "Resolved");
  expect(await owner.get("/incidents/INC-1")).toMatchObject({ status: "resolved", assignee_id: owner.id });
  await page.getByRole("link", { name: "Details" }).tap();
  await page.getByRole("link", { name: "Disk is 97% full on db-primary" }).waitFor();
  await review(page, "incident-details-phone");
});

it("escalates, snoozes and hands off from a phone, and says when a page did not get through", async () => {
  const owner = await register(node, { name: "First line" });
  const [second, third] = [await invite(owner, "member"), await invite(owner, "member")];
  const nameOf = async ({ id }) => (await owner.get("/users")).users.find((user) => user.id === id).name;
  for (const user of [owner, second]) await givePager(user);
  const levels = [owner, second].map(({ id }) => ({ targets: [{ type: "user", id }] }));
  const policy = await owner.post("/escalation-policies", { name: "Two lines", levels });
  const service = await owner.post("/org/services", { name: "Orders", escalation_policy_id: policy.id });
  await owner.post("/incidents", { title: "Orders are stuck", service_id: service.id });
  const page = await browser.open(owner, "/incidents/INC-1", { device: "phone" });
  const notice = (text) => page.locator(".notice").filter({ hasText: text });
  const move = (label) => chooseFromMenu(button(page, "Actions"), label);
  await notice("Paged First line").waitFor();

  await move("Escalate");
  expect(await page.locator("textarea:focus").count(), "no keyboard covers the button").toBe(0);
  await confirm(page, "Escalate");
  await notice(`Paged ${await nameOf(second)}`).waitFor();

  await move("Snooze");
  const toast = await page.locator(".toasts").boundingBox();
  expect(toast.y + toast.height).toBeLessThan((await page.getByRole("dialog").boundingBox()).y);
  await confirm(page, "Snooze");
  await notice("Snoozed until").waitFor();
  // Acknowledging ends that snooze, but one that is made afterwards holds.
  await button(page, "Acknowledge").tap();
  await status(page, "Acknowledged");
  await notice("Snoozed until").waitFor({ state: "detached" });
  await move("Snooze");
  await confirm(page, "Snooze");
  await notice("Snoozed until").waitFor();

  await move("Hand off");
  await field(page, "To").selectOption(third.id);
  await confirm(page, "Hand off");
  await notice(`Could not page ${await nameOf(third)}`)
    .getByText("SMTP_URL is not set")
    .waitFor();
  expect(await notice("Paged").count()).toBe(0);
  expect(await owner.get("/incidents/INC-1")).toMatchObject({ status: "triggered", assignee_id: third.id });
  await review(page, "incident-unreached-phone");
});

it("erases one note and then the rest, and explains when nothing can be erased", async () => {
  const owner = await register(node);
  await owner.post("/incidents", { title: "Refunds are stuck", urgency: "silent" });
  const page = await browser.open(owner, "/incidents/INC-1", { refusals: [409] });
  await chooseFromMenu(button(page, "Actions"), "Erase classified data");
  await field(page, "Reason").fill("The buyers asked");
  await button(page, "Erase for good").click();
  await page.getByText("Nothing was erased").waitFor();
  await button(page, "Cancel").click();

  for (const content of ["first@example.org", "second@example.org"])
    await owner.post("/incidents/INC-1/comment", { content, data_class: "pii" });
  const row = (text) => timeline(page).getByRole("listitem").filter({ hasText: text });
  await row("second@example.org").waitFor();
  for (const [opener, item, gone] of [
    [row("first@example.org").getByRole("button"), "Erase data", "first@example.org"],
    [button(page, "Actions"), "Erase classified data", "second@example.org"],
  ]) {
    await row(gone).waitFor();
    await chooseFromMenu(opener, item);
    await field(page, "Reason").fill("The buyer asked");
    await confirm(page, "Erase for good");
    await row(gone).waitFor({ state: "detached" });
    expect(JSON.stringify(await owner.get("/incidents/INC-1/timeline"))).not.toContain(gone);
  }
});

it("lists incidents live, keeps filters in the address, acts on several, and shows markup as text", async () => {
  const owner = await outage();
  const page = await browser.open(owner);
  await page.getByRole("link", { name: "Card payments are failing" }).waitFor();
  await owner.post("/incidents", { title: "Search results are stale", severity: "SEV-3" });
  await owner.post("/incidents", { title: "Search indexer is restarting", severity: "SEV-4" });
  await page.getByLabel("Select INC-2").check();
  await page.getByLabel("Select INC-3").check();
  await reviewInBothThemes(page, "incident-list");
  await page.setViewportSize({ width: 390, height: 844 });
  await review(page, "incident-list-phone");
  await page.setViewportSize({ width: 1280, height: 800 });
  await button(page, "Acknowledge").click();
  await page.getByText("2 incidents acknowledged").waitFor();
  expect((await owner.get("/incidents?status=acknowledged")).incidents).toHaveLength(2);

  await page.getByLabel("Search incidents").fill("indexer");
  await page.waitForURL("**/?q=indexer");
  await page.reload();
  await page.getByText("1 incident", { exact: true }).waitFor();

  const title = '<img src=x onerror="alert(1)"> & <b>bold</b>';
  await button(page, "Declare incident").click();
  await page.getByLabel("Title").fill(title);
  await review(page, "incident-declare");
  await button(page, "Declare").click();
  await page.getByRole("heading", { level: 1, name: title }).waitFor();
  await timeline(page).getByText(title).waitFor();
  expect(await page.locator("main img, main b").count()).toBe(0);
});

it("shows the incident as it stood, verifies its chain, and exports it", async () => {
  const page = await browser.open(await outage(), "/incidents/INC-1", { viewport: { width: 1360, height: 940 } });
  await page.getByText("The chain verifies").waitFor();
  await page.getByText("Deployed checkout 4.12.0").waitFor();
  await timeline(page).getByText("Rolled back to 4.11.3").waitFor();
  await reviewInBothThemes(page, "incident");

  await page.getByRole("slider").press("Home");
  await status(page, "Triggered");
  await page.getByText("1 event in all").waitFor();
  expect(await button(page, "Acknowledge").count()).toBe(0);
  await page.getByRole("slider").fill("170");
  await status(page, "Acknowledged");
  await page.locator("header").getByText("SEV-2").waitFor();
  await review(page, "incident-past");
  await button(page, "Back to now").click();
  await status(page, "Mitigated");

  await chooseFromMenu(button(page, "Actions"), "Export timeline");
  const [download] = await Promise.all([page.waitForEvent("download"), confirm(page, "Download")]);
  expect(await readFile(await download.path(), "utf8")).toContain("connection pool is exhausted");
});

it("hears events live, keeps a note through a token refresh, and amends, retracts and edits", async () => {
  const owner = await outage();
  const page = await browser.open(owner, "/incidents/INC-1");
  await page.getByLabel("Note or update").fill("Watching the eror rate");
  await owner.record(note("INC-1", "Sent through the API"));
  await timeline(page).getByText("Sent through the API").waitFor();

  await button(page, "Edit details").click();
  await page.getByLabel("Title").fill("Card payments were failing");
  await owner.patch("/incidents/INC-1", { tags: ["rollback"] });
  await screenshot(page, "incident-edit", { fullPage: false });
  await confirm(page, "Save");
  expect(await owner.get("/incidents/INC-1")).toMatchObject({
    title: "Card payments were failing",
    tags: ["rollback"],
  });

  const refreshed = page.waitForResponse((response) => response.url().endsWith("/auth/refresh") && response.ok());
  node.clock.advance(120 * MINUTE_MS);
  await button(page, "Verify again").click();
  await refreshed;
  expect(await page.getByLabel("Note or update").inputValue()).toBe("Watching the eror rate");
  await page.getByLabel("Note or update").press("Control+Enter");
  const row = (text) => timeline(page).getByRole("listitem").filter({ hasText: text });
  await chooseFromMenu(row("Watching the eror rate").getByRole("button"), "Amend");
  await page.getByLabel("Text", { exact: true }).fill("Watching the error rate");
  await confirm(page, "Amend");
  await chooseFromMenu(row("Watching the error rate").getByRole("button"), "Retract");
  await confirm(page, "Retract");
  await timeline(page).getByText("Retracted", { exact: true }).waitFor();
  expect(await row("Watching the").count()).toBe(0);
});

it("writes and publishes a retrospective with an action item", async () => {
  const owner = await outage();
  const page = await browser.open(owner, "/incidents/INC-1/retrospective");
  await button(page, "Draft the retrospective").click();
  await button(page, "Edit root cause").click();
  await page.getByRole("textbox", { name: "Root cause" }).fill("A new default halved the connection pool.");
  await button(page, "Save").click();
  await button(page, "Edit root cause").waitFor();
  await button(page, "Add item").click();
  await page.getByLabel("What needs doing").fill("Alert on pool use");
  await confirm(page, "Save");
  await page.getByRole("checkbox", { name: "Alert on pool use" }).click();
  await page.getByText("Done", { exact: true }).waitFor();
  await button(page, "Publish").click();
  await confirm(page, "Publish");
  await review(page, "retrospective");
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ colorScheme: "dark" });
  await review(page, "retrospective-phone-dark");
  expect(await owner.get("/incidents/INC-1/retrospective")).toMatchObject({
    status: "published",
    root_cause: "A new default halved the connection pool.",
    action_items: [{ title: "Alert on pool use", status: "done" }],
  });
});

it("gives a viewer marked redactions and no controls, until they are paged", async () => {
  const owner = await register(node);
  const viewer = await invite(owner, "viewer");
  await owner.post("/incidents", { title: "Refunds are stuck" });
  await owner.post("/incidents/INC-1/comment", { content: "Reported by buyer@example.org", data_class: "pii" });
  const page = await browser.open(viewer);
  await page.getByRole("link", { name: "Refunds are stuck" }).waitFor();
  expect(await page.getByRole("checkbox").or(button(page, "Declare incident")).count()).toBe(0);
  await page.getByRole("link", { name: "Refunds are stuck" }).click();
  await timeline(page).locator("mark").waitFor();
  expect(await page.content()).not.toContain("buyer@example.org");
  const controls = /Acknowledge|Resolve|Reject|Actions|Edit|Add|Remove/;
  expect(await page.getByRole("button", { name: new RegExp(`^(${controls.source})`) }).count()).toBe(0);
  await page.getByText("The chain verifies").waitFor();
  await review(page, "incident-viewer");

  await owner.post("/incidents/INC-1/handoff", { user_id: viewer.id });
  await button(page, "Reject page").waitFor();
  await button(page, "Acknowledge").click();
  await status(page, "Acknowledged");
});

it("scrolls through 10,000 events with a bounded document, and holds still when more arrive", async () => {
  const owner = await register(node);
  await owner.post("/incidents", { title: "A very long night", urgency: "silent" });
  for (let batch = 0; batch < 10; batch++)
    await owner.record(...Array.from({ length: 1000 }, (_, index) => note("INC-1", `Probe ${batch * 1000 + index}`)));
  await owner.get("/incidents/INC-1/timeline?limit=1");
  const page = await browser.open(owner, "/incidents/INC-1");
  await timeline(page).getByText("Probe 9999").waitFor();
  await page.waitForFunction(
    () => {
      scrollTo(0, document.body.scrollHeight);
      return document.querySelector("[aria-posinset='10001']");
    },
    undefined,
    { polling: 100, timeout: 45_000 },
  );
  await timeline(page).getByText("Probe 0", { exact: true }).waitFor();
  expect(await timeline(page).getByRole("listitem").count()).toBeLessThan(50);
  expect(await page.locator("*").count()).toBeLessThan(2500);

  await owner.record(note("INC-1", "Dawn"));
  await button(page, "1 new event").click();
  await timeline(page).getByText("Dawn").waitFor();
  await page.getByLabel("Search the timeline").fill("probe 4242");
  await page.getByText("1 event in all").waitFor();
}, 90_000);
