/** @import { Building, Rating, ScheduleRow } from "../api-types.js" */
/** @import { Column } from "./rows.js" */
import { h } from "../dom.js";
import { moveByArrows } from "../frame/keys.js";
import { redraw } from "../model/redraw.js";
import { wallAddress } from "../model/route.js";
import { session } from "../model/session.js";
import { badge, button, dropDown, placeholder, searchBox, unseen } from "../parts.js";
import { count, STATUSES, WORST_FIRST } from "../words.js";
import { columnsOf, filters, order } from "./rows.js";

/** Rows are added this many at a time as the schedule is scrolled, so that a large one is as quick as a small one. */
const BATCH = 80;
const LOOKAHEAD_PX = 600;

let drawnRows = BATCH;

/**
 * @param {Building} building
 * @param {ScheduleRow[]} rows
 */
export function scheduleFilters({ walls, plans }, rows) {
  const statuses = WORST_FIRST.map((status) => ({ status, total: walls.filter((row) => row.status === status).length }))
    .filter(({ status, total }) => total > 0 || status === filters.status)
    .map(({ status, total }) => ({ value: status, text: `${STATUSES[status].word} (${total})` }));
  const names = new Set([...plans, ...walls, filters].map(({ storey }) => storey).filter(Boolean));
  const storeys = [...names].map((storey) => ({ value: storey, text: storey }));
  const isFiltered = Object.values(filters).some(Boolean);
  const all = count(walls.length, "wall");
  return [
    searchBox("Filter walls", filters.text, (text) => filter({ text })),
    dropDown("Status", [{ value: "", text: "Any status" }, ...statuses], filters.status, (status) => filter({ status })),
    storeys.length > 0 &&
      dropDown("Storey", [{ value: "", text: "All storeys" }, ...storeys], filters.storey, (storey) => filter({ storey })),
    h("span", { class: "soft", role: "status", "aria-label": "Walls shown" }, isFiltered ? `${rows.length} of ${all}` : all),
    isFiltered && button("Clear filters", () => filter({ text: "", status: "", storey: "" }), { class: "link" }),
  ];
}

/** @param {Partial<typeof filters>} change */
function filter(change) {
  Object.assign(filters, change);
  startFromTop();
}

/** @param {Column} column */
function sortBy({ id }) {
  order.isReversed = order.column === id && !order.isReversed;
  order.column = id;
  startFromTop();
}

function startFromTop() {
  drawnRows = BATCH;
  redraw(() => document.getElementById("schedule")?.scrollTo({ top: 0 }));
}

/**
 * @param {Building} building
 * @param {ScheduleRow[]} rows
 */
export function schedule(building, rows) {
  const columns = columnsOf(building);
  const hasMore = rows.length > drawnRows;
  /** @param {Event} event */
  const scroll = ({ target }) => {
    if (!hasMore || !(target instanceof Element)) return;
    if (target.scrollHeight - target.scrollTop - target.clientHeight < LOOKAHEAD_PX) drawUpTo(drawnRows + BATCH);
  };
  const edited = new Set(session.state?.edits.map(({ wall }) => wall));
  const body = rows.slice(0, drawnRows).map((row) => wallRow(row, columns, edited.has(row.id)));
  return h(
    "div",
    { id: "schedule", class: "schedule results", on: { scroll, keydown: moveByArrows } },
    h(
      "table",
      { "aria-label": "Schedule of walls", "aria-rowcount": rows.length + 1 },
      h("thead", {}, h("tr", {}, columns.map(heading))),
      h("tbody", {}, body),
    ),
    rows.length === 0 && placeholder("No wall matches."),
    hasMore && button(`Show all ${rows.length} walls`, () => drawUpTo(rows.length), { class: "link more" }),
  );
}

/** @param {number} rows */
function drawUpTo(rows) {
  drawnRows = rows;
  redraw();
}

/** @param {Column} column */
function heading(column) {
  const isWorstFirst = column.kind === "status" || column.kind === "rating";
  const direction = isWorstFirst === order.isReversed ? "ascending" : "descending";
  return h(
    "th",
    { key: column.id, scope: "col", class: column.kind, "aria-sort": order.column === column.id && direction },
    button(column.title, () => sortBy(column)),
  );
}

/**
 * @param {ScheduleRow} row
 * @param {Column[]} columns
 * @param {boolean} isEdited
 */
function wallRow(row, columns, isEdited) {
  const href = wallAddress(row.id);
  const cells = columns.map((column) => {
    if (column.kind === "wall") {
      return h(
        "th",
        { scope: "row", class: "wall" },
        h("a", { href, "data-item": row.id }, row.id),
        isEdited && h("small", { class: "marker" }, " edited"),
      );
    }
    if (column.kind === "rating") return ratingCell(column.rating?.(row));
    if (column.kind === "status") return h("td", {}, badge(row.status));
    const text = column.text(row);
    return h("td", {}, column.kind === "sentence" ? h("span", { class: "clipped", title: text }, text) : text);
  });
  /** @param {MouseEvent} event */
  const click = ({ target }) => {
    // The link opens itself, perhaps in a new tab; and a drag selects text.
    if (!(target instanceof HTMLAnchorElement) && getSelection()?.isCollapsed) location.hash = href;
  };
  return h("tr", { key: row.id, on: { click } }, cells);
}

/** @param {Rating | undefined} rating */
function ratingCell(rating) {
  if (!rating) return h("td", { class: "rating soft" }, "–");
  const { word, sign } = STATUSES[rating.status];
  const style = { "--level": `${Math.round(Math.min(rating.utilisation ?? 0, 1) * 100)}%` };
  const props = { class: `rating ${rating.status}`, "data-sign": sign, title: word, style };
  return h("td", props, rating.text, rating.status !== "pass" && unseen(`, ${word}`));
}

/**
 * Puts the focus on a wall's row, and says whether there is one.
 * @param {string} wall
 */
export function focusOnRow(wall) {
  const link = document.querySelector(`#schedule [data-item="${CSS.escape(wall)}"]`);
  if (!(link instanceof HTMLElement)) return false;
  link.focus({ preventScroll: true });
  link.scrollIntoView({ block: "center" });
  return true;
}
