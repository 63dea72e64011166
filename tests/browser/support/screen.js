// The parts of the page, found by role and label, and what a user does with them.

/** @import { Locator, Page } from "playwright-core" */
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

/** @type {(within: Page | Locator, name: string | RegExp) => Locator} */
export const button = (within, name) => within.getByRole("button", { name, exact: true });

/** @type {(page: Page, name: string) => Locator} */
export const region = (page, name) => page.getByRole("region", { name, exact: true });

/** @type {(page: Page, name: string | RegExp) => Locator} */
export const alert = (page, name) => page.getByRole("alert", { name, exact: true });

/** @type {(page: Page, name: string) => Locator} */
export const group = (page, name) => page.getByRole("group", { name, exact: true });

/** @type {(page: Page, title: string, name: string) => Locator} */
export const field = (page, title, name) => group(page, title).getByRole("textbox", { name, exact: true });

/** @type {(page: Page, of: "wall" | "building") => Locator} */
export const status = (page, of) => page.getByRole("status", { name: `Status of the ${of}` });

/** @type {(page: Page) => Locator} */
export const messages = (page) => page.getByRole("status", { name: "Messages" });

/** @type {(page: Page) => Locator} */
export const schedule = (page) => page.getByRole("table", { name: "Schedule of walls" });

/** @type {(page: Page) => Promise<string[]>} */
export const scheduledWalls = (page) => schedule(page).getByRole("link").allTextContents();

/** @type {(page: Page) => Locator} */
export const trace = (page) => page.getByRole("tabpanel", { name: "Trace" });

/** @type {(page: Page, about: string) => Locator} */
export const check = (page, about) => page.getByRole("tabpanel", { name: "Checks" }).getByRole("button", { name: about });

/** @type {(page: Page, name: string | RegExp) => Locator} */
export const step = (page, name) => button(region(page, "Pages"), name).first();

/**
 * Waits for an element to hold a text.
 * @param {Locator} element
 * @param {string | RegExp} text
 */
export async function shows(element, text) {
  try {
    await element.filter({ hasText: text }).waitFor();
  } catch (cause) {
    throw new Error(`${element} does not show ${text}, but ${JSON.stringify(await element.allTextContents())}`, { cause });
  }
}

/**
 * Waits until the results on the screen are those of the present inputs.
 * @param {Page} page
 */
export async function settled(page) {
  await page.locator("main[data-freshness=current]").waitFor();
}

/**
 * Waits for a page or a plan to load, and gives its address, which is the same only if it looks the same.
 * @param {Page} page
 * @param {string | RegExp} name
 */
export async function picture(page, name) {
  const image = page.getByRole("figure", { name }).and(page.locator(":not([aria-busy])")).getByRole("img", { name });
  assert.ok(await image.evaluate((element) => element instanceof HTMLImageElement && element.naturalWidth > 0));
  return image.getAttribute("src");
}

/** @type {(page: Page) => Promise<string | null>} */
export const firstPage = (page) => picture(page, /^Page 1 of/);

/**
 * Goes to a wall from the schedule.
 * @param {Page} page
 * @param {string} id
 */
export async function openWall(page, id) {
  await page.getByRole("link", { name: "Building", exact: true }).click();
  await schedule(page).getByRole("link", { name: id, exact: true }).click();
  await page.getByRole("heading", { name: `Wall ${id}`, exact: true }).waitFor();
  await settled(page);
}

/**
 * @param {Locator} input
 * @param {string} text
 */
export async function enter(input, text) {
  await input.fill(text);
  await input.press("Enter");
}

/** @param {Page} page */
export async function save(page) {
  await button(page, "Save").click();
  await button(page, "No unsaved edits").waitFor();
  await settled(page);
}

/**
 * @param {Page} page
 * @param {string} name Of the button.
 */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}
