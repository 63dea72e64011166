// Users' text stays text.

/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { replaced, wallbook } from "./support/program.js";
import { scenario } from "./support/scenario.js";
import { alert, enter, field, firstPage, openWall, shows, step, trace } from "./support/screen.js";
import { TWO_WALLS } from "./support/workbooks.js";

const ID = `<u>W2</u> & "co"`;
const TITLE = "<script>console.error('title')</script><u>Walls</u>";
const COMMENT = "<img src=x onerror=console.error('comment')><u>Why?</u>";

const WORKBOOK = `${TWO_WALLS}comments: [{by: CD, wall: W1, text: "${COMMENT}"}]\n`
  .replace("id: W2", `id: '${ID}'`)
  .replace("Two walls", `"${TITLE}"`)
  .replace("the architect's", COMMENT);

/** @param {Page} page */
async function assertNoMarkup(page) {
  assert.equal(await page.locator("body :is(u, script, img[src=x])").count(), 0);
}

scenario("HTML in an id, a title, a comment or a field is shown as text", async ({ folder, open }) => {
  folder.write("walls.yaml", WORKBOOK);
  const page = await open("walls.yaml");
  await shows(page.getByRole("banner"), TITLE);
  await page.getByRole("link", { name: ID }).waitFor();
  await assertNoMarkup(page);

  await openWall(page, ID);
  await firstPage(page);
  assert.ok((await page.title()).startsWith(ID));
  await step(page, "Web thickness").click();
  await shows(trace(page), `# ${COMMENT}`);
  await enter(field(page, "Size", "Length"), "<u>long</u>");
  await shows(alert(page, /faults? in the inputs/), "<u>long</u>");
  await assertNoMarkup(page);
});

scenario("HTML in a PDF's register is shown as text", async ({ folder, open }) => {
  folder.write("walls.yaml", replaced(WORKBOOK, "200 mm", "350 mm"));
  wallbook(["build", folder.path("walls.yaml"), "--out", folder.path(".")]);
  const page = await open("walls.pdf");
  const register = page.getByRole("table", { name: "Register" });
  await shows(register, COMMENT);
  await shows(register, ID);
  await shows(page.getByRole("banner"), TITLE);
  await assertNoMarkup(page);
});
