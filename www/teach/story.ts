import type { Step } from "../engine/steps.js";
import type { Scene } from "../figure/scene.js";
import type { Phrase, Words } from "../figure/words.js";

/** One step as it is shown. */
export interface Frame {
  /** The line of the pseudocode, from 0. */
  line: number;
  phrase: Phrase;
  scene: Scene;
}

export interface Telling {
  words: Words;
  width: number;
  /** The cuts at which an LCE query's two suffixes start. */
  suffixes: readonly [number, number];
}

/** How an algorithm's recorded steps are told. It only shows what they say, and works nothing out. */
export interface Story {
  title: string;
  /** What the algorithm is for, and why it is fast. */
  idea: string;
  code: string[];
  /** Whether there is a closing frame after the last step. */
  epilogue?: boolean;
  /** The frame for the last of these steps; or with `closing`, the epilogue. */
  tell(steps: Step[], telling: Telling, closing: boolean): Frame;
}
