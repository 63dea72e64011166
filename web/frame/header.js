/** @import { State } from "../api-types.js" */
/** @import { Route } from "../model/route.js" */
import { h } from "../dom.js";
import { save, unsavedCount } from "../model/editing.js";
import { results } from "../model/results.js";
import { BUILDING_ADDRESS, REVIEW_ADDRESS } from "../model/route.js";
import { button } from "../parts.js";
import { verdictBadge } from "../review/verdict.js";
import { count } from "../words.js";
import { designButton } from "./design.js";
import { openDialog } from "./dialog.js";
import { downloadButton } from "./download.js";

/**
 * @param {State} state
 * @param {Route} route
 */
export function header(state, route) {
  const isPdf = state.mode === "pdf";
  const review = results.review.value;
  return h(
    "header",
    { class: "masthead" },
    h(
      "p",
      { class: "identity" },
      h("strong", { title: state.title }, state.title),
      state.file !== state.title && h("span", {}, state.file),
    ),
    h(
      "nav",
      { "aria-label": "Views" },
      isPdf && h("a", { href: REVIEW_ADDRESS, "aria-current": route.view === "review" && "page" }, "Review"),
      h("a", { href: BUILDING_ADDRESS, "aria-current": route.view === "building" && "page" }, "Building"),
    ),
    review && verdictBadge(review),
    editControls(state),
    !isPdf &&
      h(
        "div",
        { class: "controls", role: "group", "aria-label": "Report" },
        designButton(state),
        downloadButton(state, "report.pdf"),
        downloadButton(state, "report.docx"),
      ),
    button("?", () => openDialog("help"), { "aria-label": "Keyboard shortcuts", title: "Keyboard shortcuts" }),
  );
}

/** @param {State} state */
function editControls(state) {
  const isPdf = state.mode === "pdf";
  const edits = unsavedCount(state);
  const none = isPdf ? "No trial edits" : "No unsaved edits";
  const some = isPdf ? `${count(edits, "trial edit")}, never saved` : count(edits, "unsaved edit");
  const unavailable = { "aria-disabled": edits === 0 };
  return h(
    "div",
    { class: "controls edits", role: "group", "aria-label": "Edits" },
    button(edits > 0 ? some : none, () => openDialog("edits"), { class: "unsaved", ...unavailable }),
    button("Discard", () => openDialog("discard"), unavailable),
    !isPdf &&
      button("Save", () => save(state), {
        class: "primary",
        title: "Save (Ctrl+S)",
        "aria-keyshortcuts": "Control+S Meta+S",
        ...unavailable,
      }),
  );
}
