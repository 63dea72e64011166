// Whether results on the screen may be trusted.

/** @import { Fault, State } from "../api-types.js" */
import { openDrafts, refusedDrafts } from "./editing.js";
import { redraw } from "./redraw.js";
import { session } from "./session.js";

/** @typedef {"current" | "updating" | "stale"} Freshness `updating` ends by itself, and `stale` does not. */

/**
 * @param {State} state
 * @param {{isCurrent: boolean, faults: Fault[]}} fetched
 * @returns {Freshness}
 */
export function freshnessOf(state, fetched) {
  const hasFault = state.faults.length > 0 || fetched.faults.length > 0 || refusedDrafts().length > 0;
  if (hasFault || !session.isConnected) return "stale";
  return fetched.isCurrent && session.pending === 0 && openDrafts().length === 0 ? "current" : "updating";
}

/** An update that is over sooner than this is not mentioned, so that a status does not flicker. */
const BLINK_MS = 200;

let blinkTimer = 0;
let isBlinkOver = false;

/**
 * Whether the view's results have been updating for longer than a blink.
 * @param {Freshness} freshness
 */
export function isKeptWaiting(freshness) {
  if (freshness === "current") {
    clearTimeout(blinkTimer);
    blinkTimer = 0;
    isBlinkOver = false;
  } else if (blinkTimer === 0) {
    blinkTimer = setTimeout(() => {
      isBlinkOver = true;
      redraw();
    }, BLINK_MS);
  }
  return isBlinkOver;
}
