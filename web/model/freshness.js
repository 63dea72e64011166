// Whether results on the screen may be trusted.

/** @import { Fault, State } from "../api-types.js" */
import { openDrafts, refusedDrafts } from "./editing.js";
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
