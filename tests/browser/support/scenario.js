// What every test has to itself: a folder, a server and a tab.

/** @import { Browser, Page } from "playwright-core" */
import assert from "node:assert/strict";
import path from "node:path";
import { after, test } from "node:test";
import { launch, openTab } from "./chromium.js";
import { Folder, PROJECT, serve } from "./program.js";

const SCREENSHOTS = path.join(PROJECT, "target/screenshots");

/**
 * @typedef {object} Scenario
 * @property {Folder} folder Empty at first.
 * @property {(file: string) => Promise<Page>} open Serves a file of the folder, and opens the address that is printed.
 * @property {(request: string, status: number) => void} expectRefusal Chromium logs each as an error.
 */

/** @type {Promise<Browser> | undefined} */
let browser;
after(async () => (await browser)?.close());

/**
 * A test that also fails on any problem of its tab. Its last screen is kept, whether it passes or not.
 * @param {string} name
 * @param {(scenario: Scenario) => Promise<void>} steps
 */
export function scenario(name, steps) {
  test(name, async () => {
    const folder = new Folder();
    /** @type {Awaited<ReturnType<typeof serve>> | undefined} */
    let server;
    /** @type {Awaited<ReturnType<typeof openTab>> | undefined} */
    let tab;
    /** @type {RegExp[]} */
    const refusals = [];
    try {
      await steps({
        folder,
        async open(file) {
          assert.ok(!server, "a scenario serves one file");
          server = await serve(folder.path(file));
          browser ??= launch();
          tab = await openTab(await browser, server.address);
          return tab.page;
        },
        expectRefusal: (request, status) => refusals.push(new RegExp(`status of ${status} .*/${request}\\)$`)),
      });
      assert.ok(tab, "the scenario opened nothing");
      await screenshot(tab.page, name);
      const unexpected = tab.problems.filter((problem) => !refusals.some((refusal) => refusal.test(problem)));
      assert.deepEqual(unexpected, []);
    } catch (error) {
      if (tab) await screenshot(tab.page, `failed ${name}`);
      throw error;
    } finally {
      await tab?.page.context().close();
      await server?.stop();
      folder.remove();
    }
  });
}

/**
 * Keeps the screen in target/screenshots/.
 * @param {Page} page
 * @param {string} name
 */
export async function screenshot(page, name) {
  await page.screenshot({ path: path.join(SCREENSHOTS, `${name.toLowerCase().replace(/\W+/g, "-")}.png`) });
}
