/** @import { State } from "../api-types.js" */
import * as api from "../model/api.js";
import { unsavedCount } from "../model/editing.js";
import { redraw } from "../model/redraw.js";
import { announce, dismissFailure, showFailure } from "../model/session.js";
import { button } from "../parts.js";

/** How long the browser is given to store a file, before its bytes are freed. */
const KEEP_MS = 60_000;

const FILES = {
  "report.pdf": { label: "PDF", noun: "PDF", isReport: true },
  "report.docx": { label: "Word", noun: "Word file", isReport: true },
  "design.csv": { label: "CSV", noun: "table of steel", isReport: false },
};

/** @type {Set<keyof typeof FILES>} */
const underWay = new Set();

/**
 * @param {State} state
 * @param {keyof typeof FILES} file
 */
export function downloadButton(state, file) {
  const { label } = FILES[file];
  const isBusy = underWay.has(file);
  return button(label, () => download(state, file), {
    class: isBusy && "busy",
    "aria-label": `Download ${label}`,
    "aria-disabled": isBusy,
    title: `Download ${label}`,
  });
}

/**
 * @param {State} state
 * @param {keyof typeof FILES} file
 */
async function download(state, file) {
  const { noun, isReport } = FILES[file];
  const failureTitle = `The ${noun} was not made`;
  if (isReport && unsavedCount(state) > 0) {
    const fault = api.plainFault("a report is made from the saved files", "save or discard your edits first");
    return showFailure(failureTitle, [fault]);
  }
  underWay.add(file);
  dismissFailure();
  announce(`Making the ${noun}…`);
  try {
    const made = await api.file(file);
    const link = document.createElement("a");
    link.href = URL.createObjectURL(made);
    link.download = made.name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
    announce(`${made.name} is in your downloads.`);
  } catch (error) {
    announce("");
    showFailure(failureTitle, api.faultsOf(error));
  }
  underWay.delete(file);
  redraw();
}
