// What is being looked at. It is kept in the address's hash, so that Back, Reload and bookmarks work.

import { redraw } from "./redraw.js";

/** @typedef {{view: "building" | "review"} | {view: "wall", wall: string, step: string | null}} Route */

export const BUILDING_ADDRESS = "#building";
export const REVIEW_ADDRESS = "#review";

/**
 * @param {string} wall
 * @param {string | null} step
 */
export function wallAddress(wall, step = null) {
  return `#${new URLSearchParams(step === null ? { wall } : { wall, step })}`;
}

/**
 * @param {boolean} isPdf A PDF opens at its review.
 * @returns {Route}
 */
export function currentRoute(isPdf) {
  const parts = new URLSearchParams(location.hash.slice(1));
  const wall = parts.get("wall");
  if (wall !== null) return { view: "wall", wall, step: parts.get("step") };
  return { view: isPdf && !parts.has("building") ? "review" : "building" };
}

/**
 * Chooses a step without adding to the history, so that Back leaves the wall.
 * @param {string} wall
 * @param {string} step
 */
export function chooseStep(wall, step) {
  history.replaceState(null, "", wallAddress(wall, step));
  redraw();
}
