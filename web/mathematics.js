import { h } from "./dom.js";

/** A subscript such as `_b,h`, or a power such as `^2`. */
const SCRIPT = /(_[\p{L}\p{N}]+(?:[,_][\p{L}\p{N}]+)*|\^[-−]?\d+(?:\.\d+)?)/u;
const SPACE_BEFORE_UNIT = /(?<=\d) (?=[\p{L}%°])/gu;

/**
 * Sets the subscripts and powers of a formula that is written as plain text, and keeps each number with its unit.
 * @param {string} text
 */
export function mathematics(text) {
  const unbroken = text.replace(SPACE_BEFORE_UNIT, "\u00a0");
  return unbroken.split(SCRIPT).map((part, index) => {
    const isScript = index % 2 === 1;
    return isScript ? h(part.startsWith("_") ? "sub" : "sup", {}, part.slice(1)) : part;
  });
}
