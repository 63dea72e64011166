// Results fetched from the program. Each knows whether it is current.

/** @import { Building, Explained, Fault, Review, WallView } from "../api-types.js" */
import * as api from "./api.js";
import { redraw } from "./redraw.js";
import { session } from "./session.js";

/**
 * The latest answer about one subject, such as a wall.
 * @template T
 */
class Fetched {
  /** @type {T | null} */
  value = null;
  /** @type {Fault[]} Why the last request failed. `value` is then the last good answer. */
  faults = [];
  #subject = "";
  #epoch = -1;
  #isFetching = false;

  get isCurrent() {
    return this.#epoch === session.epoch;
  }

  /**
   * Fetches the subject unless it is current. The redraw that follows an answer asks again if it came too late.
   * @param {string} subject
   * @param {() => Promise<T>} fetchValue
   */
  async keepCurrent(subject, fetchValue) {
    if (subject !== this.#subject) {
      this.#subject = subject;
      this.#epoch = -1;
      this.value = null;
      this.faults = [];
    }
    if (this.isCurrent || this.#isFetching || session.pending > 0 || !session.isConnected) return;
    const epoch = session.epoch;
    this.#isFetching = true;
    try {
      this.offer(subject, epoch, await fetchValue());
    } catch (error) {
      this.offer(subject, epoch, null, api.faultsOf(error));
    }
    this.#isFetching = false;
    redraw();
  }

  /**
   * Takes an answer, unless it is about another subject or older than the one that is held.
   * @param {string} subject
   * @param {number} epoch
   * @param {T | null} value
   * @param {Fault[]} faults
   */
  offer(subject, epoch, value, faults = []) {
    if (subject !== this.#subject || epoch < this.#epoch) return;
    this.#epoch = epoch;
    this.value = value ?? this.value;
    this.faults = faults;
  }

  tryAgain() {
    this.#epoch = -1;
    this.faults = [];
    redraw();
  }
}

export const results = {
  /** @type {Fetched<Building>} */
  building: new Fetched(),
  /** @type {Fetched<WallView>} */
  wall: new Fetched(),
  /** @type {Fetched<Explained>} */
  trace: new Fetched(),
  /** @type {Fetched<Review>} */
  review: new Fetched(),
};

/**
 * Fetches what a view shows, and no more, so that an edit waits only for its own wall.
 * @param {import("./route.js").Route} route
 * @param {import("../api-types.js").State} state
 */
export function fetchFor(route, state) {
  if (state.mode === "pdf" && (route.view === "review" || !results.review.value)) {
    results.review.keepCurrent("", api.review);
  }
  if (!state.hasResults) return;
  if (route.view === "wall") {
    const { wall, step } = route;
    results.wall.keepCurrent(wall, () => api.wall(wall));
    if (step !== null) results.trace.keepCurrent(JSON.stringify([wall, step]), () => api.explain(wall, step));
  }
  if (route.view === "building" || lacksKinds()) results.building.keepCurrent("", api.building);
}

/** The building gives the titles of a wall's ratings, and an edit can bring in a kind of check that no wall had. */
function lacksKinds() {
  const kinds = results.building.value?.kinds.map(({ id }) => id);
  return !kinds || Object.keys(results.wall.value?.ratings ?? {}).some((id) => !kinds.includes(id));
}
