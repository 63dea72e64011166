import assert from "node:assert/strict";
import { wallbook } from "./support/program.js";
import { scenario } from "./support/scenario.js";
import { alert, button, download, enter, field, openWall, save, shows } from "./support/screen.js";
import { TWO_WALLS } from "./support/workbooks.js";

scenario("the PDF and Word buttons give what build writes, once edits are saved", async ({ folder, open }) => {
  folder.write("walls.yaml", TWO_WALLS);
  const page = await open("walls.yaml");
  await openWall(page, "W2");
  await enter(field(page, "Size", "Web thickness"), "350 mm");
  await button(page, "Download PDF").click();
  await shows(alert(page, "The PDF was not made"), "Save or discard your edits first");
  await save(page);

  for (const { label, format } of [
    { label: "PDF", format: "pdf" },
    { label: "Word", format: "docx" },
  ]) {
    const { name, bytes } = await download(page, `Download ${label}`);
    assert.equal(name, `walls.${format}`);
    wallbook(["build", folder.path("walls.yaml"), "--format", format, "--out", folder.path("built")]);
    assert.ok(bytes.equals(folder.bytes(`built/${name}`)), `${name} differs from that of build`);
  }
});
