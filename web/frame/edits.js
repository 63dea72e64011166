// The list of unsaved edits, which is also shown before they are discarded.

/** @import { Edit, State } from "../api-types.js" */
import { h } from "../dom.js";
import { editOf, openDrafts, save, undo, unsavedCount } from "../model/editing.js";
import { wallAddress } from "../model/route.js";
import { button, placeholder, table } from "../parts.js";
import { count, orNotStated } from "../words.js";
import { closeDialog, dialog, isOpen } from "./dialog.js";

/** @param {State} state */
export function editsDialog(state) {
  if (isOpen("discard")) {
    const discard = button("Discard all", () => closeAnd(() => undo({})), { class: "danger" });
    return dialog(`Discard ${count(unsavedCount(state), "edit")}?`, [editTable(state)], [discard]);
  }
  if (!isOpen("edits")) return null;
  if (state.mode === "pdf") {
    return dialog("Trial edits", [h("p", {}, "These are never saved. The PDF stays as it is."), editTable(state)]);
  }
  const saveAll = button("Save all", () => closeAnd(() => save(state)), { class: "primary" });
  return dialog("Unsaved edits", [editTable(state)], [saveAll]);
}

/** @param {() => unknown} action */
function closeAnd(action) {
  closeDialog();
  action();
}

/** @param {State} state */
function editTable(state) {
  /** @type {Omit<Edit, "theirs">[]} */
  const edits = [...state.edits];
  for (const { wall, field, text } of openDrafts()) {
    if (editOf(wall, field.id)) continue;
    edits.push({ wall, field: field.id, label: field.label, was: field.text, text, savedIn: "" });
  }
  if (edits.length === 0) return placeholder("There are no edits.");
  const isSavable = state.mode === "workbook";
  const rows = edits.map(({ wall, field, label, was, text, savedIn }) =>
    h(
      "tr",
      { key: `${wall} ${field}` },
      h("th", { scope: "row" }, h("a", { href: wallAddress(wall), on: { click: closeDialog } }, wall)),
      h("td", {}, label),
      h("td", { class: "soft" }, orNotStated(was)),
      h("td", {}, h("strong", {}, orNotStated(text))),
      isSavable && h("td", { class: "soft" }, savedIn),
      h(
        "td",
        {},
        button("Undo", () => undo({ wall, field }), { class: "link", "aria-label": `Undo ${label} of ${wall}` }),
      ),
    ),
  );
  return table("Edits", ["Wall", "Input", "Was", "Now", ...(isSavable ? ["Will be saved in"] : []), "Undo"], rows);
}
