/** @import { Page, Region, WallView } from "../api-types.js" */
import { h } from "../dom.js";
import { moveByArrows } from "../frame/keys.js";
import { redraw } from "../model/redraw.js";
import { button, dropDown } from "../parts.js";
import { picture } from "../picture.js";
import { openTrace } from "./panel.js";

const ZOOMS = [
  { value: "", text: "Fit width" },
  ...[75, 100, 125, 150, 200].map((percent) => ({ value: String(percent), text: `${percent} %` })),
];

let zoom = "";
/** @type {Element | null} A step can be on the pages more than once, and this is where it was last chosen. */
let chosenRegion = null;

export function zoomControl() {
  return dropDown("Zoom", ZOOMS, zoom, (value) => {
    const desk = document.getElementById("pages");
    const share = desk ? desk.scrollTop / desk.scrollHeight : 0;
    zoom = value;
    redraw(() => desk?.scrollTo({ top: share * desk.scrollHeight, left: (desk.scrollWidth - desk.clientWidth) / 2 }));
  });
}

/**
 * @param {WallView} wall
 * @param {string | null} step
 */
export function pages(wall, step) {
  const sheets = wall.pages.map((page, index) => {
    const regions = page.regions.map((region) => regionButton(wall.id, page, region, step));
    return picture(`page ${index}`, `Page ${index + 1} of ${wall.pages.length}`, page, regions);
  });
  const widest = Math.max(...wall.pages.map((page) => page.width));
  const style = { "--page-width": zoom && `${(widest * Number(zoom)) / 100}pt` };
  const on = { keydown: moveByArrows };
  return h("section", { key: wall.id, id: "pages", class: "pages", "aria-label": "Pages", tabindex: 0, style, on }, sheets);
}

/**
 * @param {string} wall
 * @param {Page} page
 * @param {Region} region
 * @param {string | null} step
 */
function regionButton(wall, page, { target, label, box: [left, top, width, height] }, step) {
  const style = {
    left: share(left, page.width),
    top: share(top, page.height),
    width: share(width, page.width),
    height: share(height, page.height),
  };
  /** @param {FocusEvent} event */
  const focus = (event) => {
    chosenRegion = event.target instanceof Element ? event.target : null;
  };
  return button(null, () => openTrace(wall, target), {
    key: target,
    class: "region",
    "aria-label": label,
    "aria-current": target === step,
    "data-item": target,
    style,
    on: { focus },
  });
}

/** @type {(part: number, whole: number) => string} */
const share = (part, whole) => `${((100 * part) / whole).toFixed(2)}%`;

/**
 * Scrolls the pages to a step, and gives its button.
 * @param {string} target
 */
export function revealStep(target) {
  const regions = [...document.querySelectorAll(`#pages [data-item="${CSS.escape(target)}"]`)];
  const region = regions.find((candidate) => candidate === chosenRegion) ?? regions.at(-1);
  region?.scrollIntoView({ block: "center" });
  return region instanceof HTMLElement ? region : null;
}
