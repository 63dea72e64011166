/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";

/**
 * Neither the window nor any pane in it may need scrolling sideways.
 * @param {Page} page
 */
export async function assertFitsAcross(page) {
  const tooWide = await page.locator("html, body *").evaluateAll((elements) =>
    elements
      .filter((element) => element === document.documentElement || /auto|scroll/.test(getComputedStyle(element).overflowX))
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => `${element.tagName}.${element.className}: ${element.scrollWidth} in ${element.clientWidth} px`),
  );
  assert.deepEqual(tooWide, []);
}
