/** @import { State } from "./api-types.js" */
/** @import { Route } from "./model/route.js" */
import { focusOnRow } from "./building/schedule.js";
import { buildingView } from "./building/view.js";
import { h, render } from "./dom.js";
import { designDialog } from "./frame/design.js";
import { showOpenDialog } from "./frame/dialog.js";
import { editsDialog } from "./frame/edits.js";
import { header } from "./frame/header.js";
import { helpDialog, onShortcut } from "./frame/keys.js";
import { connectionNotice, notices } from "./frame/notices.js";
import { sendRefusedAgain, unsavedCount } from "./model/editing.js";
import { drawWith, redraw } from "./model/redraw.js";
import { fetchFor } from "./model/results.js";
import { currentRoute } from "./model/route.js";
import { followState, session } from "./model/session.js";
import { placeholder } from "./parts.js";
import { reviewView } from "./review/view.js";
import { wallView } from "./wall/view.js";

/** @type {Route | null} */
let drawnRoute = null;

function draw() {
  const app = document.getElementById("app");
  const { state } = session;
  if (!app) return;
  if (!state) return render(app, [connectionNotice() || placeholder("Opening…")]);
  const route = currentRoute(state.mode === "pdf");
  fetchFor(route, state);
  const hadFocus = document.activeElement !== document.body;
  render(app, [
    header(state, route),
    view(state, route),
    [editsDialog(state), designDialog(state), helpDialog(state)],
    h("p", { class: "announcement", role: "status", "aria-label": "Messages" }, session.announcement),
  ]);
  showOpenDialog();
  if (hadFocus && document.activeElement === document.body) recoverFocus(route);
  const wall = route.view === "wall" ? `${route.wall} · ` : "";
  document.title = `${unsavedCount(state) > 0 ? "• " : ""}${wall}${state.file} · wallbook`;
  drawnRoute = route;
}

/**
 * @param {State} state
 * @param {Route} route
 */
function view(state, route) {
  if (route.view === "review") return reviewView(state);
  if (!state.hasResults) {
    return h("main", { key: "no-results", class: "no-results" }, notices(state), placeholder(whyNoResults(state)));
  }
  return route.view === "wall" ? wallView(state, route.wall, route.step) : buildingView(state);
}

/** @param {State} state */
function whyNoResults({ mode, faults, design }) {
  if (faults.length === 0) return "Checking the building…";
  if (mode === "pdf") return "The walls of this PDF cannot be recomputed.";
  const advice = "Results appear as soon as the files are saved without a fault.";
  return design ? `${advice} If the walls lack only their steel, Design can choose it.` : advice;
}

/**
 * Gives the focus a place when the element that had it is gone. It acts at once, so that a waiting `focusOn` overrules it.
 * @param {Route} route
 */
function recoverFocus(route) {
  if (route.view === "building" && drawnRoute?.view === "wall" && focusOnRow(drawnRoute.wall)) return;
  document.getElementById(document.querySelector("dialog") ? "dialog-title" : "view-title")?.focus();
}

window.addEventListener("hashchange", () => redraw());
window.addEventListener("keydown", onShortcut);
window.addEventListener("beforeunload", (event) => {
  if (session.state?.mode === "workbook" && unsavedCount(session.state) > 0) event.preventDefault();
});
drawWith(draw);
followState(sendRefusedAgain);
