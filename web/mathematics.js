import { h } from "./dom.js";

/** A subscript such as `_b,h`, or a power such as `^2`. */
const SCRIPT = /(_[\p{L}\p{N}]+(?:[,_][\p{L}\p{N}]+)*|\^[-−]?\d+(?:\.\d+)?)/u;

/**
 * Sets the subscripts and powers of a formula that is written as plain text.
 * @param {string} text
 */
export function mathematics(text) {
  return text.split(SCRIPT).map((part, index) => {
    const isScript = index % 2 === 1;
    return isScript ? h(part.startsWith("_") ? "sub" : "sup", {}, part.slice(1)) : part;
  });
}
