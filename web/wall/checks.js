/** @import { Check, Moved, WallView } from "../api-types.js" */
import { h } from "../dom.js";
import { moveByArrows } from "../frame/keys.js";
import { mathematics } from "../mathematics.js";
import { badge, button, disclosure, placeholder } from "../parts.js";
import { WORST_FIRST } from "../words.js";
import { revealStep } from "./pages.js";
import { openTrace } from "./panel.js";

/** What moved is cut to this many lines at first, so that the checks stay in view. */
const FIRST_MOVES = 5;

let isEveryMoveShown = false;

/** @param {WallView} wall */
export function checks(wall) {
  const worstFirst = wall.checks.toSorted(
    ({ rating: a }, { rating: b }) =>
      WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status) || (b.utilisation ?? 0) - (a.utilisation ?? 0),
  );
  const items = worstFirst.map((check) => checkItem(wall.id, check));
  return [
    wall.moved.length > 0 && moves(wall.moved),
    items.length > 0
      ? h("ul", { class: "checks", "aria-label": "Checks, worst first", on: { keydown: moveByArrows } }, items)
      : placeholder("This wall has no checks."),
  ];
}

/**
 * @param {string} wall
 * @param {Check} check
 */
function checkItem(wall, { about, reference, load, rating, target }) {
  const content = [
    h("span", { class: "about" }, about),
    h("strong", { class: "figure" }, rating.utilisation === null ? "" : rating.text),
    h("span", { class: "detail" }, [reference, load].filter(Boolean).join(" · ")),
    badge(rating.status),
  ];
  const props = { class: `check ${rating.status}` };
  if (target === null) return h("li", {}, h("div", props, content));
  const open = () => {
    revealStep(target);
    openTrace(wall, target);
  };
  return h("li", { key: target }, button(content, open, { ...props, "data-item": target }));
}

/** @param {Moved[]} moved */
function moves(moved) {
  const shown = isEveryMoveShown ? moved : moved.slice(0, FIRST_MOVES);
  return h(
    "section",
    { class: "moved", "aria-labelledby": "moved-title" },
    h("h2", { id: "moved-title" }, "What moved"),
    h("ul", {}, shown.map(move)),
    moved.length > FIRST_MOVES &&
      disclosure(`All ${moved.length} changes`, isEveryMoveShown, (isOpen) => {
        isEveryMoveShown = isOpen;
      }),
  );
}

/** @param {Moved} moved */
function move({ kind, about, before, after, direction }) {
  return h(
    "li",
    { class: `${kind} ${direction ?? ""}` },
    h("span", {}, kind === "value" ? mathematics(about) : about),
    h(
      "span",
      { class: "change" },
      `${before || "none"} → `,
      h("strong", {}, after || "none"),
      direction && h("small", {}, ` ${direction}`),
    ),
  );
}
