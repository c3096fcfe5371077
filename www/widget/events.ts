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

/** Of the `answer` event, which comes each time that a student's cuts are checked. */
export interface AnswerDetail {
  /** With the two ends of the text. */
  cuts: number[];
  isBlockPalindrome: boolean;
  isLargest: boolean;
  /** How many hints have been taken on this text. */
  hints: number;
  solutionShown: boolean;
}
