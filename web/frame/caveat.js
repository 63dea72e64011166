// The strip above results that says when they are not those of the saved files.

/** @import { State } from "../api-types.js" */
/** @import { Freshness } from "../model/freshness.js" */
import { h } from "../dom.js";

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
  return null;
}

/** @type {(tone: string, title: string, text: string) => import("../dom.js").Description} */
const strip = (tone, title, text) => h("p", { class: `caveat ${tone}`, role: "note" }, h("strong", {}, title), text);
