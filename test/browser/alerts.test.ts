import { expect, it } from "vitest";
import { alertsOf, sendTo } from "../support/alerts.ts";
import { invite, register } from "../support/api.ts";
import { review, useBrowser } from "../support/browser.ts";
import { button, chooseFromMenu, confirm, field, link } from "../support/locators.ts";
import { useNode } from "../support/node.ts";
import { reviewLooks } from "../support/review-looks.ts";
import { sourceOf } from "../support/routed.ts";

const node = useNode({ roles: "api,projector,automation" });
const browser = useBrowser(node);

const RULES = `rules:
  - match:
      alert.title: { $regex: "^backup", $options: i }
    actions:
      - type: ignore
  - match:
      alert.labels.team: storage
    actions:
      - type: incident
        severity: SEV-2
      - type: assign
        receiver: Storage
`;
const MARKUP = '<img src=x onerror="alert(1)">';

async function routedAlerts(more = {}) {
  const owner = await register(node);
  await owner.post("/org/teams", { name: "Storage" });
  const router = await owner.post("/routers", { name: "Infrastructure", definition: RULES });
  const source = await sourceOf(owner, undefined, { name: "Prometheus", router_id: router.id });
  await source.send("Backup of the ledger is late", { urgency: "low" });
  await source.send("Checkout latency is above 2 s", { urgency: "critical" });
  await source.send("Disk 92% full on db-4", { labels: { team: "storage", host: "db-4" }, ...more });
  await expect.poll(async () => (await alertsOf(owner)).filter((alert) => alert.incident_id).length).toBe(2);
  return { owner, router, disk: (await alertsOf(owner)).at(-1) };
}

it("filters alerts in the address, and shows one's routing and its payload as text", async () => {
  const { owner, disk } = await routedAlerts({
    description: MARKUP,
    samples: Array(40).fill(92),
    external_url: "https://example.org/graph",
  });
  const page = await browser.open(owner, "/alerts?status=suppressed");
  await link(page, "Backup of the ledger is late").waitFor();
  expect(await link(page, disk.title).count()).toBe(0);
  await button(page, "Clear filters").click();
  await link(page, disk.title).waitFor();
  expect(new URL(page.url()).search).toBe("");
  await reviewLooks(page, "alerts");

  await link(page, disk.title).click();
  await page.getByText("Rule 2 of Infrastructure matched").waitFor();
  await page.getByText("Sent to Storage (team)").waitFor();
  expect(JSON.parse(await page.locator("pre").textContent()).description).toBe(MARKUP);
  expect(await page.locator("#content img").count()).toBe(0);
  await reviewLooks(page, "alert");

  const viewing = await browser.open(await invite(owner, "viewer"), `/alerts/${disk.id}`);
  await viewing.getByText("Rule 2 of Infrastructure matched").waitFor();
  expect(await viewing.locator('a[href*="/routers"], a[href*="/sources"]').count()).toBe(0);
});

it("marks a router's error at its line, and tries a draft on past alerts", async () => {
  const { owner, router, disk } = await routedAlerts();
  const page = await browser.open(owner, `/alerts/${disk.id}`, { refusals: [400, 422] });
  await link(page, "Dry run").click();
  await field(page, "Rules").fill(RULES.replace("type: assign", "type: asign"));
  await button(page, "Go to line 11").click();
  expect(await field(page, "Rules").getAttribute("aria-invalid")).toBe("true");
  expect(await page.locator(".code-gutter .tone-danger").textContent()).toBe("11");
  expect(
    await field(page, "Rules").evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd)),
  ).toContain("asign");
  await review(page, "router-error");

  const draft = RULES.replace('"^backup"', '"^checkout"');
  await field(page, "Rules").fill(draft);
  await button(page, "Run").click();
  await page.getByText("Rule 2 matches").waitFor();
  await page.getByText("Storage (team)").waitFor();
  await reviewLooks(page, "router-dry-run");

  await page.getByRole("tab", { name: "Backtest" }).click();
  await button(page, "Run backtest").click();
  await page.getByText("2 of 3 alerts would have gone elsewhere").waitFor();
  await reviewLooks(page, "router-backtest");

  await link(page, "Routers").click();
  await button(page, "Keep editing").click();
  await button(page, "Save router").click();
  await page.getByText("Unsaved changes").waitFor({ state: "detached" });
  expect((await owner.get(`/routers/${router.id}`)).definition).toBe(draft);
  await link(page, "Routers").click();
  await link(page, "Infrastructure").waitFor();
  await reviewLooks(page, "routers");
});

it("makes a source, shows its address once, logs its requests and rotates its secret", async () => {
  const owner = await register(node);
  const page = await browser.open(owner, "/alerts/sources/new");
  await field(page, "Name").fill("Nightly jobs");
  await page.getByText("Decide it by your own rules").click();
  await button(page, "Add rule").click();
  await field(page, "Rule 1: field or path").fill("$.env");
  await field(page, "Rule 1: value").fill("live");
  await reviewLooks(page, "source-new");
  await button(page, "Create source").click();
  const url = await page.locator("pre").first().textContent();
  await reviewLooks(page, "source-set-up");
  await sendTo(url, { title: "Export failed", env: "live" });
  expect(await alertsOf(owner)).toMatchObject([{ title: "Export failed", urgency: "critical" }]);

  await link(page, "Done").click();
  await button(page, "View").waitFor();
  expect(await page.content()).not.toContain(new URL(url).searchParams.get("secret"));
  await reviewLooks(page, "source");
  await button(page, "View").click();
  await page.getByRole("dialog").getByText('"title": "Export failed"').waitFor();
  await reviewLooks(page, "source-request");
  await button(page, "Close").click();

  await chooseFromMenu(button(page, "More actions"), "Rotate secret");
  await button(page, "Rotate secret").click();
  const renewed = await page.getByRole("dialog", { name: "The new secret" }).locator("pre").first().textContent();
  const alert = { title: "Import failed" };
  expect([(await sendTo(url, alert)).status, (await sendTo(renewed, alert)).status]).toEqual([401, 200]);
  await button(page, "Done").click();
  await link(page, "Sources").click();
  await link(page, "Nightly jobs").waitFor();
  await reviewLooks(page, "sources");
});

it("names the rule that a source's form got wrong, keeps a colleague's edit, and says what uses a router", async () => {
  const owner = await register(node);
  const router = await owner.post("/routers", { name: "Infrastructure", definition: "rules: []" });
  const { id } = await owner.post("/alert-sources", { name: "Backups", kind: "generic", router_id: router.id });
  const page = await browser.open(owner, `/alerts/sources/${id}/edit`, { device: "phone", refusals: [400, 409] });
  await page.getByText("Decide it by your own rules").click();
  await button(page, "Add rule").click();
  await field(page, "Rule 1: field or path").fill("$.[");
  await button(page, "Save source").click();
  await page.getByText("Urgency rules (entry 1, path) is not a valid JSONPath").waitFor();
  await field(page, "Rule 1: field or path").fill("$.env");
  await owner.patch(`/alert-sources/${id}`, { name: "Nightly backups" });
  await button(page, "Save source").click();
  await page.getByRole("heading", { name: "Nightly backups" }).waitFor();

  await link(page, "Infrastructure").click();
  await field(page, "Description").fill("For storage");
  await owner.patch(`/routers/${router.id}`, { definition: RULES.split("  - match:\n      alert.labels")[0] });
  await button(page, "Save router").click();
  await page.getByText("Router saved").waitFor();
  expect(await page.getByText("Source saved").count()).toBe(0);
  expect((await owner.get(`/routers/${router.id}`)).definition).toContain("^backup");
  await chooseFromMenu(button(page, "More actions"), "Delete router");
  await button(page, "Delete router").click();
  await link(page.getByRole("dialog", { name: "Infrastructure is still in use" }), "Nightly backups").waitFor();
});

it("shows a new source's secret from its top on a phone, and erases a classified alert", async () => {
  const owner = await register(node);
  const page = await browser.open(owner, "/alerts/sources/new", { device: "phone" });
  await field(page, "Name").fill("Sign-ins");
  await field(page, "Kind").selectOption("custom");
  await field(page, "Rules").fill(
    'rules: [{ match: {}, actions: [{ type: create, thirdparty_id: lock, title: "{{log.data.title}}" }] }]',
  );
  await page.getByText("For alerts that hold sensitive data").click();
  await field(page, "Data class").selectOption("Personal data");
  await button(page, "Create source").click();
  await sendTo(await page.locator("pre").first().textContent(), { title: "buyer@example.org is locked out" });
  expect(await page.evaluate("scrollY")).toBe(0);
  await link(page, "Done").click();
  await page.getByText("Personal data", { exact: true }).waitFor();
  await link(page, "View alerts").click();
  await link(page, "buyer@example.org is locked out").click();
  await chooseFromMenu(button(page, "More actions"), "Erase data");
  await field(page, "Reason").fill("The buyer asked");
  await confirm(page, "Erase for good");
  await page.getByText("text and payload have been erased").waitFor();
  expect(await page.content()).not.toContain("buyer@example.org");
  await chooseFromMenu(button(page, "More"), "Settings");
  await button(page, "More").and(page.locator("[aria-current]")).waitFor();
});
