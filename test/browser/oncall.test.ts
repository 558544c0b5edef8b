import { expect, it } from "vitest";
import { invite, register } from "../support/api.ts";
import { review, useBrowser } from "../support/browser.ts";
import { useNode } from "../support/node.ts";
import { DAY, HOUR, iso, scheduleOf } from "../support/schedule.ts";

const node = useNode();
const browser = useBrowser(node);
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** The owner has just begun a week on call, and the second person is next. */
async function rotation() {
  const owner = await register(node, { name: "First Responder" });
  const { token } = await owner.post("/org/invitations", { email: `second-${owner.email}`, role: "member" });
  const second = await register(node, { name: "Second Responder", email: `second-${owner.email}`, invitation: token });
  const schedule = await scheduleOf(owner, { timezone: "Europe/Berlin" });
  await schedule.layer([owner, second], { rotation_type: "weekly", effective_from: iso(Date.now() - HOUR) });
  return { owner, second, schedule };
}

it("lets a member cover a shift from a phone, in their own time zone", async () => {
  const { second, schedule } = await rotation();
  const page = await browser.open(second, "/oncall", {
    device: "phone",
    colorScheme: "dark",
    timezoneId: "Asia/Kolkata",
  });
  await page.getByText("Second Responder cannot be reached").waitFor();
  await review(page, "oncall-now-phone-dark");
  await page.getByRole("link", { name: "Calendar of Payments" }).click();
  await page
    .getByRole("button", { name: /^First Responder/ })
    .last()
    .click();
  await press(page, "Save override");
  await page.getByRole("table", { name: "Overrides" }).getByText("Second Responder").waitFor();
  expect((await schedule.onCall()).owner_id).toBe(second.id);
  expect(await page.getByRole("button", { name: "Add layer" }).count()).toBe(0);
  await review(page, "oncall-week-phone-dark");
  await page.goto("/oncall/me");
  await page.getByText("On call now").waitFor();
  await review(page, "oncall-mine-phone-dark");
});

it("previews a layer's edit, and saves what it showed", async () => {
  const { owner, second, schedule } = await rotation();
  const page = await browser.open(owner, schedule.path);
  await press(page, "Actions for Main");
  await page.getByRole("menuitem", { name: "Edit", exact: true }).click();
  await press(page, "Move Second Responder up");
  await page.getByText("Saving puts Second Responder on call at once, in place of First Responder.").waitFor();
  await review(page, "oncall-layer");
  expect((await schedule.onCall()).owner_id).toBe(owner.id);
  await press(page, "Save layer");
  await page.getByRole("button", { name: /^Second Responder/ }).waitFor();
  expect((await schedule.onCall()).owner_id).toBe(second.id);
  await review(page, "oncall-week");
  await page.getByRole("tab", { name: "Month" }).click();
  await page
    .getByRole("button", { name: /^Second Responder.*Main/ })
    .first()
    .waitFor();
  await review(page, "oncall-month");
});

it("offers a viewer no way to change a schedule", async () => {
  const { owner, schedule } = await rotation();
  const page = await browser.open(await invite(owner, "viewer"), schedule.path);
  await page.getByRole("img", { name: /^First Responder,/ }).waitFor();
  expect(await page.getByRole("button", { name: /override|layer|actions|Responder/i }).count()).toBe(0);
});

it("shows no gap before a schedule's first layer, but does those ahead, in the order of the day", async () => {
  const owner = await register(node, { name: "First Responder" });
  const schedule = await scheduleOf(owner);
  await schedule.layer([owner], { effective_from: iso(Date.now() + 30 * DAY) });
  const page = await browser.open(owner, schedule.path);
  const gaps = page.getByRole("img", { name: /^Nobody/ });
  await gaps.waitFor();
  await press(page, "Previous week");
  await gaps.waitFor({ state: "detached" });
  await page.getByRole("heading", { name: "Main" }).waitFor();
  expect(await gaps.count()).toBe(0);

  await schedule.layer([owner], {
    name: "Days",
    restrictions: [{ days: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }],
  });
  await page.goto(`${schedule.path}?view=month&date=${iso(Date.now() + 2 * DAY).slice(0, 10)}`);
  const day = page.getByRole("listitem").filter({ hasText: "Gap until" }).last();
  expect(await day.textContent()).toMatch(/Gap until.*Days.*Gap from/);
});
