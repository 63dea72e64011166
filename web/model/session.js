// The program's state, the connection to it, and the requests that change it.

/** @import { Fault, State } from "../api-types.js" */
import * as api from "./api.js";
import { redraw } from "./redraw.js";

const RETRY_MS = 1500;
const ANNOUNCEMENT_MS = 5000;

export const session = {
  /** @type {State | null} */
  state: null,
  isConnected: true,
  /** Rises whenever what was fetched may be behind: at a new version of the state, and on reconnecting. */
  epoch: 0,
  /** The changes that have been asked for and not yet answered. */
  pending: 0,
  /** @type {{title: string, faults: Fault[]} | null} The last command that failed. */
  failure: null,
  announcement: "",
};

/** @type {Promise<unknown>} */
let lastChange = Promise.resolve();
let announcementTimer = 0;

/**
 * Takes a state, unless a later one has overtaken it.
 * @param {State} state
 */
export function accept(state) {
  if (session.state && state.version <= session.state.version) return;
  // Any change to the inputs ends a design, so no result changes while one runs.
  const isOnlyProgress = session.state && isSameRun(session.state, state);
  session.state = state;
  if (!isOnlyProgress) session.epoch += 1;
  redraw();
}

/**
 * Whether two states differ only in how far a design has got.
 * @param {State} before
 * @param {State} after
 */
function isSameRun(before, after) {
  /** @param {State} state */
  const rest = (state) => JSON.stringify({ ...state, version: 0, design: state.design?.phase });
  return after.design?.phase === "running" && rest(before) === rest(after);
}

/**
 * Follows the program's state for as long as the page is open.
 * @param {() => void} onReconnect
 */
export async function followState(onReconnect) {
  for (;;) {
    await untilVisible();
    // A browser allows few connections to one address, so a hidden tab gives up its own.
    const wait = new AbortController();
    document.addEventListener("visibilitychange", () => wait.abort(), { signal: wait.signal });
    try {
      accept(await api.state(session.isConnected ? (session.state?.version ?? null) : null, wait.signal));
      if (!session.isConnected) {
        session.isConnected = true;
        session.epoch += 1;
        announce("Connected again.");
        onReconnect();
      }
    } catch {
      if (wait.signal.aborted) continue;
      session.isConnected = false;
      redraw();
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    } finally {
      wait.abort();
    }
  }
}

async function untilVisible() {
  if (!document.hidden || !session.state) return;
  await new Promise((resume) => document.addEventListener("visibilitychange", resume, { once: true }));
}

/**
 * Runs changes one at a time, so that the program sees them in the order in which they were made.
 * @template T
 * @param {() => Promise<T>} change
 * @returns {Promise<T>}
 */
export function inTurn(change) {
  session.pending += 1;
  redraw();
  const result = lastChange.then(change).finally(() => {
    session.pending -= 1;
    redraw();
  });
  lastChange = result.catch(() => {});
  return result;
}

/**
 * Runs a command in its turn, and says whether it worked.
 * @param {string} failureTitle
 * @param {() => Promise<State>} request
 */
export function command(failureTitle, request) {
  return inTurn(async () => {
    try {
      accept(await request());
      session.failure = null;
      return true;
    } catch (error) {
      showFailure(failureTitle, api.faultsOf(error));
      return false;
    }
  });
}

/**
 * @param {string} title
 * @param {Fault[]} faults
 */
export function showFailure(title, faults) {
  session.failure = { title, faults };
  redraw();
}

export function dismissFailure() {
  session.failure = null;
  redraw();
}

/**
 * Shows a short message for a few seconds, and has a screen reader say it.
 * @param {string} text
 */
export function announce(text) {
  clearTimeout(announcementTimer);
  session.announcement = text;
  redraw();
  if (text) announcementTimer = setTimeout(() => announce(""), ANNOUNCEMENT_MS);
}
