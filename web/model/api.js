// The requests of api-types.js.

/** @import * as Api from "../api-types.js" */

/** The program answered, and said no. Any other error of a request means that it did not answer. */
export class Refused extends Error {
  /** @param {Api.Fault[]} faults */
  constructor(faults) {
    super(faults[0]?.message);
    this.faults = faults;
  }
}

/**
 * @param {string} message
 * @param {string} hint
 * @returns {Api.Fault}
 */
export function plainFault(message, hint) {
  return { message, hint, place: null, at: null };
}

/**
 * Why a request failed.
 * @param {unknown} error
 */
export function faultsOf(error) {
  if (error instanceof Refused) return error.faults;
  return [plainFault("wallbook did not answer", "check that it is still running, and try again")];
}

/**
 * @param {string} address
 * @param {RequestInit} options
 */
async function request(address, options) {
  const response = await fetch(`api/${address}`, { cache: "no-store", ...options });
  if (response.ok) return response;
  /** @type {Partial<Api.Refusal> | null} */
  const refusal = await response.json().catch(() => null);
  throw new Refused(refusal?.faults ?? [plainFault(`wallbook refused the request, with status ${response.status}`, "")]);
}

/**
 * @param {string} name
 * @param {Record<string, string>} query
 * @param {AbortSignal | null} signal
 */
async function get(name, query = {}, signal = null) {
  const search = new URLSearchParams(query).toString();
  return (await request(search ? `${name}?${search}` : name, { signal })).json();
}

/**
 * @param {string} name
 * @param {object} body
 */
async function post(name, body) {
  const headers = { "Content-Type": "application/json" };
  return (await request(name, { method: "POST", headers, body: JSON.stringify(body) })).json();
}

/** @type {(after: number | null, signal: AbortSignal) => Promise<Api.State>} */
export const state = (after, signal) => get("state", after === null ? {} : { after: String(after) }, signal);
/** @type {() => Promise<Api.Building>} */
export const building = () => get("building");
/** @type {(id: string) => Promise<Api.WallView>} */
export const wall = (id) => get("wall", { id });
/** @type {(wall: string, target: string) => Promise<Api.Explained>} */
export const explain = (wall, target) => get("explain", { wall, target });
/** @type {() => Promise<Api.Review>} */
export const review = () => get("review");
/** @type {(body: Api.EditRequest) => Promise<Api.EditOutcome>} */
export const edit = (body) => post("edit", body);
/** @type {(body: Api.UndoRequest) => Promise<Api.State>} */
export const undo = (body) => post("undo", body);
/** @type {(body: Api.SaveRequest) => Promise<Api.State>} */
export const save = (body) => post("save", body);
/** @type {(body: Api.ResolveRequest) => Promise<Api.State>} */
export const resolve = (body) => post("resolve", body);
/** @type {(body: Api.DesignRequest) => Promise<Api.State>} */
export const design = (body) => post("design", body);

/**
 * A file to download, under the name that the program gives it.
 * @param {"report.pdf" | "report.docx" | "design.csv"} address
 */
export async function file(address) {
  const response = await request(address, {});
  const name = response.headers.get("Content-Disposition")?.match(/filename\*=UTF-8''([^;]+)/)?.[1];
  return new File([await response.blob()], name ? decodeURIComponent(name) : address);
}
