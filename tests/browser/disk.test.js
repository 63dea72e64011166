// Another program saves the workbook while it is open.

import assert from "node:assert/strict";
import { replaced } from "./support/program.js";
import { scenario, screenshot } from "./support/scenario.js";
import { alert, button, enter, field, firstPage, group, openWall, save, settled, shows, status } from "./support/screen.js";
import { TWO_WALLS } from "./support/workbooks.js";

scenario("a save in another editor shows at once, and a faulty one at its line", async ({ folder, open }) => {
  folder.write("walls.yaml", TWO_WALLS);
  const page = await open("walls.yaml");
  await openWall(page, "W2");
  const failingPage = await firstPage(page);

  folder.change("walls.yaml", "200 mm", "350 mm");
  await shows(status(page, "wall"), "Pass");
  await settled(page);
  assert.equal(await field(page, "Size", "Web thickness").inputValue(), "350 mm");
  const passingPage = await firstPage(page);
  assert.notEqual(passingPage, failingPage);

  folder.change("walls.yaml", "thickness:   350", "thicknes:   350");
  const fault = alert(page, /faults? in the inputs/);
  await shows(fault, "walls.yaml:18");
  await shows(fault, /did you mean thickness/i);
  assert.equal(await fault.locator("mark").first().textContent(), "thicknes");
  await shows(status(page, "wall"), "Out of date");
  assert.equal(await firstPage(page), passingPage);
  await screenshot(page, "faulty file");

  folder.write("walls.yaml", TWO_WALLS);
  await shows(status(page, "wall"), "Fail");
  assert.equal(await page.getByRole("alert").count(), 0);
});

scenario("a workbook that is faulty from the start has results once it is mended", async ({ folder, open }) => {
  folder.write("walls.yaml", replaced(TWO_WALLS, "30 MPa", "30 mm"));
  const page = await open("walls.yaml");
  await shows(alert(page, /faults? in the inputs/), "walls.yaml:8");
  await screenshot(page, "faulty from the start");
  folder.write("walls.yaml", TWO_WALLS);
  await shows(status(page, "building"), "2 walls: 1 fail, 1 pass");
});

scenario("an edit and a change on disk to another value are both saved", async ({ folder, open }) => {
  folder.write("walls.yaml", TWO_WALLS);
  const page = await open("walls.yaml");
  await openWall(page, "W2");
  await enter(field(page, "Size", "Web thickness"), "350 mm");
  await settled(page);

  const theirs = `# A new first line moves every value\n${replaced(TWO_WALLS, "220 mm", "240 mm")}`;
  folder.write("walls.yaml", theirs);
  await shows(alert(page, "walls.yaml changed on disk"), "Save keeps both");
  await settled(page);
  await save(page);
  assert.equal(folder.text("walls.yaml"), replaced(theirs, "200 mm", "350 mm"));
});

for (const { choice, kept } of [
  { choice: "Keep mine", kept: "350 mm" },
  { choice: "Take the file’s", kept: "210 mm" },
]) {
  scenario(`a conflict keeps both values until one is chosen: ${choice}`, async ({ folder, open, expectRefusal }) => {
    folder.write("walls.yaml", TWO_WALLS);
    const page = await open("walls.yaml");
    await openWall(page, "W2");
    const thickness = field(page, "Size", "Web thickness");
    await enter(thickness, "350 mm");
    await enter(field(page, "Size", "Length"), "3100 mm");
    await settled(page);

    const theirs = replaced(TWO_WALLS, "200 mm   # the architect's", "210 mm   # as built");
    folder.write("walls.yaml", theirs);
    const conflict = group(page, "Conflict in Size: Web thickness of W2");
    await shows(conflict, /Keep mine: 350 mm.*Take the file’s: 210 mm/);
    await settled(page);
    await firstPage(page);
    await screenshot(page, "conflict");

    expectRefusal("api/save", 409);
    await button(page, "Save").click();
    await alert(page, "Not saved").waitFor();
    assert.equal(folder.text("walls.yaml"), theirs);
    assert.equal(await thickness.inputValue(), "350 mm");

    await button(conflict, `${choice}: ${kept}`).click();
    await conflict.waitFor({ state: "detached" });
    await save(page);
    assert.equal(await thickness.inputValue(), kept);
    assert.equal(replaced(folder.text("walls.yaml"), "    length: 3100 mm\n", ""), replaced(theirs, "210 mm", kept));
  });
}
