// A page or a plan. The browser fetches it as it comes into view, and shows the old one until the new one is there.

/** @import { Content } from "./dom.js" */
import { h } from "./dom.js";
import { redraw } from "./model/redraw.js";
import { session } from "./model/session.js";
import { button } from "./parts.js";

/** @type {Map<string, {loaded: string, failed: string, failedAt: number}>} The addresses that each picture last tried. */
const attempts = new Map();

/**
 * @param {string} key Names the picture among all that are on the screen, whatever it shows.
 * @param {string} label
 * @param {{url: string, width: number, height: number}} source
 * @param {Content} overlay
 */
export function picture(key, label, { url, width, height }, overlay) {
  const attempt = attempts.get(key) ?? { loaded: "", failed: "", failedAt: 0 };
  attempts.set(key, attempt);
  /** @param {Partial<typeof attempt>} outcome */
  const record = (outcome) => {
    Object.assign(attempt, outcome);
    redraw();
  };
  const on = {
    /** @param {Event} event */
    load: ({ target }) => {
      if (target instanceof HTMLImageElement && target.currentSrc === target.src) record({ loaded: url });
    },
    error: () => record({ loaded: "", failed: url, failedAt: session.epoch }),
  };
  const hasFailed = attempt.failed === url && attempt.failedAt === session.epoch;
  const again = button("Try again", () => record({ failed: "" }));
  return h(
    "figure",
    {
      key,
      class: "picture",
      "aria-label": label,
      "aria-busy": !hasFailed && attempt.loaded !== url,
      style: { "aspect-ratio": `${width} / ${height}` },
    },
    !hasFailed && h("img", { loading: "lazy", alt: label, src: url, on }),
    hasFailed ? h("p", { class: "placeholder" }, `${label} could not be loaded. `, again) : overlay,
  );
}
