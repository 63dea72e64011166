import assert from "node:assert/strict";
import { scenario, screenshot } from "./support/scenario.js";
import { button, firstPage, picture, region, schedule, scheduledWalls, settled, shows, status } from "./support/screen.js";

const FAILING = ["P3/L1", "P4/L1", "P1/L1", "P2/L1", "P3/L2", "P1/L2"];

scenario("the schedule has failures first, and sorts and filters", async ({ folder, open }) => {
  folder.copyExample("tutorial");
  const page = await open("tutorial.yaml");
  await settled(page);
  await shows(status(page, "building"), "12 walls: 6 fail, 6 pass");
  assert.deepEqual((await scheduledWalls(page)).slice(0, 6), FAILING);
  await picture(page, "Plan of L1");
  await screenshot(page, "building");

  await button(schedule(page), "Wall").click();
  assert.deepEqual((await scheduledWalls(page)).slice(0, 4), ["P1/L1", "P1/L2", "P1/L3", "P2/L1"]);
  await button(schedule(page), "Flexure").click();
  assert.deepEqual((await scheduledWalls(page)).slice(0, 2), ["P4/L1", "P3/L1"]);
  await button(schedule(page), "Flexure").click();
  assert.deepEqual((await scheduledWalls(page)).slice(-2), ["P3/L1", "P4/L1"]);
  await button(schedule(page), "Status").click();

  await page.getByRole("combobox", { name: "Status" }).selectOption("Fail (6)");
  assert.deepEqual(await scheduledWalls(page), FAILING);
  await page.getByRole("combobox", { name: "Storey" }).selectOption("L2");
  assert.deepEqual(await scheduledWalls(page), ["P3/L2", "P1/L2"]);
  assert.equal(await region(page, "Storey plans").getByRole("figure").count(), 1);
  await page.getByRole("searchbox", { name: "Filter walls" }).fill("p1");
  assert.deepEqual(await scheduledWalls(page), ["P1/L2"]);
  await shows(page.getByRole("status", { name: "Walls shown" }), "1 of 12 walls");
  await button(page, "Clear filters").click();
  assert.equal((await scheduledWalls(page)).length, 12);
});

scenario("the worst storey's plan is first, and a click on a wall opens it", async ({ folder, open }) => {
  folder.copyExample("tutorial");
  const page = await open("tutorial.yaml");
  await picture(page, "Plan of L1");
  const plan = region(page, "Storey plans").getByRole("figure").first();
  assert.equal(await plan.getAttribute("aria-label"), "Plan of L1");

  // P4 is the pier furthest along X.
  const wall = plan.getByRole("link", { name: /^P4\/L1: Fail/ });
  const [box, frame] = [await wall.boundingBox(), await plan.boundingBox()];
  assert.ok(box && frame && box.x > frame.x + 0.7 * frame.width && box.height > box.width);
  await wall.click();
  await page.getByRole("heading", { name: "Wall P4/L1" }).waitFor();
  await shows(status(page, "wall"), "Fail");
  await firstPage(page);
  await screenshot(page, "wall");

  await page.goBack();
  await schedule(page).waitFor();
});
