/** @import { FieldGroup, State, WallView } from "../api-types.js" */
import { h } from "../dom.js";
import { editOf, faultsAt, hasDraft } from "../model/editing.js";
import { focusOn, redraw } from "../model/redraw.js";
import { wallAddress } from "../model/route.js";
import { button, disclosure, placeholder, searchBox, sentence } from "../parts.js";
import { matches } from "../words.js";
import { fieldId, fieldRow } from "./field.js";

const LOADS = "Loads";

/** @type {Map<string, boolean>} The groups that are open, by title. They stay so from wall to wall. */
const openGroups = new Map();
/** @type {Map<string, boolean>} The groups that show the inputs which are not stated, too. */
const wholeGroups = new Map();
let search = "";
/** The scroll is kept from wall to wall too, since the same input is often changed in several. */
const scrolled = { wall: "", top: 0 };
/** @type {{wall: string, field: string} | null} The field that gets the focus once its wall is there. */
let wanted = null;

/**
 * @param {string} wall
 * @param {string} field
 */
export function goToField(wall, field) {
  wanted = { wall, field };
  search = "";
  location.hash = wallAddress(wall);
  redraw();
}

/**
 * @param {State} state
 * @param {WallView} wall
 */
export function form(state, wall) {
  if (scrolled.wall !== wall.id) {
    const { top } = scrolled;
    scrolled.wall = wall.id;
    redraw(() => document.getElementById("form")?.scrollTo({ top }));
  }
  if (wanted?.wall === wall.id) revealField(wall, wanted.field);
  const groups = wall.form
    .map((group) => ({ ...group, fields: group.fields.filter(({ label }) => matches(search, [group.title, label])) }))
    .filter((group) => group.fields.length > 0);
  const loads = groups.filter((group) => group.isLoad);
  const others = groups.filter((group) => !group.isLoad);
  return [
    h(
      "div",
      { class: "toolbar" },
      h("h2", {}, state.mode === "pdf" ? "Try an input" : "Inputs"),
      searchBox("Find an input", search, (text) => {
        search = text;
      }),
    ),
    h(
      "div",
      { id: "form", class: "form", on: { scroll: noteScroll } },
      others.map((group) => fieldGroup(wall.id, group)),
      loads.length > 0 && loadGroups(wall.id, loads),
      groups.length === 0 && placeholder("No input matches."),
    ),
  ];
}

/** @param {Event} event */
function noteScroll({ target }) {
  if (target instanceof Element && target.isConnected) scrolled.top = target.scrollTop;
}

/**
 * @param {WallView} wall
 * @param {string} field
 */
function revealField(wall, field) {
  wanted = null;
  const group = wall.form.find(({ fields }) => fields.some(({ id }) => id === field));
  if (!group) return;
  openGroups.set(group.title, true);
  if (group.isLoad) openGroups.set(LOADS, true);
  focusOn(fieldId(field));
}

/**
 * @param {string} wall
 * @param {FieldGroup[]} loads
 */
function loadGroups(wall, loads) {
  const isOpen = search !== "" || (openGroups.get(LOADS) ?? false);
  const toggle = disclosure([`${LOADS} (${loads.length})`, marker(wall, loads)], isOpen, (open) => openGroups.set(LOADS, open));
  const groups = isOpen && loads.map((group) => fieldGroup(wall, group));
  return h("div", { class: "group loads", role: "group", "aria-label": LOADS }, h("h3", {}, toggle), groups);
}

/**
 * @param {string} wall
 * @param {FieldGroup} group
 */
function fieldGroup(wall, group) {
  const { title, isLoad, fields } = group;
  const isOpen = (search !== "" && !isLoad) || (openGroups.get(title) ?? !isLoad);
  const reasons = new Set(fields.flatMap(({ locked }) => locked ?? []));
  const toggle = disclosure([title, !isOpen && marker(wall, [group])], isOpen, (open) => openGroups.set(title, open));
  return h(
    "div",
    { key: title, class: "group", role: "group", "aria-label": title },
    h(isLoad ? "h4" : "h3", {}, toggle),
    isOpen && [...reasons].map((reason) => h("p", { class: "notes" }, "A shaded value is locked. ", sentence(reason))),
    isOpen && fieldRows(wall, group),
  );
}

/**
 * A wall states few of the inputs that it could, so the rest are shown on request.
 * @param {string} wall
 * @param {FieldGroup} group
 */
function fieldRows(wall, { title, fields }) {
  const inUse = fields.filter(({ id, text }) => text !== "" || isTouched(wall, id) || faultsAt(wall, id).length > 0);
  const isWhole = search !== "" || (wholeGroups.get(title) ?? false);
  const unstated = fields.length - inUse.length;
  const toggle = () => {
    wholeGroups.set(title, !isWhole);
    redraw();
  };
  const label = `${isWhole ? "Hide" : "Show"} ${unstated} not stated`;
  return [
    ...(isWhole ? fields : inUse).map((field) => fieldRow(wall, field)),
    search === "" && unstated > 0 && button(label, toggle, { key: "unstated", class: "link unstated" }),
  ];
}

/**
 * A field that has the focus stays, even once it is empty again.
 * @param {string} wall
 * @param {string} field
 */
function isTouched(wall, field) {
  return editOf(wall, field) !== undefined || hasDraft(wall, field) || document.activeElement?.id === fieldId(field);
}

/**
 * Says that folded groups hold a fault or an edit.
 * @param {string} wall
 * @param {FieldGroup[]} groups
 */
function marker(wall, groups) {
  const fields = groups.flatMap((group) => group.fields);
  if (fields.some(({ id }) => faultsAt(wall, id).length > 0)) return h("small", { class: "marker fail" }, " fault");
  return fields.some(({ id }) => editOf(wall, id)) && h("small", { class: "marker" }, " edited");
}
