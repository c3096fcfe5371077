// What our own site may reach inside the element. It is not for other pages, and may change.

import type { OpenText } from "../engine/engine.js";
import type { Filter } from "../engine/types.js";
import type { Scene } from "../figure/scene.js";

export const INTERNALS: unique symbol = Symbol.for("block-palindromes.internals");

export interface Internals {
  text?: OpenText;
  scene?: Scene;
  /** The filter that the best finds have passed. */
  filter: Filter;
}
