/** @import { State } from "../api-types.js" */
import { h } from "../dom.js";
import { save } from "../model/editing.js";
import { session } from "../model/session.js";
import { table } from "../parts.js";
import { dialog, isOpen, openDialog } from "./dialog.js";

/** @type {[string, string][]} */
const KEYS = [
  ["/", "Filter the schedule or the register, or find an input"],
  ["↑ ↓", "Move through the schedule, the checks, or the steps of the pages"],
  ["[ ]", "Previous and next wall, in the schedule’s order"],
  ["Enter", "In a field, check the value now. On a step, trace it"],
  ["Esc", "In a field, undo its edit. In the trace, go back to the step"],
];

/** @param {KeyboardEvent} event */
export function onShortcut(event) {
  const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
  if (isCommand && event.key.toLowerCase() === "s") {
    event.preventDefault();
    if (session.state && !event.repeat) save(session.state);
  }
  const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
  if (isCommand || isTyping || document.querySelector("dialog")) return;
  if (event.key === "?") openDialog("help");
  if (event.key === "[") document.getElementById("previous-wall")?.click();
  if (event.key === "]") document.getElementById("next-wall")?.click();
  const search = document.querySelector("[data-search]");
  if (event.key === "/" && search instanceof HTMLInputElement) {
    event.preventDefault();
    search.focus();
    search.select();
  }
}

/**
 * A handler that moves the focus among an element's `data-item`s with the up and down arrows.
 * @param {KeyboardEvent} event
 */
export function moveByArrows(event) {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const { currentTarget, target } = event;
  if (!step || !(currentTarget instanceof Element) || !(target instanceof Element)) return;
  const items = [...currentTarget.querySelectorAll("[data-item]")];
  const next = items.includes(target) && items[items.indexOf(target) + step];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
}

/** @param {State} state */
export function helpDialog(state) {
  if (!isOpen("help")) return null;
  const keys = state.mode === "workbook" ? [["Ctrl+S", "Save"], ...KEYS] : KEYS;
  const rows = keys.map(([key, use]) => h("tr", {}, h("th", { scope: "row" }, h("kbd", {}, key)), h("td", {}, use)));
  return dialog("Keyboard shortcuts", [table("Shortcuts", ["Key", "Use"], rows)]);
}
