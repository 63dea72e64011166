// The wallbook program, and the temporary folders that it works in.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const PROJECT = fileURLToPath(new URL("../../..", import.meta.url));
const PROGRAM = path.resolve(PROJECT, process.env.WALLBOOK ?? "target/release/wallbook");

export class Folder {
  #root = fs.mkdtempSync(path.join(tmpdir(), "wallbook-browser-"));

  /** @param {string} name */
  path(name) {
    return path.join(this.#root, name);
  }

  /** @param {string} name */
  bytes(name) {
    return fs.readFileSync(this.path(name));
  }

  /** @param {string} name */
  text(name) {
    return this.bytes(name).toString();
  }

  /** The text of every file, by its name. */
  contents() {
    return Object.fromEntries(fs.readdirSync(this.#root).map((name) => [name, this.text(name)]));
  }

  /**
   * Saves as most editors do, by renaming a new file over the old one.
   * @param {string} name
   * @param {string | Buffer} content
   */
  write(name, content) {
    fs.writeFileSync(this.path(`${name}.new`), content);
    fs.renameSync(this.path(`${name}.new`), this.path(name));
  }

  /**
   * @param {string} name
   * @param {string} old
   * @param {string} replacement
   */
  change(name, old, replacement) {
    this.write(name, replaced(this.text(name), old, replacement));
  }

  /** @param {string} name A folder of workbooks/. */
  copyExample(name) {
    fs.cpSync(path.join(PROJECT, "workbooks", name), this.#root, { recursive: true });
  }

  remove() {
    fs.rmSync(this.#root, { recursive: true });
  }
}

/**
 * @param {string} text
 * @param {string} old It must occur once.
 * @param {string} replacement
 */
export function replaced(text, old, replacement) {
  const parts = text.split(old);
  assert.equal(parts.length, 2, `${old} must occur once in:\n${text}`);
  return parts.join(replacement);
}

/**
 * Runs a command that must succeed, and gives what it printed.
 * @param {string[]} args
 */
export function wallbook(args) {
  const { status, stdout, stderr, error } = spawnSync(PROGRAM, args, { cwd: PROJECT, encoding: "utf8" });
  assert.ifError(error);
  assert.equal(status, 0, `wallbook ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/**
 * Starts `wallbook serve` on a free port. A build with `library-tools` reads web/ from the folder that it runs in.
 * @param {string} file
 */
export async function serve(file) {
  const child = spawn(PROGRAM, ["serve", file, "--no-open"], { cwd: PROJECT });
  let messages = "";
  child.stderr.on("data", (text) => {
    messages += text;
  });
  await once(child, "spawn");
  const closed = once(child, "close");
  async function stop() {
    child.kill();
    await closed;
    assert.doesNotMatch(messages, /panicked/);
  }
  for await (const address of createInterface(child.stdout)) return { address, stop };
  await closed;
  throw new Error(`wallbook serve printed no address:\n${messages}`);
}
