/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { replaced, wallbook } from "./support/program.js";
import { scenario, screenshot } from "./support/scenario.js";
import { button, download, save, shows, status } from "./support/screen.js";

/** @param {Page} page */
async function design(page) {
  await button(page, "Design").click();
  const dialog = page.getByRole("dialog", { name: "Design" });
  await button(dialog, "Start").click();
  await dialog.getByRole("table", { name: "Chosen steel" }).waitFor();
  return dialog;
}

scenario("design saves its steel as a new table", async ({ folder, open }) => {
  folder.copyExample("tutorial");
  const before = folder.contents();
  const listed = replaced(folder.text("tutorial.yaml"), "load_tables:", "  - steel.csv\nload_tables:");
  const page = await open("tutorial.yaml");
  await shows(status(page, "building"), "6 fail");
  const dialog = await design(page);
  await screenshot(page, "design");
  const table = (await download(page, "Download CSV")).bytes.toString();
  assert.deepEqual(folder.contents(), before);
  wallbook(["design", folder.path("tutorial.yaml"), "--out", folder.path("command.csv")]);
  assert.equal(table, folder.text("command.csv"));

  await button(dialog, "Save as steel.csv").click();
  await shows(status(page, "building"), "12 walls: 12 pass");
  assert.deepEqual(folder.contents(), { ...before, "tutorial.yaml": listed, "steel.csv": table, "command.csv": table });
});

scenario("design applies its steel as unsaved edits", async ({ folder, open }) => {
  folder.copyExample("steel");
  const designed = folder.contents();
  folder.change("chosen.csv", "P1/L1,150,10,250,10,8,16", "P1/L1,250,10,250,10,4,16");
  const weakened = folder.contents();
  const page = await open("steel.yaml");
  await shows(status(page, "building"), "1 fail");

  await button(await design(page), "Apply").click();
  await button(page, "2 unsaved edits").waitFor();
  await shows(status(page, "building"), "8 walls: 8 pass");
  assert.deepEqual(folder.contents(), weakened);
  await save(page);
  assert.deepEqual(folder.contents(), designed);
});
