/** @import { Building, State } from "../api-types.js" */
import { h } from "../dom.js";
import { caveat, standing } from "../frame/caveat.js";
import { notices } from "../frame/notices.js";
import { freshnessOf } from "../model/freshness.js";
import { results } from "../model/results.js";
import { disclosure, fetchFailure, placeholder, sentence, skipTo } from "../parts.js";
import { count } from "../words.js";
import { plans } from "./plans.js";
import { shownRows } from "./rows.js";
import { schedule, scheduleFilters } from "./schedule.js";

const OPEN_WARNINGS = 2;

let arePlansOpen = true;
/** @type {boolean | null} Null until the reader has chosen. */
let areWarningsOpen = null;

/** @param {State} state */
export function buildingView(state) {
  const { value: building, isCurrent, faults } = results.building;
  const freshness = freshnessOf(state, { isCurrent: isCurrent && !state.isChecking, faults });
  return h(
    "main",
    { key: "building", class: "building-view", "data-freshness": freshness },
    h(
      "div",
      { class: "view-bar" },
      h("h1", { id: "view-title", tabindex: -1 }, "Building"),
      h(
        "p",
        { class: "standing", role: "status", "aria-label": "Status of the building" },
        standing(building?.status ?? null, freshness),
        h("span", { class: "tally results" }, building?.tally),
      ),
    ),
    notices(state, fetchFailure("The building cannot be shown", results.building)),
    building && caveat(state, freshness),
    building ? overview(building) : faults.length === 0 && placeholder("Checking the building…"),
  );
}

/** @param {Building} building */
function overview(building) {
  const rows = shownRows(building);
  const hasPlans = building.plans.length > 0 || building.planNotes.length > 0;
  /** @param {boolean} isOpen */
  const setPlansOpen = (isOpen) => {
    arePlansOpen = isOpen;
  };
  return h(
    "div",
    { class: "overview" },
    h(
      "section",
      { class: "walls", "aria-label": "Schedule" },
      warnings(building.warnings),
      h(
        "div",
        { class: "toolbar" },
        scheduleFilters(building, rows),
        hasPlans && disclosure("Plans", arePlansOpen, setPlansOpen, { class: "toggle" }),
        hasPlans && arePlansOpen && skipTo("Skip to the plans", "plans-title"),
      ),
      schedule(building, rows),
      h("footer", { class: "coverage" }, h("p", {}, building.caption), h("p", {}, building.coverage)),
    ),
    hasPlans && arePlansOpen && plans(building),
  );
}

/** @param {string[]} texts */
function warnings(texts) {
  if (texts.length === 0) return null;
  const isOpen = areWarningsOpen ?? texts.length <= OPEN_WARNINGS;
  const items = texts.map((text) => h("li", {}, sentence(text)));
  return h(
    "section",
    { class: "notice incomplete warnings", "aria-label": "Warnings" },
    disclosure(count(texts.length, "warning"), isOpen, (open) => {
      areWarningsOpen = open;
    }),
    isOpen && h("ul", {}, items),
  );
}
