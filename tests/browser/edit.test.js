import assert from "node:assert/strict";
import { replaced, wallbook } from "./support/program.js";
import { scenario, screenshot } from "./support/scenario.js";
import * as screen from "./support/screen.js";
import { TWO_WALLS } from "./support/workbooks.js";

const { alert, button, check, enter, field, firstPage, group, openWall, region, save, settled, shows, status } = screen;

scenario("checks, pages and the schedule follow an edit, and nothing is written", async ({ folder, open }) => {
  folder.write("walls.yaml", TWO_WALLS);
  const page = await open("walls.yaml");
  await openWall(page, "W2");
  await shows(check(page, "Shear strength"), "Fail");
  const savedPage = await firstPage(page);

  // With no Enter, a value is checked after a pause.
  await field(page, "Size", "Web thickness").fill("350");
  await settled(page);
  await shows(status(page, "wall"), "Pass");
  await shows(check(page, "Shear strength"), "Pass");
  await shows(region(page, "What moved"), "fail → pass");
  assert.notEqual(await firstPage(page), savedPage);
  await screenshot(page, "edit");

  await page.getByRole("link", { name: "Building" }).click();
  await shows(status(page, "building"), "2 walls: 2 pass");
  await shows(screen.schedule(page).getByRole("row", { name: /^W2 edited/ }), "3000 × 350");
  assert.deepEqual(folder.contents(), { "walls.yaml": TWO_WALLS });

  await openWall(page, "W2");
  await button(page, "Discard").click();
  await button(page, "Discard all").click();
  await shows(status(page, "wall"), "Fail");
  assert.equal(await field(page, "Size", "Web thickness").inputValue(), "200 mm");
  assert.equal(await firstPage(page), savedPage);
  assert.deepEqual(folder.contents(), { "walls.yaml": TWO_WALLS });
});

scenario("an edit that fails a new kind of check names it beside the status", async ({ folder, open }) => {
  folder.write("walls.yaml", TWO_WALLS);
  const page = await open("walls.yaml");
  await openWall(page, "W1");
  await enter(field(page, "Size", "Web thickness"), "900 mm");
  await shows(status(page, "wall"), "Fail");
  await shows(page.getByRole("list", { name: "Utilisations" }), "Detailing not met");
});

scenario("Save changes that value only", async ({ folder, open }) => {
  folder.write("walls.yaml", TWO_WALLS);
  const page = await open("walls.yaml");
  await openWall(page, "W2");
  await enter(field(page, "Size", "Web thickness"), "350 mm");
  await save(page);
  assert.deepEqual(folder.contents(), { "walls.yaml": replaced(TWO_WALLS, "200 mm", "350 mm") });
  await shows(status(page, "wall"), "Pass");
  assert.equal(await region(page, "What moved").count(), 0);
  assert.match(wallbook(["check", folder.path("walls.yaml")]), /2 walls: 2 pass/);
});

scenario("Save changes one cell of a table", async ({ folder, open }) => {
  folder.copyExample("steel");
  const before = folder.contents();
  const table = replaced(folder.text("chosen.csv"), "P1/L2,200,10", "P1/L2,150,10");
  const page = await open("steel.yaml");
  await openWall(page, "P1/L2");
  await enter(field(page, "Vertical web bars", "Spacing"), "150 mm");
  await save(page);
  assert.deepEqual(folder.contents(), { ...before, "chosen.csv": table });
});

scenario("a value from the defaults is saved as an entry for that wall", async ({ folder, open }) => {
  folder.write("walls.yaml", TWO_WALLS);
  const page = await open("walls.yaml");
  await openWall(page, "W1");
  await shows(group(page, "Size"), "walls.yaml:6, in the defaults");
  await enter(field(page, "Size", "Length"), "3200 mm");
  await settled(page);
  await button(page, "1 unsaved edit").click();
  await shows(page.getByRole("table", { name: "Edits" }), /W1.*Length.*3000 mm.*3200 mm.*walls\.yaml/);
  await screenshot(page, "list of edits");
  await button(page, "Save all").click();
  await shows(screen.messages(page), "Saved 1 edit.");

  const saved = folder.text("walls.yaml");
  assert.equal(replaced(saved, "    length: 3200 mm\n", ""), TWO_WALLS);
  assert.match(saved, /id: W1.*length: 3200 mm.*id: W2/s);
  await openWall(page, "W2");
  assert.equal(await field(page, "Size", "Length").inputValue(), "3000 mm");
});

scenario("a faulty edit shows at its field, beside pages marked out of date", async ({ folder, open, expectRefusal }) => {
  folder.write("walls.yaml", TWO_WALLS);
  const page = await open("walls.yaml");
  await openWall(page, "W1");
  await shows(status(page, "wall"), "Pass");
  const goodPage = await firstPage(page);

  const thickness = field(page, "Size", "Web thickness");
  await enter(thickness, "250 kN");
  await shows(status(page, "wall"), "Out of date");
  assert.equal(await thickness.getAttribute("aria-invalid"), "true");
  const description = await thickness.evaluate((input) => input.ariaDescribedByElements?.map((e) => e.textContent).join());
  assert.match(description ?? "", /must be a length, but 250 kN is a force.*Use a unit such as mm/);
  await shows(page.getByRole("note"), "These are the last good results");
  assert.equal(await firstPage(page), goodPage);
  await screenshot(page, "faulty edit");

  expectRefusal("api/save", 422);
  await button(page, "Save").click();
  await shows(alert(page, "Not saved"), "Mend the inputs first");
  assert.deepEqual(folder.contents(), { "walls.yaml": TWO_WALLS });
  await screenshot(page, "faulty save");

  await enter(thickness, "250 mm");
  await settled(page);
  await shows(status(page, "wall"), "Pass");
  assert.equal(await page.getByRole("alert").count(), 0);
  assert.equal(await thickness.getAttribute("aria-invalid"), null);
});
