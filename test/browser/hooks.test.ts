import { expect, it, onTestFinished } from "vitest";
import { register } from "../support/api.ts";
import { useBrowser } from "../support/browser.ts";
import { useHooks } from "../support/hooked.ts";
import { button, chooseFromMenu, field, link } from "../support/locators.ts";
import { reviewLooks } from "../support/review-looks.ts";
import { startJira } from "../support/syncs/jira.ts";

const { node, listen, hookUp, settle } = useHooks();
const browser = useBrowser(node);

it("shows a failed delivery's answer and body, and retries it", async () => {
  const owner = await register(node);
  const fields = { name: "Ticket desk", events: ["incident.created"], config: { retry: [] } };
  const hook = await hookUp(owner, fields, (_, index) => (index === 0 ? [503, {}, "<h1>Back soon</h1>"] : 200));
  await owner.post("/incidents", { title: "Checkout is slow" });
  await settle();
  const page = await browser.open(owner, "/hooks");
  await link(page, "Ticket desk").waitFor();
  await reviewLooks(page, "hooks");
  await link(page, "Ticket desk").click();
  await page.getByRole("cell", { name: "Failed" }).waitFor();
  await reviewLooks(page, "hook");

  await button(page, "View").click();
  await page.getByText("<h1>Back soon</h1>").waitFor();
  await reviewLooks(page, "delivery");
  await page.getByRole("tab", { name: "Request" }).click();
  await page.getByText('"title":"Checkout is slow"').waitFor();
  await reviewLooks(page, "delivery-request");
  await button(page, "Close").click();

  await button(page, "Retry").click();
  await page.getByRole("cell", { name: "Pending" }).waitFor();
  await settle();
  await page.getByRole("cell", { name: "Succeeded" }).waitFor();
  const [{ id }] = await hook.deliveries();
  expect(hook.calls.map(({ headers }) => headers["webhook-id"])).toEqual([id, id]);

  await chooseFromMenu(button(page, "More actions"), "Rotate secret");
  await button(page, "Rotate secret").click();
  await page.getByText("The old secret works until").waitFor();
  await button(page, "Done").click();
  await chooseFromMenu(button(page, "More actions"), "Replay events");
  await button(page, "Replay").click();
  await page.getByText("1 delivery queued").waitFor();
  await settle();
  expect(hook.calls[2].headers["webhook-signature"].split(" ")).toHaveLength(2);
});

it("makes a hook, and keeps its hidden credential through an edit", async () => {
  const owner = await register(node);
  const { url, calls } = await listen();
  const page = await browser.open(owner, "/hooks/new", { refusals: [400, 422] });
  await field(page, "Name").fill("Status board");
  await field(page, "Address").fill(url);
  await field(page, "Events").selectOption("incident.resolved");
  await page.getByText("Method, authentication").click();
  await field(page, "Authentication").selectOption("bearer");
  await field(page, "Token").fill("board-token");
  await reviewLooks(page, "hook-new");
  await button(page, "Create hook").click();
  expect(await page.locator("pre").textContent()).toMatch(/^whsec_/);
  await link(page, "Done").click();

  await link(page, "Edit").click();
  const retries = page.getByText("What happens when a delivery fails");
  await retries.click();
  await field(page, "Timeout").fill("5h");
  await retries.click();
  const [{ id }] = (await owner.get("/hooks")).hooks;
  await owner.patch(`/hooks/${id}`, { description: "A colleague's edit" });
  await button(page, "Save hook").click();
  // Filling waits for the field to be seen, so the error must have unfolded it.
  await page.locator("[name='config.timeout'][aria-invalid]").fill("5s");
  await button(page, "Save hook").click();
  await button(page, "Send a test").click();
  await page.getByRole("dialog", { name: "The test succeeded" }).waitFor();
  expect(calls.map(({ headers }) => headers.authorization)).toEqual(["Bearer board-token"]);
  expect((await owner.get("/hooks")).hooks).toMatchObject([
    { description: "A colleague's edit", events: ["incident.resolved"], config: { timeout: "5s" } },
  ]);
});

it("connects Jira, and tests the connection", async () => {
  const owner = await register(node);
  const jira = await startJira(node.clock);
  onTestFinished(() => jira.stop());
  const page = await browser.open(owner, "/hooks/integrations/new");
  await field(page, "Name").fill("Operations project");
  for (const [kind, label] of Object.entries({
    slack: "Bot token",
    pagerduty: "Routing key",
    servicenow: "Instance",
    jira: "Site",
  })) {
    await field(page, "Kind").selectOption(kind);
    await field(page, label).waitFor();
  }
  for (const name of ["base_url", "email", "api_token", "project_key"])
    await page.locator(`[name='config.${name}']`).fill(jira.config[name]);
  await field(page, "Incidents to sync").selectOption("SEV-2 and worse");
  await page.getByText("More options").click();
  await field(page, "Resolved").fill("Done, Shipped");
  await page.getByText("For comments that hold sensitive data").click();
  await field(page, "Data class").selectOption("Personal data");
  await reviewLooks(page, "integration-new");
  await button(page, "Create integration").click();
  await link(page, "Done").click();
  await button(page, "Test connection").click();
  await page.getByText("The test succeeded").waitFor();
  await reviewLooks(page, "integration");
  expect((await owner.get("/integrations")).integrations).toMatchObject([
    {
      data_class: "pii",
      match: { "incident.severity": { $in: ["SEV-1", "SEV-2"] } },
      config: { status_map: { resolved: ["Done", "Shipped"] } },
    },
  ]);

  await chooseFromMenu(button(page, "More actions"), "Disable");
  await page.getByText("Nothing is synced while it is disabled").waitFor();
  await chooseFromMenu(button(page, "More actions"), "Delete integration");
  await button(page, "Delete integration").click();
  await page.getByText("No integrations yet").waitFor();
  await reviewLooks(page, "integrations-empty");
});
