/** @import { DesignRequest, DesignState, State } from "../api-types.js" */
import { h } from "../dom.js";
import * as api from "../model/api.js";
import { wallAddress } from "../model/route.js";
import { announce, command, session } from "../model/session.js";
import { badge, button, faultList, table } from "../parts.js";
import { closeDialog, dialog, isOpen, openDialog } from "./dialog.js";
import { downloadButton } from "./download.js";
import { failureNotice } from "./notices.js";

const ABOUT = "Design tries the bars that the workbook lists, and chooses for each wall the lightest steel that passes.";
const NO_LISTS = "This workbook lists no bars to choose from. Add them under design: in the workbook, and save it.";
const APPLYING = "Apply turns this steel into unsaved edits. Nothing is written until you save.";

/** @param {State} state */
export function designButton({ design }) {
  const isRunning = design?.phase === "running";
  const label = isRunning ? `Design ${design.done}/${design.total}` : "Design";
  return button(label, () => openDialog("design"), { class: isRunning && "busy", "aria-haspopup": "dialog" });
}

/** @param {State} state */
export function designDialog(state) {
  if (!isOpen("design")) return null;
  const { design } = state;
  if (!design) return dialog("Design", [h("p", {}, NO_LISTS)]);
  const isDone = design.phase === "done";
  const canApply = design.fitsTable && state.hasResults;
  const body = [
    failureNotice(),
    h("p", { role: "status" }, progressText(design)),
    design.phase === "running" &&
      h("progress", { "aria-label": "Walls designed", max: design.total, value: String(design.done) }),
    design.faults.length > 0 && h("div", { class: "notice fail", role: "alert" }, faultList(design.faults)),
    isDone && [h("p", { class: "soft" }, canApply ? APPLYING : writingText(design)), chosenSteel(design)],
  ];
  return dialog("Design", body, [
    design.phase === "running"
      ? button("Cancel", () => ask("cancel"))
      : button(design.phase === "idle" ? "Start" : "Start again", () => ask("start"), { class: !isDone && "primary" }),
    isDone && [downloadButton(state, "design.csv"), canApply ? applyButton() : writeButton(design)],
  ]);
}

function applyButton() {
  return button("Apply", apply, { class: "primary" });
}

/** @param {DesignState} design */
function writeButton({ table: name }) {
  return button(`Save as ${name}`, () => write(name), { class: "primary" });
}

/** @param {DesignState} design */
function writingText({ table: name }) {
  return `Saving writes the whole of ${name} beside the workbook at once, and lists it in wall_tables.`;
}

/** @param {DesignState} design */
function progressText({ phase, done, total, summary }) {
  if (phase === "running") return `Designed ${done} of ${total}.`;
  if (phase === "failed") return summary || "The design could not be finished.";
  return phase === "done" ? summary : ABOUT;
}

/** @param {DesignState} design */
function chosenSteel({ walls }) {
  const failuresFirst = walls.toSorted((a, b) => Number(a.passes) - Number(b.passes));
  const rows = failuresFirst.map(({ wall, passes, chosen, obstacle }) =>
    h(
      "tr",
      { key: wall },
      h("th", { scope: "row" }, h("a", { href: wallAddress(wall), on: { click: closeDialog } }, wall)),
      h("td", {}, badge(passes ? "pass" : "fail")),
      h("td", {}, chosen, obstacle && h("p", { class: "soft" }, obstacle)),
    ),
  );
  return table("Chosen steel", ["Wall", "Result", "Steel"], rows);
}

/** @param {DesignRequest["action"]} action */
function ask(action) {
  return command(`Design could not ${action}`, () => api.design({ action }));
}

/** @param {string} name */
async function write(name) {
  if (!(await ask("write"))) return;
  closeDialog();
  announce(`The chosen steel is saved in ${name}.`);
}

async function apply() {
  if (!(await ask("apply"))) return;
  closeDialog();
  announce(
    session.state?.edits.length ? "The chosen steel is applied, and not yet saved." : "The walls have this steel already.",
  );
}
