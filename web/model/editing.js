// What is typed in a wall's form, on its way to the program, and the commands that save or undo it.

/** @import { Edit, Fault, Field, State, UndoRequest } from "../api-types.js" */
import { count } from "../words.js";
import * as api from "./api.js";
import { redraw } from "./redraw.js";
import { results } from "./results.js";
import { accept, announce, command, inTurn, session, showFailure } from "./session.js";

const PAUSE_MS = 700;

/**
 * The text of a field as it was typed.
 * @typedef {object} Draft
 * @property {string} wall
 * @property {Field} field
 * @property {string} text
 * @property {"typed" | "sent" | "taken" | "refused"} phase
 * @property {string} takenAs The program's own text for it, which may have gained a unit.
 * @property {boolean} isFinished Enter was pressed or the field was left, so the program's text may replace it.
 * @property {Fault[]} faults Why it was refused.
 */

/** @type {Map<string, Draft>} */
const drafts = new Map();
let pauseTimer = 0;

/** @type {(wall: string, field: string) => string} */
const keyOf = (wall, field) => JSON.stringify([wall, field]);

/** @type {(wall: string, field: string) => Edit | undefined} */
export const editOf = (wall, field) => session.state?.edits.find((edit) => edit.wall === wall && edit.field === field);

/** @type {(wall: string, field: string) => boolean} */
export const hasDraft = (wall, field) => drafts.has(keyOf(wall, field));

/** The drafts that the program's results do not include. */
export const openDrafts = () => [...drafts.values()].filter((draft) => draft.phase !== "taken");

export const refusedDrafts = () => openDrafts().filter((draft) => draft.phase === "refused");

/** @param {State} state */
export function unsavedCount(state) {
  return state.edits.length + openDrafts().filter((draft) => !editOf(draft.wall, draft.field.id)).length;
}

/**
 * What a field shows. Typed text stays until the field is left, unless something else changes its value.
 * @param {string} wall
 * @param {Field} field
 */
export function shownText(wall, field) {
  const stated = editOf(wall, field.id)?.text ?? field.text;
  const draft = drafts.get(keyOf(wall, field.id));
  if (!draft) return stated;
  const isOvertaken = draft.phase === "taken" && draft.takenAs !== stated && results.wall.isCurrent;
  return isOvertaken ? stated : draft.text;
}

/**
 * @param {string} wall
 * @param {string} field
 */
export function faultsAt(wall, field) {
  const draft = drafts.get(keyOf(wall, field));
  if (draft?.phase === "refused") return draft.faults;
  return session.state?.faults.filter(({ at }) => at?.wall === wall && at.field === field) ?? [];
}

/**
 * @param {string} wall
 * @param {Field} field
 * @param {string} text
 */
export function type(wall, field, text) {
  drafts.set(keyOf(wall, field.id), { wall, field, text, phase: "typed", takenAs: "", isFinished: false, faults: [] });
  session.failure = null;
  clearTimeout(pauseTimer);
  pauseTimer = setTimeout(sendTyped, PAUSE_MS);
  redraw();
}

/**
 * @param {string} wall
 * @param {string} field
 */
export function finishTyping(wall, field) {
  const key = keyOf(wall, field);
  const draft = drafts.get(key);
  if (!draft) return;
  draft.isFinished = true;
  if (draft.phase === "taken") drafts.delete(key);
  sendTyped();
  redraw();
}

/** Sends again what the program did not take, as after a lost connection. */
export function sendRefusedAgain() {
  for (const draft of refusedDrafts()) draft.phase = "typed";
  sendTyped();
}

function sendTyped() {
  clearTimeout(pauseTimer);
  for (const draft of drafts.values()) {
    if (draft.phase !== "typed") continue;
    draft.phase = "sent";
    inTurn(() => send(draft));
  }
}

/** @param {Draft} draft */
async function send(draft) {
  const { wall, field, text } = draft;
  const key = keyOf(wall, field.id);
  if (drafts.get(key) !== draft) return;
  try {
    const outcome = await api.edit({ wall, field: field.id, text });
    accept(outcome.state);
    if (outcome.wall) {
      // An answer that a later state has overtaken is shown, but never as current.
      const isLatest = outcome.state.version === session.state?.version;
      results.wall.offer(wall, isLatest ? session.epoch : session.epoch - 1, outcome.wall);
    }
    const answered = outcome.wall?.form.flatMap((group) => group.fields).find(({ id }) => id === field.id);
    draft.takenAs = editOf(wall, field.id)?.text ?? answered?.text ?? text;
    draft.phase = "taken";
    if (draft.isFinished && drafts.get(key) === draft) drafts.delete(key);
  } catch (error) {
    draft.phase = "refused";
    draft.faults = api.faultsOf(error);
  }
}

/** @param {UndoRequest} which */
export async function undo(which) {
  for (const [key, { wall, field }] of drafts) {
    if ((which.wall ?? wall) === wall && (which.field ?? field.id) === field.id) drafts.delete(key);
  }
  if (await command("Not undone", () => api.undo(which))) announce(which.field ? "Edit undone." : "Edits discarded.");
}

/** @param {State} state As it was shown when Save was asked for. */
export async function save(state) {
  if (state.mode === "pdf") return announce("Trial edits are never saved.");
  sendTyped();
  await inTurn(async () => {});
  const faults = refusedDrafts().flatMap((draft) => draft.faults);
  if (faults.length > 0) return showFailure("Not saved", faults);
  const edits = session.state?.edits.length ?? 0;
  if (edits === 0) return announce("There is nothing to save.");
  const isSaved = await command("Not saved", () => api.save({ diskVersion: state.diskVersion }));
  if (isSaved) announce(`Saved ${count(edits, "edit")}.`);
}

/**
 * @param {Edit} edit
 * @param {"mine" | "theirs"} keep
 */
export function resolve({ wall, field }, keep) {
  drafts.delete(keyOf(wall, field));
  return command("The conflict is not settled", () => api.resolve({ wall, field, keep }));
}
