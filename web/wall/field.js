/** @import { Edit, Field } from "../api-types.js" */
/** @import { Props } from "../dom.js" */
import { h, typedText } from "../dom.js";
import { editOf, faultsAt, finishTyping, shownText, type, undo } from "../model/editing.js";
import { focusOn } from "../model/redraw.js";
import { button, faultText, sentence } from "../parts.js";
import { orNotStated } from "../words.js";

/** A longer label is set above its field. */
const WORDY_LABEL = 44;

/** @type {(field: string) => string} */
export const fieldId = (field) => `field-${encodeURIComponent(field)}`;

/**
 * @param {string} wall
 * @param {Field} field
 */
export function fieldRow(wall, field) {
  const id = fieldId(field.id);
  const text = shownText(wall, field);
  const edit = editOf(wall, field.id);
  const faults = faultsAt(wall, field.id);
  const hasFault = faults.length > 0;
  const props = { id, value: text, "aria-invalid": hasFault, "aria-describedby": `notes-${id} faults-${id}` };
  const hasChoices = field.choices.length > 0 && field.locked === null;
  const needsUnit = field.unit !== "" && /^[-+\d\s.,]*$/.test(text);
  return h(
    "div",
    {
      key: `${wall} ${field.id}`,
      class: ["field", edit && "edited", field.label.length > WORDY_LABEL && "wordy"].filter(Boolean).join(" "),
    },
    h("label", { for: id }, field.label),
    h(
      "span",
      { class: "entry" },
      hasChoices ? choice(wall, field, props) : textBox(wall, field, props),
      needsUnit && h("span", { class: "unit" }, field.unit),
    ),
    h(
      "p",
      { id: `notes-${id}`, class: "notes" },
      edit ? `Was ${orNotStated(edit.was)} ` : sentence(field.source),
      (edit || hasFault) && undoButton(wall, field),
      edit && conflictNote(edit),
    ),
    h("div", { id: `faults-${id}`, class: "field-faults" }, faults.flatMap(faultText)),
  );
}

/** @param {Edit} edit */
function conflictNote({ theirs }) {
  return theirs !== null && h("strong", { class: "theirs" }, ` The file now has: ${orNotStated(theirs)}`);
}

/**
 * @param {string} wall
 * @param {Field} field
 */
function undoButton(wall, field) {
  const undoField = () => {
    undo({ wall, field: field.id });
    focusOn(fieldId(field.id));
  };
  return button("Undo", undoField, { class: "link", "aria-label": `Undo ${field.label}` });
}

/**
 * @param {string} wall
 * @param {Field} field
 * @param {Props} props
 */
function textBox(wall, field, props) {
  /** @param {KeyboardEvent} event */
  const keydown = ({ key, isComposing }) => {
    if (isComposing) return;
    const isChanged = editOf(wall, field.id) || props.value !== field.text;
    if (key === "Enter") finishTyping(wall, field.id);
    if (key === "Escape" && isChanged) undo({ wall, field: field.id });
  };
  return h("input", {
    ...props,
    type: "text",
    autocomplete: "off",
    spellcheck: "false",
    readonly: field.locked !== null,
    title: field.locked,
    on: { input: (event) => type(wall, field, typedText(event)), blur: () => finishTyping(wall, field.id), keydown },
  });
}

/**
 * @param {string} wall
 * @param {Field} field
 * @param {Props} props
 */
function choice(wall, field, props) {
  const values = [...new Set(["", ...field.choices, props.value ?? ""])];
  /** @param {Event} event */
  const input = (event) => {
    type(wall, field, typedText(event));
    finishTyping(wall, field.id);
  };
  const options = values.map((value) => h("option", { key: value, value }, orNotStated(value)));
  return h("select", { ...props, on: { input } }, options);
}
