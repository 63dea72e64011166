/** @import { Review } from "../api-types.js" */
import { h } from "../dom.js";

export const VERDICTS = {
  verified: { word: "Verified", tone: "pass", sign: "✓" },
  caution: { word: "Caution", tone: "incomplete", sign: "!" },
  failed: { word: "Not verified", tone: "fail", sign: "×" },
};

/** @param {Review} review */
export function verdictBadge({ verdict, headline }) {
  const { word, tone, sign } = VERDICTS[verdict];
  return h("span", { class: `badge ${tone}`, "data-sign": sign, title: headline }, `PDF: ${word}`);
}
