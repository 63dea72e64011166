// What is said of results that are not those of the saved files.

/** @import { State, Status } from "../api-types.js" */
/** @import { Freshness } from "../model/freshness.js" */
import { h } from "../dom.js";
import { isKeptWaiting } from "../model/freshness.js";
import { results } from "../model/results.js";
import { badge } from "../parts.js";

/**
 * The status of a wall or building, which is withheld unless it is current.
 * @param {Status | null} status
 * @param {Freshness} freshness
 */
export function standing(status, freshness) {
  const isWaiting = isKeptWaiting(freshness);
  if (freshness === "stale") return status && h("span", { class: "badge stale", "data-sign": "!" }, "Out of date");
  if (isWaiting) return h("span", { class: "badge updating", "data-sign": "…" }, "Checking");
  return status && badge(status);
}

/**
 * @param {State} state
 * @param {Freshness} freshness
 */
export function caveat(state, freshness) {
  if (freshness === "stale") {
    return strip("stale", "Out of date.", " These are the last good results, not those of the present inputs.");
  }
  if (state.mode === "pdf" && state.edits.length > 0) {
    return strip("trial", "Trial.", " These results include your edits, and are not those of the PDF. Nothing is saved.");
  }
  const note = results.review.value?.pagesNote;
  return note ? h("p", { class: "caveat recomputed", role: "note" }, note) : null;
}

/** @type {(tone: string, title: string, text: string) => import("../dom.js").Description} */
const strip = (tone, title, text) => h("p", { class: `caveat ${tone}`, role: "note" }, h("strong", {}, title), text);
