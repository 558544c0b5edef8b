import type { Locator, Page } from "playwright-core";

type Within = Page | Locator;

export const button = (within: Within, name: string) => within.getByRole("button", { name, exact: true });
export const link = (within: Within, name: string) => within.getByRole("link", { name, exact: true });
export const field = (within: Within, label: string) => within.getByLabel(label, { exact: true });

export async function chooseFromMenu(opener: Locator, item: string) {
  await opener.click();
  await opener.page().getByRole("menuitem", { name: item }).click();
}

/** Submits the open dialog, and waits for it to close. */
export async function confirm(page: Page, action: string) {
  await button(page.getByRole("dialog"), action).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}
