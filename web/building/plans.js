/** @import { Building, Plan, ScheduleRow } from "../api-types.js" */
import { h } from "../dom.js";
import { redraw } from "../model/redraw.js";
import { wallAddress } from "../model/route.js";
import { button } from "../parts.js";
import { picture } from "../picture.js";
import { STATUSES } from "../words.js";
import { filters } from "./rows.js";

let isLarge = false;

/** @param {Building} building */
export function plans(building) {
  const rows = new Map(building.walls.map((row) => [row.id, row]));
  const shown = failuresFirst(building).filter(({ storey }) => !filters.storey || storey === filters.storey);
  return h(
    "section",
    { class: isLarge ? "plans large" : "plans", "aria-labelledby": "plans-title" },
    h(
      "div",
      { class: "toolbar" },
      h("h2", { id: "plans-title", tabindex: -1 }, "Storey plans"),
      button(isLarge ? "Smaller" : "Larger", resize),
    ),
    h(
      "div",
      { class: "plan-list results" },
      shown.map((plan) => storeyPlan(plan, rows)),
      building.planNotes.map(note),
    ),
  );
}

/**
 * Storeys with a wall that does not pass come first, in the order of their worst walls. The rest stay top down.
 * @param {Building} building
 */
function failuresFirst({ plans, walls }) {
  const wanting = new Set(walls.filter(({ status }) => status !== "pass" && status !== "calculated").map(({ storey }) => storey));
  const storeys = new Set([...wanting, ...plans.map(({ storey }) => storey)]);
  return [...storeys].flatMap((name) => plans.filter(({ storey }) => storey === name));
}

function resize() {
  isLarge = !isLarge;
  redraw();
}

/**
 * @param {Plan} plan
 * @param {Map<string, ScheduleRow>} rows
 */
function storeyPlan(plan, rows) {
  const links = plan.walls.map(({ wall, outline }) => {
    const row = rows.get(wall);
    const label = row ? `${wall}: ${STATUSES[row.status].word}. ${row.governing}` : wall;
    return h(
      "a",
      { href: wallAddress(wall), "aria-label": label },
      h("title", {}, label),
      h("polygon", { class: "reach", points: outline.join(" ") }),
      h("polygon", { class: "ring", points: outline.join(" ") }),
    );
  });
  const overlay = h("svg", { viewBox: `0 0 ${plan.width} ${plan.height}`, role: "group" }, links);
  return h(
    "div",
    { key: plan.storey, class: "plan" },
    picture(plan.storey, `Plan of ${plan.storey}`, plan, overlay),
    plan.notes.map(note),
  );
}

/** @param {string} text */
function note(text) {
  return h("p", { class: "notes" }, text);
}
