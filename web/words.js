/** @import { Status } from "./api-types.js" */

/** @type {Record<Status, {word: string, sign: string}>} Worst first. */
export const STATUSES = {
  fail: { word: "Fail", sign: "×" },
  "out-of-range": { word: "Out of range", sign: "!" },
  incomplete: { word: "Incomplete", sign: "!" },
  pass: { word: "Pass", sign: "✓" },
  calculated: { word: "Calculated", sign: "=" },
};

export const WORST_FIRST = /** @type {Status[]} */ (Object.keys(STATUSES));

/** @type {(number: number, noun: string) => string} */
export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** An ordinary first word, as opposed to a symbol or a file's name, whose case matters. */
const FIRST_WORD = /^(a|an|as|at|by|if|in|it|no|on|to|[a-z]{3,})( |$)/;

/** @type {(text: string) => string} */
export const capitalised = (text) => (FIRST_WORD.test(text) ? text.charAt(0).toUpperCase() + text.slice(1) : text);

/** @type {(text: string) => string} */
export const orNotStated = (text) => text || "not stated";

/**
 * Whether every word of a search is in one of the texts.
 * @param {string} search
 * @param {string[]} texts
 */
export function matches(search, texts) {
  if (!search) return true;
  const whole = texts.join("\n").toLowerCase();
  const words = search.toLowerCase().split(/\s+/);
  return words.every((word) => whole.includes(word));
}
