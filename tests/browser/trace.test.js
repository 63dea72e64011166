import assert from "node:assert/strict";
import { scenario, screenshot } from "./support/scenario.js";
import { button, openWall, shows, step, trace } from "./support/screen.js";

scenario("a step is traced to its line and to its cell", async ({ folder, open }) => {
  folder.copyExample("tutorial");
  const page = await open("tutorial.yaml");
  await openWall(page, "P3/L1");
  await step(page, /Vertical steel ratio of the web$/).click();
  // Two layers of 10 mm bars at 300 mm in 200 mm: 2 × 78.54 / 60000.
  await shows(trace(page), "0.2618 %");

  const inputs = trace(page).getByRole("list").getByRole("list").getByRole("listitem");
  const spacing = inputs.filter({ hasText: "Vertical web bars: spacing" });
  await shows(spacing, "tutorial.yaml:16");
  await spacing.getByRole("button").click();
  await shows(spacing, folder.text("tutorial.yaml").split("\n")[15] ?? assert.fail());
  assert.equal(await spacing.locator("mark").textContent(), "300 mm");

  const thickness = inputs.filter({ hasText: "Web thickness" });
  await shows(thickness, "pier-sections.csv, row 14, cell E14");
  assert.match(folder.text("pier-sections.csv").split("\n")[13] ?? "", /^L1,P3,\d+,4000,200,/);
  await screenshot(page, "trace");

  await page.reload();
  await shows(trace(page).getByRole("heading"), "Vertical steel ratio of the web");
  await button(trace(page), "Unfold all").waitFor();
});
