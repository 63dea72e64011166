/** @import { State, WallView } from "../api-types.js" */
import { shownRows } from "../building/rows.js";
import { h } from "../dom.js";
import { caveat, standing } from "../frame/caveat.js";
import { notices } from "../frame/notices.js";
import { freshnessOf } from "../model/freshness.js";
import { results } from "../model/results.js";
import { wallAddress } from "../model/route.js";
import { button, faultList, fetchFailure, notice, placeholder, skipTo } from "../parts.js";
import { STATUSES } from "../words.js";
import { form } from "./form.js";
import { pages, zoomControl } from "./pages.js";
import { sidePanel } from "./panel.js";

/**
 * The results come before the pages for the keyboard, because the pages have hundreds of stops.
 * @param {State} state
 * @param {string} id
 * @param {string | null} step
 */
export function wallView(state, id, step) {
  const { value: wall, faults } = results.wall;
  const freshness = freshnessOf(state, results.wall);
  return h(
    "main",
    { key: "wall", class: "wall-view", "data-freshness": freshness },
    h(
      "div",
      { class: "view-bar" },
      h("h1", { id: "view-title", tabindex: -1 }, `Wall ${id}`),
      h(
        "p",
        { class: "standing", role: "status", "aria-label": "Status of the wall" },
        standing(wall?.status ?? null, freshness),
      ),
      wall && ratings(wall),
      wall && [skipTo("Skip to the results", "results-panel"), skipTo("Skip to the pages", "pages")],
      zoomControl(),
      neighbours(id),
    ),
    h("section", { class: "inputs", "aria-label": "Inputs" }, wall && form(state, wall)),
    h("section", { class: "side-panel", "aria-label": "Results" }, wall && sidePanel(wall, step)),
    h(
      "div",
      { class: "desk" },
      notices(state, [fetchFailure(`Wall ${id} cannot be shown`, results.wall), wall && pageFailure(wall)]),
      wall && caveat(state, freshness),
      wall ? pages(wall, step) : faults.length === 0 && placeholder("Setting the pages…"),
    ),
  );
}

/** @param {WallView} wall */
function pageFailure({ pageFaults }) {
  return pageFaults.length > 0 && notice("fail", "The pages cannot be set", faultList(pageFaults));
}

/** @param {WallView} wall */
function ratings(wall) {
  const items = (results.building.value?.kinds ?? []).map(({ id, title }) => {
    const rating = wall.ratings[id];
    return (
      rating &&
      h(
        "li",
        { key: id, class: rating.status },
        `${title} `,
        h("strong", { "data-sign": STATUSES[rating.status].sign }, rating.text),
      )
    );
  });
  return h("ul", { class: "ratings results", "aria-label": "Utilisations" }, items);
}

/**
 * Steps through the schedule as it was last seen, so that an edit does not reorder the walls that are still to come.
 * @param {string} id
 */
function neighbours(id) {
  const building = results.building.value;
  const filtered = building ? shownRows(building) : [];
  const rows = filtered.some((row) => row.id === id) ? filtered : (building?.walls ?? []);
  const index = rows.findIndex((row) => row.id === id);
  if (index < 0) return null;
  return h(
    "nav",
    { class: "neighbours", "aria-label": "Walls" },
    neighbour("previous-wall", "Previous wall", "‹", rows[index - 1]?.id),
    h("span", { class: "soft" }, `${index + 1} of ${rows.length}`),
    neighbour("next-wall", "Next wall", "›", rows[index + 1]?.id),
  );
}

/**
 * @param {string} id
 * @param {string} label
 * @param {string} arrow
 * @param {string | undefined} wall
 */
function neighbour(id, label, arrow, wall) {
  const go = () => {
    if (wall !== undefined) location.hash = wallAddress(wall);
  };
  return button(arrow, go, { id, "aria-label": label, title: wall && `${label}: ${wall}`, "aria-disabled": !wall });
}
