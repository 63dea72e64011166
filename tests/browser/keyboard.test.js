/** @import { Locator } from "playwright-core" */
import assert from "node:assert/strict";
import { replaced } from "./support/program.js";
import { scenario } from "./support/scenario.js";
import { button, check, field, messages, schedule, settled, shows, status, trace } from "./support/screen.js";
import { TWO_WALLS } from "./support/workbooks.js";

/** More presses than this to reach something is a fault in the order of the page. */
const MAX_PRESSES = 25;

/** @type {(element: Locator) => Promise<boolean>} */
const hasFocus = (element) => element.evaluate((node) => node === document.activeElement);

/**
 * @param {string} key
 * @param {Locator} element
 */
async function reachBy(key, element) {
  for (let presses = 0; !(await hasFocus(element)); presses++) {
    assert.ok(presses < MAX_PRESSES, `${key} does not reach ${element}`);
    await element.page().keyboard.press(key);
  }
  assert.notEqual(await element.evaluate((node) => getComputedStyle(node).outlineStyle), "none", "the focus is not shown");
}

scenario("a wall is found, edited, traced and saved by keyboard alone", async ({ folder, open }) => {
  folder.write("walls.yaml", TWO_WALLS);
  const page = await open("walls.yaml");
  const { keyboard } = page;
  await settled(page);
  await keyboard.press("/");
  await reachBy("Tab", schedule(page).getByRole("link", { name: "W2" }));
  await reachBy("ArrowDown", schedule(page).getByRole("link", { name: "W1" }));
  await keyboard.press("Enter");
  await shows(status(page, "wall"), "Pass");
  await keyboard.press("[");
  await shows(status(page, "wall"), "Fail");

  const thickness = field(page, "Size", "Web thickness");
  await reachBy("Tab", thickness);
  await keyboard.type("400");
  await keyboard.press("Enter");
  await shows(status(page, "wall"), "Pass");
  await keyboard.press("Escape");
  await shows(status(page, "wall"), "Fail");
  assert.equal(await thickness.inputValue(), "200 mm");
  await keyboard.press("ControlOrMeta+a");
  await keyboard.type("350 mm");
  await keyboard.press("Enter");
  await shows(status(page, "wall"), "Pass");
  assert.ok(await hasFocus(thickness));

  await reachBy("Shift+Tab", button(page, "Skip to the results"));
  await keyboard.press("Enter");
  await reachBy("Tab", check(page, "Shear strength"));
  await keyboard.press("Enter");
  await shows(trace(page).getByRole("heading"), "Shear strength");
  await keyboard.press("Escape");
  assert.match((await page.locator(":focus").getAttribute("aria-label")) ?? "", /Shear strength$/);

  await keyboard.press("ControlOrMeta+s");
  await shows(messages(page), "Saved 1 edit.");
  assert.equal(folder.text("walls.yaml"), replaced(TWO_WALLS, "200 mm", "350 mm"));
});
