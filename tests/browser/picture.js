// Remakes docs/browser.png: a wall of the tutorial, with an edit that makes it pass and a trace open.

import assert from "node:assert/strict";
import path from "node:path";
import { launch, openTab } from "./support/chromium.js";
import { Folder, PROJECT, serve } from "./support/program.js";
import { button, enter, field, firstPage, openWall, settled, shows, status, step, trace } from "./support/screen.js";

const MAX_BYTES = 300_000;

const folder = new Folder();
folder.copyExample("tutorial");
folder.write("walls.yaml", folder.text("tutorial.yaml"));
const browser = await launch();
const server = await serve(folder.path("walls.yaml"));
try {
  const { page, problems } = await openTab(browser, server.address);
  await openWall(page, "P3/L1");
  await enter(field(page, "Vertical web bars", "Diameter"), "16 mm");
  await shows(status(page, "wall"), "Pass");
  await step(page, "Shear strength").click();
  await button(trace(page), /^ϕV/).click();
  await button(trace(page), /^Vn =/).click();
  await page.mouse.move(0, 0);
  await settled(page);
  await firstPage(page);
  const png = await page.screenshot({ path: path.join(PROJECT, "docs/browser.png") });
  assert.ok(png.length < MAX_BYTES, `the picture has ${png.length} bytes`);
  assert.deepEqual(problems, []);
} finally {
  await browser.close();
  await server.stop();
  folder.remove();
}
