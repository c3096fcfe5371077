// From a caller's input to a text in wasm memory.

import { Core, maxInput, refuseInput } from "#core";
import { checkInput, fields, OPTION_CHECKS } from "./arguments.js";
import type { Format, Options, Unit } from "./types.js";

/** How a text was in fact read. */
export interface Reading {
  format: Exclude<Format, "auto">;
  unit: Unit;
  /** Absent unless the text came as bytes. */
  encoding?: string;
  records: string[];
  /** Which of the records was read, from 1. */
  record: number;
  notices: string[];
}

const LONE_SURROGATE = /\p{Surrogate}/u;

export function open(given: unknown, givenOptions: unknown): Core {
  const input = checkInput(given);
  const options = fields<Options>(givenOptions, OPTION_CHECKS, "The options");
  if (input.length > maxInput()) refuseInput();
  if (typeof input !== "string") return Core.fromBytes(input, options);
  if (!LONE_SURROGATE.test(input)) return Core.fromString(input, options);
  const units = new Uint16Array(input.length).map((_, i) => input.charCodeAt(i));
  return Core.fromUnits(units, options);
}
