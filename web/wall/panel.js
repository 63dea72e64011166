// The panel beside the pages, which shows either the checks or the trace of a step.

/** @import { WallView } from "../api-types.js" */
import { h } from "../dom.js";
import { focusOn, redraw } from "../model/redraw.js";
import { chooseStep } from "../model/route.js";
import { button } from "../parts.js";
import { checks } from "./checks.js";
import { revealStep } from "./pages.js";
import { trace } from "./trace.js";

/** @typedef {"Checks" | "Trace"} Tab */

/** @type {Tab} */
let tab = "Checks";
/** @type {string | null} */
let drawnStep = null;

/**
 * @param {string} wall
 * @param {string} target
 */
export function openTrace(wall, target) {
  tab = "Trace";
  drawnStep = target;
  chooseStep(wall, target);
  focusOn("results-panel");
}

/**
 * @param {WallView} wall
 * @param {string | null} step
 */
export function sidePanel(wall, step) {
  if (step !== drawnStep) followAddress(step);
  /** @param {KeyboardEvent} event */
  const backToStep = (event) => {
    if (event.key === "Escape" && step !== null) revealStep(step)?.focus();
  };
  return [
    h("div", { role: "tablist", "aria-label": "Results" }, tabButton("Checks", "Trace"), tabButton("Trace", "Checks")),
    h(
      "div",
      {
        key: `${wall.id} ${tab === "Trace" ? step : ""}`,
        id: "results-panel",
        class: "results",
        role: "tabpanel",
        "aria-label": tab,
        tabindex: 0,
        on: { keydown: backToStep },
      },
      tab === "Checks" ? checks(wall) : trace(wall, step),
    ),
  ];
}

/**
 * Shows the step that the address names, as after Back or Reload.
 * @param {string | null} step
 */
function followAddress(step) {
  drawnStep = step;
  tab = step === null ? "Checks" : "Trace";
  if (step !== null) redraw(() => revealStep(step));
}

/**
 * @param {Tab} name
 * @param {Tab} other
 */
function tabButton(name, other) {
  /** @param {KeyboardEvent} event */
  const keydown = ({ key }) => {
    if (key === "ArrowLeft" || key === "ArrowRight") chooseTab(other);
  };
  return button(name, () => chooseTab(name), {
    id: `tab-${name}`,
    role: "tab",
    "aria-selected": String(tab === name),
    "aria-controls": "results-panel",
    tabindex: tab === name ? 0 : -1,
    on: { keydown },
  });
}

/** @param {Tab} name */
function chooseTab(name) {
  tab = name;
  focusOn(`tab-${name}`);
}
