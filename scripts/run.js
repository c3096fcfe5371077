// Running other programs, and saying what is going on.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
const windows = process.platform === "win32";

/** @typedef {{ env?: NodeJS.ProcessEnv, cwd?: string, timeout?: number }} RunOptions */

/** Goes to standard error, because `npm pack` reads standard output. @param {string} message */
export function say(message) {
  console.error(`▸ ${message}`);
}

/** Ends the script with a message instead of a stack trace. @param {string} message @returns {never} */
export function fail(message) {
  console.error(`✗ ${message}`);
  process.exit(1);
}

/**
 * @param {string[]} command @param {RunOptions} options
 * @param {import("node:child_process").StdioOptions} stdio
 */
function spawn([program = "", ...args], options, stdio) {
  const shell = windows && program === "npm";
  const env = { ...process.env, ...options.env };
  return spawnSync(program, args, { cwd: root, ...options, env, stdio, shell, encoding: "utf8" });
}

/** Runs a command in view, and says whether it worked. @param {string[]} command @param {RunOptions} options */
export function attempt(command, options = {}) {
  return spawn(command, options, ["inherit", "inherit", "inherit"]).status === 0;
}

/** Runs a command in view, and stops the script if it fails. @param {string[]} command @param {RunOptions} options */
export function run(command, options = {}) {
  if (!attempt(command, options)) fail(`This failed: ${command.join(" ")}`);
}

/** What a command prints, or undefined if it fails. @param {string[]} command @param {RunOptions} options */
export function output(command, options = {}) {
  const result = spawn(command, options, ["ignore", "pipe", "ignore"]);
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/** The first of these programs that is on the PATH or at its full path. @param {string[]} names */
export function which(...names) {
  const folders = ["", ...(process.env.PATH ?? "").split(delimiter)];
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return paths
    .map((path) => (windows ? `${path}.exe` : path))
    .find((path) => /[\\/]/.test(path) && existsSync(path));
}

/** The command for a tool of an installed npm package. @param {string} path @param {string[]} args */
export function tool(path, ...args) {
  return [process.execPath, join(root, "node_modules", path), ...args];
}
