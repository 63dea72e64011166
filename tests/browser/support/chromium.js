// Chromium, and a tab that notes whatever a page must never do.

/** @import { Browser } from "playwright-core" */
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

/** The screen of a small laptop. */
const SCREEN = { width: 1366, height: 768 };
/** How long any condition is waited for. Only a failing test waits so long. */
const PATIENCE_MS = 30_000;

/** Without these, Chromium calls its maker's hosts. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function launch() {
  const onPath = (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.resolve(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("chromium is not on PATH. Install it, or set CHROMIUM to the browser's path.");
  // Scroll bars take their width, as on a user's screen.
  return chromium.launch({ executablePath, args: FLAGS, ignoreDefaultArgs: ["--hide-scrollbars"] });
}

/**
 * Opens an address. `problems` collects errors, breaches of the content security policy, and requests to other origins.
 * @param {Browser} browser
 * @param {string} address
 */
export async function openTab(browser, address) {
  const context = await browser.newContext({ viewport: SCREEN, reducedMotion: "reduce" });
  context.setDefaultTimeout(PATIENCE_MS);
  const page = await context.newPage();
  /** @type {string[]} */
  const problems = [];
  page.on("pageerror", (error) => problems.push(`Uncaught: ${error.stack}`));
  page.on("console", (message) => {
    if (message.type() === "error") problems.push(`Console: ${message.text()} (${message.location().url})`);
  });
  context.on("request", (request) => {
    if (new URL(request.url()).origin !== new URL(address).origin) problems.push(`Request to ${request.url()}`);
  });
  await page.addInitScript(() => {
    document.addEventListener("securitypolicyviolation", (event) => {
      console.error(`${event.violatedDirective} refused ${event.blockedURI}`);
    });
  });
  await page.goto(address);
  return { page, problems };
}
