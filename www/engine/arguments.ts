// Checks the types of what callers pass. Whether a number is in range is the core's business.

import type { Filter, Options } from "./types.js";

const MAX_U32 = 0xffff_ffff;

/** Returns the value to pass on, or throws. */
export type Check<T = unknown> = (value: unknown, name: string) => T;

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function refuse(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`${name} must be ${wanted}, not ${describe(value)}.`);
}

const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

export const number: Check<number> = (value, name) =>
  typeof value === "number" ? value : refuse(name, "a number", value);

export const cut: Check<number> = (value, name) =>
  isCount(value) && value <= MAX_U32
    ? value
    : refuse(name, "a cut: a whole number from 0 to the text's length", value);

/** A count that may be infinite, as the core takes it. */
export const bound: Check<number> = (value, name) =>
  isCount(value) || value === Infinity
    ? Math.min(value, MAX_U32)
    : refuse(name, "a whole number from 0 up", value);

/** Two rising cuts, which may or may not have to be whole. */
export const span =
  (whole: boolean): Check =>
  (value, name) =>
    Array.isArray(value) &&
    value.length === 2 &&
    value.every(whole ? Number.isInteger : Number.isFinite) &&
    value[0] >= 0 &&
    value[0] < value[1] &&
    value[1] < 2 ** 32
      ? value
      : refuse(name, 'two rising cuts, such as "3 12"', String(value));

const flag: Check = (value, name) =>
  typeof value === "boolean" ? value : refuse(name, "true or false", value);

export const oneOf =
  <T>(...choices: T[]): Check<T> =>
  (value, name) =>
    choices.includes(value as T)
      ? (value as T)
      : refuse(name, `one of ${choices.map(describe).join(", ")}`, value);

/** Checks an object of options. A name that is not known is an error, since it is likely a slip. */
export function fields<T>(given: unknown, checks: Record<keyof T, Check>, what: string): T {
  if (given === undefined) return {} as T;
  if (typeof given !== "object" || given === null || Array.isArray(given)) refuse(what, "an object", given);
  const present = Object.entries(given).filter(([, value]) => value !== undefined && value !== null);
  const checked = present.map(([name, value]) => {
    if (!Object.hasOwn(checks, name)) {
      throw new TypeError(`There is no option ${describe(name)}. Use ${Object.keys(checks).join(", ")}.`);
    }
    return [name, checks[name as keyof T](value, name)];
  });
  return Object.fromEntries(checked);
}

export const checkFilter = (given: unknown): Filter =>
  fields<Filter>(given, { minSize: bound, maxCenter: bound, limit: bound }, "The filter");

export const OPTION_CHECKS: Record<keyof Options, Check> = {
  matchCase: flag,
  lettersOnly: flag,
  ignoreAccents: flag,
  unit: oneOf("character", "word", "line"),
  format: oneOf("auto", "text", "fasta", "exact"),
  encoding: (value, name) => (typeof value === "string" ? value : refuse(name, "a string", value)),
  record: (value, name) =>
    typeof value === "string" || isCount(value) ? value : refuse(name, "a name or a number", value),
};

/** A string, or bytes from any realm. */
export function checkInput(input: unknown): string | Uint8Array {
  if (typeof input === "string") return input;
  const kind = Object.prototype.toString.call(input);
  if (kind === "[object Uint8Array]") return input as Uint8Array;
  if (kind === "[object ArrayBuffer]") return new Uint8Array(input as ArrayBuffer);
  return refuse("The text", "a string or a Uint8Array", input);
}
