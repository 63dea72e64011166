// The whole page is drawn again, once, after anything that it shows has changed.

let draw = () => {};
let isDue = false;
/** @type {(() => void)[]} */
const afterwards = [];

/** @param {() => void} drawPage */
export function drawWith(drawPage) {
  draw = drawPage;
  redraw();
}

/** @param {() => void} [then] Runs once the document is up to date. */
export function redraw(then) {
  if (then) afterwards.push(then);
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    draw();
    for (const action of afterwards.splice(0)) action();
  });
}

/** @param {string} id */
export function focusOn(id) {
  redraw(() => document.getElementById(id)?.focus());
}
