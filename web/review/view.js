// What a reviewer sees first: whether the PDF is what its inputs give, and what it assumed.

/** @import { Review, State } from "../api-types.js" */
import { h } from "../dom.js";
import { notices } from "../frame/notices.js";
import { results } from "../model/results.js";
import { BUILDING_ADDRESS } from "../model/route.js";
import { fetchFailure, placeholder, table, withCode } from "../parts.js";
import { register } from "./register.js";
import { VERDICTS } from "./verdict.js";

/** @param {State} state */
export function reviewView(state) {
  const { value: review, faults } = results.review;
  return h(
    "main",
    { key: "review", class: "review-view" },
    notices(state, fetchFailure("The review cannot be shown", results.review)),
    h(
      "div",
      { class: "review" },
      h("h1", { id: "view-title", tabindex: -1 }, `Review of ${state.file}`),
      review ? [verdict(state, review), files(review), register(review)] : faults.length === 0 && placeholder("Verifying…"),
    ),
  );
}

/**
 * @param {State} state
 * @param {Review} review
 */
function verdict(state, review) {
  const { word, tone, sign } = VERDICTS[review.verdict];
  return h(
    "section",
    { class: `verdict ${tone}`, "aria-label": "Verdict" },
    h("h2", { "data-sign": sign }, word),
    h("p", { class: "headline" }, review.headline),
    review.verdict === "verified" && h("p", { class: "soft" }, "That a PDF is verified does not mean that its walls pass."),
    state.hasResults && h("p", { class: "soft" }, review.pagesNote),
    state.hasResults && h("a", { href: BUILDING_ADDRESS }, "See its walls, as recomputed from its inputs"),
    h("ul", { class: "findings", "aria-label": "Findings" }, review.findings.map(finding)),
  );
}

/**
 * The indented lines of a finding are its details.
 * @param {string} text
 */
function finding(text) {
  const lines = text.split("\n").map((line) => h("p", { class: line.startsWith(" ") && "detail" }, withCode(line.trim())));
  return h("li", {}, lines);
}

/** @param {Review} review */
function files(review) {
  if (review.files.length === 0) return null;
  const rows = review.files.map(({ name, sha256 }) =>
    h("tr", {}, h("th", { scope: "row" }, name), h("td", {}, h("code", {}, sha256))),
  );
  return h("section", {}, h("h2", {}, "Files in the PDF"), table("Files in the PDF", ["File", "SHA-256"], rows));
}
