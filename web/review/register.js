/** @import { Review } from "../api-types.js" */
import { h } from "../dom.js";
import { mathematics } from "../mathematics.js";
import { wallAddress } from "../model/route.js";
import { disclosure, dropDown, placeholder, searchBox, table } from "../parts.js";
import { capitalised, count, matches } from "../words.js";

/** @typedef {Review["register"][number]} Entry */

/** A longer list of walls is folded. */
const LISTED_WALLS = 4;

const filters = { text: "", kind: "" };
/** @type {WeakMap<Entry, boolean>} */
const unfolded = new WeakMap();

/** @param {Review} review */
export function register({ register: entries }) {
  if (entries.length === 0) return null;
  const kinds = [...new Set(entries.map(({ kind }) => kind))].map((kind) => ({ value: kind, text: capitalised(kind) }));
  const shown = entries.filter(
    ({ kind, text, methods, walls }) =>
      (!filters.kind || kind === filters.kind) && matches(filters.text, [kind, text, ...methods, ...walls]),
  );
  return h(
    "section",
    { class: "register" },
    h("h2", {}, "Register of defaults and overrides"),
    h(
      "div",
      { class: "toolbar" },
      searchBox("Filter the register", filters.text, (text) => Object.assign(filters, { text })),
      dropDown("Kind", [{ value: "", text: "Every kind" }, ...kinds], filters.kind, (kind) => Object.assign(filters, { kind })),
      h("span", { class: "soft", role: "status" }, `${shown.length} of ${entries.length}`),
    ),
    table("Register", ["Kind", "Entry", "Methods", "Walls"], shown.map(entryRow)),
    shown.length === 0 && placeholder("No entry matches."),
  );
}

/** @param {Entry} entry */
function entryRow(entry) {
  const { kind, text, methods, walls } = entry;
  const isLong = walls.length > LISTED_WALLS;
  const isOpen = !isLong || (unfolded.get(entry) ?? false);
  return h(
    "tr",
    {},
    h("td", { class: "kind" }, capitalised(kind)),
    h("td", {}, withSymbols(text)),
    h("td", { class: "soft" }, methods.join(", ")),
    h(
      "td",
      { class: "wall-links" },
      isLong && disclosure(count(walls.length, "wall"), isOpen, (open) => unfolded.set(entry, open)),
      isOpen && walls.flatMap((wall) => [h("a", { href: wallAddress(wall) }, wall), " "]),
    ),
  );
}

/**
 * Only what stands before an equals sign is taken for a symbol, since a name may have underscores too.
 * @param {string} text
 */
function withSymbols(text) {
  return text.split(/(\S+)(?= = )/).flatMap((part, index) => (index % 2 === 1 ? mathematics(part) : part));
}
