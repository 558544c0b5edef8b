import { randomUUID } from "node:crypto";
import { expect, it, onTestFinished } from "vitest";
import { PASSWORD } from "../support/api.ts";
import { review, useBrowser } from "../support/browser.ts";
import { useNode } from "../support/node.ts";
import { startReceiver } from "../support/receiver.ts";

const browser = useBrowser(useNode({ roles: "api,projector,automation", variables: { OUTBOUND_ALLOW: "127.0.0.1" } }));

it("leads from a new account to a first alert and a first page", async () => {
  const pager = await startReceiver();
  onTestFinished(() => pager.stop());
  const page = await browser.visit("/register");
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  await page.getByLabel("Your name").fill("On-call engineer");
  await page.getByLabel("Organisation").fill("Payments");
  await page.getByLabel("Email").fill(`${randomUUID()}@example.org`);
  await page.getByLabel("Password").fill(PASSWORD);
  await press("Create account");
  await page.getByText("0 of 4 done").waitFor();
  await review(page, "start");

  await press("Add contact");
  await page.getByLabel("Channel").selectOption("webhook");
  await page.getByLabel("URL").fill(pager.url);
  await press("Save contact");
  await page.getByRole("button", { name: "Copy signing secret" }).waitFor();
  await press("Done");
  await press("Send a test");
  await page.getByText("A test page went to").waitFor();
  await press("Create a source");
  await press("Send a test alert");
  await page.getByText("4 of 4 done").waitFor();
  expect(pager.calls.map((call) => call.json().data.incident.id)).toEqual(["TEST", "INC-1"]);

  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ colorScheme: "dark" });
  await review(page, "start-done-phone-dark");
});
