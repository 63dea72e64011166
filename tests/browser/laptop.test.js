import { assertFitsAcross } from "./support/layout.js";
import { scenario, screenshot } from "./support/scenario.js";
import { alert, button, check, enter, field, firstPage, openWall, settled, shows, trace } from "./support/screen.js";

for (const { example, workbook } of [
  { example: "tutorial", workbook: "tutorial.yaml" },
  { example: "building", workbook: "building.yaml" },
]) {
  scenario(`nothing scrolls sideways at 1366 × 768 in the ${example} example`, async ({ folder, open }) => {
    folder.copyExample(example);
    const page = await open(workbook);
    await settled(page);
    await screenshot(page, `schedule of ${example}`);
    await assertFitsAcross(page);

    await openWall(page, "P1/L1");
    await firstPage(page);
    await button(page, /^Loads \(/).click();
    await assertFitsAcross(page);
    await check(page, "Flexural strength").click();
    await button(trace(page), "Unfold all").click();
    await assertFitsAcross(page);

    await enter(field(page, "Size", "Length"), "long ".repeat(20));
    await shows(alert(page, /faults? in the inputs/), "long long");
    await assertFitsAcross(page);
    await button(page, "1 unsaved edit").click();
    await assertFitsAcross(page);
  });
}
