// What an explorer needs from its surroundings, be they the element or a script in Node.

import type { Origin, Span } from "../figure/numbers.js";

/** What is selected and shown. Absent means "whatever suits the text". */
export interface Selection {
  center?: number;
  /** The palindrome on show, by its two ends: it is always the largest one of that slice. */
  slice?: Span;
  /** The cuts at the edges of the figure. */
  view?: Span;
  minSize?: number;
  maxCenter?: number;
}

export interface Host {
  readonly settings: Selection & { origin: Origin };
  /** The figure's width in pixels. */
  readonly width: number;
  /** Whether the figure has a page to itself, rather than a place in someone's text. */
  readonly roomy: boolean;
  change(patch: Selection): void;
  redraw(): void;
  fail(error: unknown): void;
}

/** The most height that the arcs of the main figure may take. */
export const tallestArcs = ({ roomy }: Host): number => (roomy ? 280 : 170);

/** How often long work redraws its progress. */
export const PROGRESS_MS = 120;

/** A text longer than this is surveyed for short center blocks only, until the user says otherwise. */
export const SHORT_TEXT = 200;
const SHORT_CENTER = 8;

export interface SurveyFilter {
  minSize: number;
  maxCenter: number;
}

/** What the arcs, the bars and the best finds of a text of this length are limited to. */
export const surveyFilter = ({ minSize = 2, maxCenter }: Selection, length: number): SurveyFilter => ({
  minSize: Math.max(2, minSize),
  maxCenter: maxCenter ?? (length > SHORT_TEXT ? SHORT_CENTER : Infinity),
});
