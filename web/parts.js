// Small pieces that several views show.

/** @import { Fault, Place, Status } from "./api-types.js" */
/** @import { Content, Props } from "./dom.js" */
import { h, typedText } from "./dom.js";
import { focusOn, redraw } from "./model/redraw.js";
import { capitalised, STATUSES } from "./words.js";

/**
 * A button that is unavailable can still be reached, so that the focus is not lost when it becomes so.
 * @param {Content} label
 * @param {() => unknown} action
 * @param {Props} props
 */
export function button(label, action, props = {}) {
  const click = () => {
    if (!props["aria-disabled"]) action();
  };
  return h("button", { type: "button", ...props, on: { ...props.on, click } }, label);
}

/**
 * A button that shows or hides what follows it.
 * @param {Content} label
 * @param {boolean} isOpen
 * @param {(isOpen: boolean) => void} setOpen
 * @param {Props} props
 */
export function disclosure(label, isOpen, setOpen, props = {}) {
  const toggle = () => {
    setOpen(!isOpen);
    redraw();
  };
  return button(label, toggle, { class: "disclosure", "aria-expanded": String(isOpen), ...props });
}

/**
 * @param {string} label
 * @param {string} value
 * @param {(text: string) => void} setValue
 */
export function searchBox(label, value, setValue) {
  const on = { input: withRedraw(setValue) };
  return h("input", { type: "search", "aria-label": label, placeholder: label, "data-search": "", value, on });
}

/**
 * @param {string} label
 * @param {{value: string, text: string}[]} options
 * @param {string} value
 * @param {(value: string) => void} setValue
 */
export function dropDown(label, options, value, setValue) {
  return h(
    "select",
    { "aria-label": label, value, on: { input: withRedraw(setValue) } },
    options.map((option) => h("option", { key: option.value, value: option.value }, option.text)),
  );
}

/** @type {(setValue: (text: string) => void) => (event: Event) => void} */
const withRedraw = (setValue) => (event) => {
  setValue(typedText(event));
  redraw();
};

/** @type {(label: string, id: string) => import("./dom.js").Description} */
export const skipTo = (label, id) => button(label, () => focusOn(id), { class: "skip" });

/** @type {(text: string) => import("./dom.js").Description} */
export const unseen = (text) => h("span", { class: "unseen" }, text);

/** @type {(text: string) => import("./dom.js").Description} */
export const placeholder = (text) => h("p", { class: "placeholder" }, text);

/** @param {Status} status */
export function badge(status) {
  const { word, sign } = STATUSES[status];
  return h("span", { class: `badge ${status}`, "data-sign": sign }, word);
}

/**
 * A table whose rows are given whole.
 * @param {string} label
 * @param {string[]} titles
 * @param {import("./dom.js").Description[]} rows
 */
export function table(label, titles, rows) {
  const headings = titles.map((title) => h("th", { scope: "col" }, title));
  return h("table", { class: "list", "aria-label": label }, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, rows));
}

/** @param {Place} place */
export function sourceLines({ lines }) {
  if (lines.length === 0) return null;
  const rows = lines.map(({ number, text, mark }) =>
    h(
      "span",
      { class: mark ? "line marked" : "line", "data-number": number },
      mark ? [text.slice(0, mark[0]), h("mark", {}, text.slice(...mark)), text.slice(mark[1])] : text,
    ),
  );
  return h("pre", { class: "source" }, rows);
}

/**
 * A message of the program's, which puts what is typed in a file between backticks.
 * @param {string} text
 */
export function withCode(text) {
  const parts = text.split(/`([^`]+)`/);
  return parts.map((part, index) => (index % 2 === 1 ? h("code", {}, part) : part));
}

/** @type {(text: string) => ReturnType<typeof withCode>} */
export const sentence = (text) => withCode(capitalised(text));

/** @param {Fault} fault */
export function faultText({ message, hint }) {
  return [h("p", { class: "message" }, sentence(message)), hint && h("p", { class: "hint" }, sentence(hint))];
}

/**
 * @param {Fault[]} faults
 * @param {(fault: Fault) => Content} extra
 */
export function faultList(faults, extra = () => null) {
  const items = faults.map((fault) =>
    h(
      "li",
      {},
      faultText(fault),
      fault.place && [h("p", { class: "place" }, fault.place.label), sourceLines(fault.place)],
      extra(fault),
    ),
  );
  return h("ul", { class: "faults" }, items);
}

/**
 * @param {"fail" | "incomplete"} tone
 * @param {string} title
 * @param {Content[]} body
 */
export function notice(tone, title, ...body) {
  return h("div", { class: `notice ${tone}`, role: "alert", "aria-label": title }, h("h2", {}, title), ...body);
}

/**
 * Why something could not be fetched.
 * @param {string} title
 * @param {{faults: Fault[], tryAgain: () => void}} fetched
 */
export function fetchFailure(title, fetched) {
  if (fetched.faults.length === 0) return null;
  const again = button("Try again", () => fetched.tryAgain());
  return notice("fail", title, faultList(fetched.faults), again);
}
