import type { Palindrome } from "../engine/types.js";

/** Of the `centerchange` event. */
export interface CenterChangeDetail {
  /** Null when the user goes back to all centers. */
  center: number | null;
  /** Those at the center that pass the filter, innermost center block first. */
  palindromes: Palindrome[];
}

/** Of the `error` event. */
export interface ErrorDetail {
  message: string;
}
