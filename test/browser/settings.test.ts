import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { expect, it } from "vitest";
import { apiOf, invite, PASSWORD, register } from "../support/api.ts";
import { review, screenshot, useBrowser } from "../support/browser.ts";
import { button, field, link } from "../support/locators.ts";
import { useNode } from "../support/node.ts";

// The hooks of these tests point at the node itself.
const node = useNode({ variables: { OUTBOUND_ALLOW: "127.0.0.1/32" } });
const browser = useBrowser(node);
const HOUR_MS = 3_600_000;

const row = (page, name) => page.getByRole("group", { name, exact: true });
const choose = (within, label, option) => field(within, label).selectOption({ label: option });
const heading = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();
const founder = () => register(node, { name: "Head of platform", org_name: "Online shop" });
const quietHook = (owner) =>
  owner.post("/hooks", {
    name: "War room",
    handler: "webhook",
    config: { url: `${node.url}/nothing` },
    events: ["none"],
  });

/** Moves inside the console, which is much quicker than loading it again. */
async function go(page, path) {
  await page.evaluate((to) => {
    history.pushState(null, "", to);
    dispatchEvent(new PopStateEvent("popstate"));
  }, `/settings/${path}`);
}

/** With SCREENSHOTS set, also pictures the screen on a phone in the dark. */
async function look(page, name) {
  await page.getByRole("status", { name: "Loading" }).first().waitFor({ state: "detached" });
  await review(page, `settings-${name}`);
  if (!process.env.SCREENSHOTS) return;
  const size = page.viewportSize();
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ colorScheme: "dark" });
  await screenshot(page, `settings-${name}-phone`);
  expect(await page.evaluate("document.documentElement.scrollWidth"), name).toBeLessThanOrEqual(390);
  await page.setViewportSize(size);
  await page.emulateMedia({ colorScheme: "light" });
}

async function begin(page, path, name) {
  await go(page, `${path}/new`);
  await field(page, "Name").fill(name);
}

async function expectError(control, message) {
  await expect.poll(() => control.getAttribute("aria-invalid"), { timeout: 15_000 }).toBe("true");
  expect(await control.evaluate((one) => one === document.activeElement)).toBe(true);
  const note = await control.evaluate(
    (one) => document.getElementById(one.getAttribute("aria-describedby")).textContent,
  );
  expect(note).toMatch(message);
}

it("makes a team, a policy, a service and a status page, and explains a refused deletion", async () => {
  const owner = await founder();
  const page = await browser.open(owner, "/settings", { refusals: [400, 409, 422] });
  await heading(page, "Response");
  await look(page, "contents");
  await page.getByRole("link", { name: /^Teams/ }).click();
  await heading(page, "No teams yet");
  await link(page, "New team").click();
  await field(page, "Name").fill("Payments");
  await choose(page, "Members", "Head of platform");
  await look(page, "team-form");
  await button(page, "Create team").click();
  await heading(page, "Payments");
  const team = await owner.get("/org/teams/Payments");
  expect(team.member_ids).toEqual([owner.id]);

  await begin(page, "policies", "Around the clock");
  await choose(row(page, "Level 1"), "Who is paged", "The organisation's owners");
  await button(page, "Add level").click();
  await choose(row(page, "Level 2"), "Who is paged", "Payments (team)");
  await field(row(page, "Level 2"), "Escalate after").fill("soon");
  await button(page, "Create policy").click();
  await expectError(field(row(page, "Level 2"), "Escalate after"), /^Escalate after must be a duration/);
  await look(page, "policy-form");
  await field(row(page, "Level 2"), "Escalate after").fill("5m");
  await button(page, "Move level 2 up").press("Enter");
  await field(page, "Repeats").fill("2");
  await button(page, "Create policy").click();
  await heading(page, "Around the clock");
  const policy = await owner.get("/escalation-policies/Around the clock");
  expect(policy).toMatchObject({
    repeat: 2,
    levels: [
      { targets: [{ type: "team", id: team.id }], timeout: "5m" },
      { targets: [{ type: "owners" }], timeout: "15m" },
    ],
  });
  await look(page, "policy");

  await begin(page, "services", "Checkout");
  await choose(page, "Team", "Payments");
  await choose(page, "Escalation policy", "Around the clock");
  await field(page, "Name").press("Enter");
  await link(page, "Edit").click();
  await field(page, "Name").fill("<b>Checkout</b>");
  await owner.patch("/org/services/Checkout", { description: "Changed meanwhile" });
  await button(page, "Save changes").click();
  await heading(page, "<b>Checkout</b>");
  const [service] = await owner.all("/org/services", "services");
  expect(service).toMatchObject({
    team_id: team.id,
    escalation_policy_id: policy.id,
    description: "Changed meanwhile",
  });

  const slug = `shop-${randomUUID().slice(0, 8)}`;
  await begin(page, "status-pages", "Shop status");
  await field(page, "Slug").fill(slug);
  await button(page, "Add component").click();
  await page.keyboard.type("Card payments");
  await choose(page, "Service", service.name);
  await look(page, "status-page-form");
  await button(page, "Create status page").click();
  await button(page, "Publish").click();
  await button(page, "Unpublish").waitFor();
  expect(await owner.get("/status-pages/Shop status")).toMatchObject({
    slug,
    published: true,
    components: [{ name: "Card payments", service_id: service.id }],
  });
  await look(page, "status-page");
  await button(page, "Delete").click();
  await button(page, "Delete status page").click();
  await heading(page, "No status pages yet");

  await go(page, "teams");
  await button(page, "Actions for Payments").click();
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await button(page, "Delete team").click();
  await heading(page, "Payments is still in use");
  await look(page, "in-use");
  await link(page.getByRole("dialog"), "Around the clock").click();
  await heading(page, "Levels");
});

it("makes a workflow with every step, approves it and runs it", async () => {
  const owner = await founder();
  const hook = await quietHook(owner);
  const page = await browser.open(owner, "/settings/workflows/new");
  await field(page, "Name").fill("Major incident");
  await choose(page, "Starts on", "incident.created");
  await field(page, "Conditions").fill("incident.severity: [SEV-1");
  await choose(page, "Action", "Wait");
  let count = 1;
  async function add(action) {
    await button(page, "Add step").click();
    const step = row(page, `Step ${++count}`);
    await choose(step, "Action", action);
    return step;
  }
  await field(await add("Add a note"), "Note").fill("Time for an update on {{incident.title}}");
  const setting = await add("Set fields");
  await choose(setting, "Add a field", "Urgency");
  await choose(setting, "Add a field", "Tags");
  await field(setting, "Tags").fill("major, customer-facing,");
  await choose(await add("Assign the incident"), "Assignee", "Head of platform");
  await choose(await add("Add a member"), "Member", "Head of platform");
  await choose(await add("Page"), "Who is paged", "The organisation's owners");
  await field(await add("Post an internal update"), "Update").fill("We are on it.");
  await choose(await add("Call a hook"), "Hook", "War room");
  await page.getByLabel("Include private incidents").check();
  await button(page, "Create workflow").click();
  await expectError(field(page, "Conditions"), /not valid YAML.*line 1/);
  await look(page, "workflow-form");
  await field(page, "Conditions").fill("incident.severity: SEV-1");
  await button(page, "Create workflow").click();
  await button(page, "Approve version 1").click();
  await button(page, "Withdraw approval").waitFor();
  const workflow = await owner.get("/workflows/Major incident");
  expect(workflow).toMatchObject({
    events: ["incident.created"],
    match: { "incident.severity": "SEV-1" },
    approved_by: owner.id,
  });
  expect(workflow.steps).toEqual([
    { type: "wait", duration: "15m" },
    { type: "add_note", content: "Time for an update on {{incident.title}}" },
    { type: "set_fields", fields: { urgency: "critical", tags: ["major", "customer-facing"] } },
    { type: "assign", user_id: owner.id },
    { type: "add_member", user_id: owner.id },
    { type: "page", targets: [{ type: "owners" }] },
    { type: "post_update", body: "We are on it." },
    { type: "call_hook", hook_id: hook.id },
  ]);

  const incident = await owner.post("/incidents", {
    title: "Card payments are slow",
    severity: "SEV-3",
    urgency: "silent",
  });
  await button(page, "Run by hand").click();
  await field(page, "Incident").fill(incident.id);
  await button(page, "Run workflow").click();
  await button(page, "Cancel run").click();
  await page.getByText("Cancelled", { exact: true }).waitFor();
  expect(await owner.all("/workflow-runs", "runs")).toMatchObject([{ manual: true, status: "cancelled" }]);
  await look(page, "workflow");
});

it("invites a member, changes their rights, and shows a key once", async () => {
  const owner = await founder();
  const page = await browser.open(owner, "/settings/members");
  const email = `payments-${randomUUID().slice(0, 8)}@example.org`;
  await button(page, "Invite").click();
  await field(page, "Email").fill(email);
  await choose(page, "Role", "Viewer");
  await look(page, "invite");
  await button(page, "Create invitation").click();
  const url = await page.getByRole("dialog").locator("pre").textContent();
  await button(page, "Done").click();
  await page.getByRole("cell", { name: email, exact: true }).waitFor();
  const joined = await register(node, { email, name: "Payments engineer", invitation: new URL(url).hash.slice(1) });
  expect((await joined.get("/me")).role).toBe("viewer");

  await owner.post("/org/invitations", { email: "support@example.org", role: "member" });
  await page.reload();
  await button(page, "Actions for Payments engineer").click();
  await page.getByRole("menuitem", { name: "Change role" }).click();
  await choose(page, "Role", "Member");
  await button(page, "Change role").click();
  await button(page, "Actions for Payments engineer").click();
  await page.getByRole("menuitem", { name: "Extra permissions" }).click();
  await page.getByLabel("See personal data").check();
  await button(page, "Save permissions").click();
  await page.getByRole("cell", { name: "See personal data" }).waitFor();
  expect(await owner.get(`/org/members/${joined.id}`)).toMatchObject({ role: "member", grants: ["pii_access"] });
  await look(page, "members");

  await go(page, "api-keys");
  await button(page, "New key").click();
  await field(page, "Name").fill("Deploy pipeline");
  await page.getByLabel("Record events").check();
  await look(page, "new-key");
  await button(page, "Create key").click();
  const key = await page.getByRole("dialog").locator("pre").textContent();
  expect((await apiOf(node, key).get("/me")).scopes.sort()).toEqual(["incidents.read", "timeline.writer"]);
  await button(page, "Done").click();
  await button(page, "Revoke Deploy pipeline").waitFor();
  expect(await page.content()).not.toContain(key);
  await look(page, "keys");
  await button(page, "Revoke Deploy pipeline").click();
  await button(page, "Revoke").click();
  await heading(page, "No API keys yet");
  expect((await apiOf(node, key).send("GET", "/me")).status).toBe(401);

  await go(page, "audit");
  await button(page, "API key removed").waitFor();
  await look(page, "audit");
});

it("changes the organisation and the password, and downloads the settings", async () => {
  const owner = await founder();
  await owner.post("/escalation-policies", { name: "Nights", levels: [{ targets: [{ type: "owners" }] }] });
  const page = await browser.open(owner, "/settings/organisation");
  await field(page, "Name").fill("Web shop");
  await choose(page, "Default escalation policy", "Nights");
  await page.getByLabel("Members may write workflows").uncheck();
  await button(page, "Save changes").click();
  await page.getByRole("banner").getByText("Web shop").waitFor();
  expect(await owner.get("/org")).toMatchObject({
    default_escalation_policy_id: (await owner.get("/escalation-policies/Nights")).id,
    delegations: { workflows_create: false, announcement_rules_create: true },
  });
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download YAML").click()]);
  expect(await readFile(await download.path(), "utf8")).toBe((await owner.get("/config")).file);
  await look(page, "organisation");

  const password = "quite other words now";
  await go(page, "account");
  await field(page, "Your name").fill("Night owl");
  await button(page, "Change name").click();
  await page.getByText("Name changed").waitFor();
  expect((await owner.get("/me")).name).toBe("Night owl");
  await field(page, "Current password").fill(PASSWORD);
  await field(page, "New password").fill(password);
  await button(page, "Change password").click();
  await page.getByText("Password changed").waitFor();
  await look(page, "account");
  expect((await apiOf(node).send("POST", "/auth/login", { email: owner.email, password })).status).toBe(200);
  await go(page, "connections");
  await heading(page, "No connections yet");
  await look(page, "connections");
});

it("makes a stakeholder list, an announcement rule and a maintenance in the viewer's time zone", async () => {
  const owner = await founder();
  await owner.post("/org/services", { name: "Checkout" });
  const hook = await quietHook(owner);
  const page = await browser.open(owner, "/settings/stakeholders/new", { timezoneId: "Asia/Tokyo" });
  await field(page, "Name").fill("Support leads");
  await field(page, "Email addresses").fill("support@example.org\n sales@example.org\n");
  await look(page, "stakeholder-form");
  await button(page, "Create stakeholder list").click();
  await heading(page, "Recipients");
  expect((await owner.get("/stakeholders/Support leads")).addresses).toEqual([
    "support@example.org",
    "sales@example.org",
  ]);

  await begin(page, "announcement-rules", "Everything");
  await choose(page, "Hook", "War room");
  await look(page, "rule-form");
  await button(page, "Create rule").click();
  await heading(page, "Everything");
  expect(await owner.get("/announcement-rules/Everything")).toMatchObject({ hook_id: hook.id, match: null });

  const day = new Date(Date.now() + 72 * HOUR_MS).toISOString().slice(0, 10);
  await begin(page, "maintenance", "Database upgrade");
  await choose(page, "Services", "Checkout");
  await field(page, "Start").fill(`${day}T22:00`);
  await field(page, "End").fill(`${day}T23:30`);
  await look(page, "maintenance-form");
  await button(page, "Create maintenance").click();
  await heading(page, "While it lasts");
  expect(await owner.all("/maintenances", "maintenances")).toMatchObject([
    { start_time: `${day}T13:00:00.000Z`, end_time: `${day}T14:30:00.000Z` },
  ]);

  const [start_time, end_time] = [-HOUR_MS, HOUR_MS].map((ms) =>
    new Date(node.clock.now().getTime() + ms).toISOString(),
  );
  const { id } = await owner.post("/maintenances", {
    name: "Cache move",
    service_ids: ["Checkout"],
    start_time,
    end_time,
  });
  await link(page, "Maintenance").click();
  await link(page, "Cache move").waitFor();
  await look(page, "maintenance");
  await link(page, "Cache move").click();
  await button(page, "End now").click();
  await button(page, "End maintenance").click();
  await page.getByText("Maintenance ended").waitFor();
  expect((await owner.get(`/maintenances/${id}`)).end_time < end_time).toBe(true);
});

it.each([
  ["member", ["New service", "New workflow", "New maintenance", "New rule"]],
  ["viewer", []],
])("shows a %s only what they may use", async (role, creatable) => {
  const owner = await founder();
  await owner.post("/org/teams", { name: "Payments" });
  await owner.post("/org/services", { name: "Checkout", description: "Basket and card payments", team_id: "Payments" });
  const page = await browser.open(await invite(owner, role), "/settings", { device: "phone", colorScheme: "dark" });
  await heading(page, "Response");
  const paths = await page
    .locator(".settings-tile")
    .evaluateAll((tiles) => tiles.map((tile) => tile.pathname.split("/")[2]));
  const kinds = ["services", "teams", "policies", "workflows", "maintenance", "status-pages", "announcement-rules"];
  expect(paths).toEqual([...kinds, "account", "api-keys", "connections"]);

  const offered = [];
  for (const path of kinds) {
    await page.locator(`a[href="/settings/${path}"]`).click();
    await page.locator("table, .empty").waitFor();
    offered.push(...(await page.getByRole("link", { name: /^New / }).allTextContents()));
    expect(await page.getByRole("button", { name: /^Actions for/ }).count()).toBe(0);
    if (path === "services") await review(page, `settings-services-${role}`);
    await link(page.getByRole("main"), "Settings").click();
  }
  expect(offered).toEqual(creatable);

  for (const path of ["members", "audit", "teams/new"]) {
    await go(page, "services/Checkout");
    await heading(page, "Checkout");
    expect(await page.getByRole("main").locator(".button").count()).toBe(0);
    await go(page, path);
    await heading(page, "Your role cannot open this page");
  }
});
