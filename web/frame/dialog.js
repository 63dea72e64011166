// One modal dialog is open at a time.

/** @import { Content } from "../dom.js" */
import { h } from "../dom.js";
import { redraw } from "../model/redraw.js";
import { button } from "../parts.js";

/** @typedef {"edits" | "discard" | "design" | "help"} DialogName */

/** @type {DialogName | null} */
let openName = null;

/** @type {(name: DialogName) => boolean} */
export const isOpen = (name) => openName === name;

/** @param {DialogName} name */
export function openDialog(name) {
  openName = name;
  redraw();
}

export function closeDialog() {
  // The browser gives the focus back to where it was.
  document.querySelector("dialog")?.close();
  openName = null;
  redraw();
}

/** Makes the dialog that has just been drawn modal. */
export function showOpenDialog() {
  const element = document.querySelector("dialog");
  if (element && !element.open) element.showModal();
}

/**
 * @param {string} title
 * @param {Content[]} body
 * @param {Content[]} actions
 */
export function dialog(title, body, actions = []) {
  /** @param {Event} event A dialog that is gone may still say that it closed, after another has opened. */
  const close = ({ target }) => {
    if (target === document.querySelector("dialog")) closeDialog();
  };
  return h(
    "dialog",
    { "aria-labelledby": "dialog-title", on: { cancel: close, close } },
    h("h2", { id: "dialog-title", tabindex: -1 }, title),
    h("div", { class: "dialog-body" }, ...body),
    h("div", { class: "dialog-actions" }, button("Close", closeDialog), ...actions),
  );
}
