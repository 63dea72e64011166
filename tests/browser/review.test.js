// A served PDF.

/** @import { Folder } from "./support/program.js" */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { assertFitsAcross } from "./support/layout.js";
import { wallbook } from "./support/program.js";
import { scenario, screenshot } from "./support/scenario.js";
import * as screen from "./support/screen.js";
import { TWO_WALLS } from "./support/workbooks.js";

const { button, enter, field, firstPage, messages, openWall, region, settled, shows, status, step, trace } = screen;

/**
 * Leaves the report alone in the folder, as a reviewer has it.
 * @param {Folder} folder
 */
function issue(folder) {
  folder.write("walls.yaml", TWO_WALLS);
  wallbook(["build", folder.path("walls.yaml"), "--out", folder.path(".")]);
  for (const name of ["walls.yaml", "walls.json"]) rmSync(folder.path(name));
}

scenario("a PDF is verified and traced, and a trial saves nothing", async ({ folder, open }) => {
  issue(folder);
  const issued = folder.bytes("walls.pdf");
  const page = await open("walls.pdf");
  const verdict = region(page, "Verdict");
  await shows(verdict.getByRole("heading"), /^Verified$/);
  await shows(verdict, "2 walls: 1 fail, 1 pass");
  const register = page.getByRole("table", { name: "Register" });
  await screenshot(page, "review");
  await assertFitsAcross(page);

  await register
    .getByRole("row", { name: /^Default/ })
    .getByRole("link", { name: "W2" })
    .first()
    .click();
  await shows(status(page, "wall"), "Fail");
  await shows(page.getByRole("note"), "not the PDF’s own pages");
  await step(page, "Web thickness").click();
  await shows(trace(page), "walls.yaml:18");
  await shows(trace(page), "# the architect's");

  await enter(field(page, "Size", "Web thickness"), "350 mm");
  await settled(page);
  await shows(status(page, "wall"), "Pass");
  await shows(page.getByRole("note"), "are not those of the PDF");
  await firstPage(page);
  await screenshot(page, "trial");
  assert.equal(await button(page, /^(Save|Design|Download)/).count(), 0);
  await page.keyboard.press("ControlOrMeta+s");
  await shows(messages(page), "Trial edits are never saved.");

  await page.getByRole("link", { name: "Review" }).click();
  await shows(verdict, "2 walls: 1 fail, 1 pass");
  assert.deepEqual(Object.keys(folder.contents()), ["walls.pdf"]);
  assert.ok(folder.bytes("walls.pdf").equals(issued));
});

scenario("an altered PDF is not verified", async ({ folder, open }) => {
  issue(folder);
  const [issued, altered] = [folder.path("walls.pdf"), folder.path("altered.pdf")];
  execFileSync("qpdf", [issued, "--overlay", issued, "--from=2", "--to=1", "--", altered]);
  const page = await open("altered.pdf");
  await shows(region(page, "Verdict").getByRole("heading"), "Not verified");
  await shows(page.getByRole("list", { name: "Findings" }), /page 1\b/i);
  await screenshot(page, "altered");
  await openWall(page, "W1");
  await shows(page.getByRole("banner"), "PDF: Not verified");
});
