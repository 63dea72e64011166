// What must be seen in every view: a lost connection, faults, and changes made by another program.

/** @import { Edit, Fault, State } from "../api-types.js" */
import { h } from "../dom.js";
import { refusedDrafts, resolve } from "../model/editing.js";
import { dismissFailure, session } from "../model/session.js";
import { button, faultList, notice } from "../parts.js";
import { goToField } from "../wall/form.js";
import { count, orNotStated } from "../words.js";
import { isOpen } from "./dialog.js";

/**
 * @param {State} state
 * @param {import("../dom.js").Content} more
 */
export function notices(state, more = null) {
  const faults = inputFaults(state);
  return h(
    "div",
    { class: "notices" },
    connectionNotice(),
    !isOpen("design") && failureNotice(faults),
    diskNotice(state),
    faultNotice(faults),
    more,
  );
}

export function connectionNotice() {
  if (session.isConnected) return null;
  const advice = "This page keeps trying. If wallbook was stopped, start it again and open the new address that it prints.";
  return notice("fail", "The connection to wallbook is lost", h("p", {}, advice));
}

/** @param {Fault[]} shownBelow These are not said twice. */
export function failureNotice(shownBelow = []) {
  if (!session.failure) return null;
  const { title, faults } = session.failure;
  const others = faults.filter(({ message }) => !shownBelow.some((shown) => shown.message === message));
  const reason = others.length > 0 ? faultList(others) : h("p", {}, "Mend the inputs first.");
  return notice("fail", title, button("Dismiss", dismissFailure, { class: "link dismiss" }), reason);
}

/** @param {State} state */
function inputFaults(state) {
  const refused = refusedDrafts().flatMap(({ wall, field, faults }) =>
    faults.map((fault) => ({ ...fault, at: { wall, field: field.id } })),
  );
  return [...refused, ...state.faults];
}

/** @param {Fault[]} faults */
function faultNotice(faults) {
  if (faults.length === 0) return null;
  const title = `${count(faults.length, "fault")} in the inputs`;
  return notice("fail", title, faultList(faults, fieldLink));
}

/** @param {Fault} fault */
function fieldLink({ at }) {
  return at && button(`Go to the field in ${at.wall}`, () => goToField(at.wall, at.field), { class: "link" });
}

/** @param {State} state */
function diskNotice({ changedOnDisk, edits }) {
  const conflicts = edits.filter((edit) => edit.theirs !== null);
  if (changedOnDisk.length === 0 && conflicts.length === 0) return null;
  const title = `${new Intl.ListFormat("en-GB").format(changedOnDisk) || "A file"} changed on disk`;
  if (conflicts.length === 0) {
    return notice("incomplete", title, h("p", {}, "Your edits still apply, on top of that change. Save keeps both."));
  }
  return notice(
    "incomplete",
    title,
    h("p", {}, `The file and your edits disagree on ${count(conflicts.length, "value")}. Choose before you save.`),
    conflicts.map(conflict),
  );
}

/** @param {Edit} edit */
function conflict(edit) {
  const name = `${edit.label} of ${edit.wall}`;
  return h(
    "div",
    { key: `${edit.wall} ${edit.field}`, class: "conflict", role: "group", "aria-label": `Conflict in ${name}` },
    h(
      "p",
      {},
      h("strong", {}, name),
      h("span", { class: "soft" }, ` was ${orNotStated(edit.was)}. Yours goes in: ${edit.savedIn}`),
    ),
    button(["Keep mine: ", h("strong", {}, orNotStated(edit.text))], () => resolve(edit, "mine")),
    button(["Take the file’s: ", h("strong", {}, orNotStated(edit.theirs ?? ""))], () => resolve(edit, "theirs")),
  );
}
