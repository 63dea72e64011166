// The schedule's columns, and its rows as they are filtered and sorted.

/** @import { Building, Rating, ScheduleRow } from "../api-types.js" */
import { matches, STATUSES, WORST_FIRST } from "../words.js";

/**
 * @typedef {object} Column
 * @property {string} id
 * @property {string} title
 * @property {"wall" | "status" | "rating" | "sentence" | "text"} kind
 * @property {(row: ScheduleRow) => string} text
 * @property {(row: ScheduleRow) => Rating | undefined} [rating]
 */

/** An empty filter lets every wall through. */
export const filters = { text: "", status: "", storey: "" };
/** Forwards is worst first for a status or a rating, and A to Z for text. */
export const order = { column: "status", isReversed: false };

const natural = new Intl.Collator("en", { numeric: true });

/**
 * @param {Building} building
 * @returns {Column[]}
 */
export function columnsOf({ walls, kinds }) {
  /** @type {Column[]} */
  const columns = [
    { id: "wall", title: "Wall", kind: "wall", text: (row) => row.id },
    { id: "status", title: "Status", kind: "status", text: (row) => STATUSES[row.status].word },
  ];
  for (const { id, title } of kinds) {
    /** @param {ScheduleRow} row */
    const rating = (row) => row.ratings[id];
    columns.push({ id: `rating ${id}`, title, kind: "rating", text: (row) => rating(row)?.text ?? "", rating });
  }
  columns.push({ id: "governing", title: "Governing check", kind: "sentence", text: (row) => row.governing });
  for (const [index, { title }] of (walls[0]?.design ?? []).entries()) {
    columns.push({ id: `design ${title}`, title, kind: "text", text: (row) => row.design[index]?.text ?? "" });
  }
  if (walls.some((row) => row.storey)) {
    columns.push({ id: "storey", title: "Storey", kind: "text", text: (row) => row.storey });
  }
  return columns;
}

/** @param {Building} building */
export function shownRows(building) {
  const columns = columnsOf(building);
  const searched = columns.filter((column) => column.kind !== "rating");
  const rows = building.walls.filter((row) => {
    if (filters.status && row.status !== filters.status) return false;
    if (filters.storey && row.storey !== filters.storey) return false;
    return !filters.text || matches(filters.text, [row.pier, ...searched.map((column) => column.text(row))]);
  });
  const column = columns.find(({ id }) => id === order.column);
  // The program gives the walls worst first.
  if (!column || column.kind === "status") return order.isReversed ? rows.reverse() : rows;
  const direction = order.isReversed ? -1 : 1;
  return rows.sort((a, b) => {
    const blanksLast = Number(column.text(a) === "") - Number(column.text(b) === "");
    return blanksLast || direction * compare(column, a, b);
  });
}

/**
 * @param {Column} column
 * @param {ScheduleRow} a
 * @param {ScheduleRow} b
 */
function compare(column, a, b) {
  const first = column.rating?.(a);
  const second = column.rating?.(b);
  if (!first || !second) return natural.compare(column.text(a), column.text(b));
  const byStatus = WORST_FIRST.indexOf(first.status) - WORST_FIRST.indexOf(second.status);
  return byStatus || (second.utilisation ?? 0) - (first.utilisation ?? 0);
}
