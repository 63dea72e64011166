// Where a step's number came from, as a tree that folds.

/** @import { Trace, WallView } from "../api-types.js" */
/** @import { Description } from "../dom.js" */
import { h } from "../dom.js";
import { mathematics } from "../mathematics.js";
import { redraw } from "../model/redraw.js";
import { results } from "../model/results.js";
import { button, disclosure, fetchFailure, placeholder, sourceLines } from "../parts.js";
import { capitalised } from "../words.js";

/** @type {Map<string, boolean>} The branches that the reader has folded or unfolded, by their path of symbols. */
const chosen = new Map();
let isAllOpen = false;
let tracedStep = "";

/**
 * @param {WallView} wall
 * @param {string | null} step
 */
export function trace(wall, step) {
  if (step === null) return placeholder("Choose a step on the pages, or a check, to see where its number came from.");
  if (step !== tracedStep) {
    tracedStep = step;
    foldAll(false);
  }
  const { value: explained, faults, isCurrent } = results.trace;
  if (faults.length > 0) return fetchFailure("This step cannot be traced", results.trace);
  if (!explained) return placeholder("Tracing…");
  const region = wall.pages.flatMap((page) => page.regions).find(({ target }) => target === step);
  const { method, leg, load, traces } = explained;
  const toggleAll = () => {
    foldAll(!isAllOpen);
    redraw();
  };
  return h(
    "div",
    { class: "trace", "aria-busy": !isCurrent },
    region && h("h2", {}, region.label),
    h("p", { class: "soft" }, [method, leg && `leg ${leg}`, load && `load ${load}`].filter(Boolean).join(" · ")),
    traces.some(({ uses }) => uses.length > 0) && button(isAllOpen ? "Fold all" : "Unfold all", toggleAll, { class: "link" }),
    branches(traces, ""),
  );
}

/** @param {boolean} isOpen */
function foldAll(isOpen) {
  chosen.clear();
  isAllOpen = isOpen;
}

/**
 * @param {Trace[]} traces
 * @param {string} parent
 * @returns {Description}
 */
function branches(traces, parent) {
  const items = traces.map((node) => branch(node, `${parent}/${node.symbol}`, parent === ""));
  return h("ul", {}, items);
}

/**
 * @param {Trace} node
 * @param {string} path
 * @param {boolean} isRoot
 */
function branch({ symbol, working, about, reference, remarks, place, isRepeat, uses }, path, isRoot) {
  const canOpen = uses.length > 0 || Boolean(place?.lines.length);
  const isOpen = chosen.get(path) ?? (isRoot || (isAllOpen && uses.length > 0));
  const formula = h("span", { class: "formula" }, withResultInBold(working || symbol));
  return h(
    "li",
    { key: path },
    canOpen ? disclosure(formula, isOpen, (open) => chosen.set(path, open)) : h("p", { class: "leaf" }, formula),
    h(
      "div",
      { class: "notes" },
      h("p", {}, about, reference && h("span", { class: "reference" }, ` ${reference}`)),
      remarks.map((remark) => h("p", {}, mathematics(capitalised(remark)))),
      isRepeat && h("p", {}, "Traced in full elsewhere in this tree."),
      place && [h("p", { class: "place" }, place.label), isOpen && sourceLines(place)],
    ),
    isOpen && uses.length > 0 && branches(uses, path),
  );
}

/** @param {string} working */
function withResultInBold(working) {
  const last = working.lastIndexOf(" = ");
  if (last < 0) return mathematics(working);
  const start = last + " = ".length;
  return [...mathematics(working.slice(0, start)), h("strong", {}, mathematics(working.slice(start)))];
}
