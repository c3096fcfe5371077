// The greedy factorizer of Theorem 1.

import { only } from "../engine/steps.js";
import { found } from "../figure/found.js";
import { counted, type Span } from "../figure/numbers.js";
import type { Shape } from "../figure/scene.js";
import type { Phrase } from "../figure/words.js";
import { Board } from "./board.js";
import type { Story } from "./story.js";

export const largestStory: Story = {
  title: "Largest",
  idea: "T[b..e] is the text from position b to e. A border is a stretch that both starts and ends a text. Cutting off the shortest one, again and again, gives the most blocks. A border of length k costs k queries and removes 2k symbols, so the time is linear (Theorem 1).",
  code: [
    "while T[b..e] is not empty:",
    "  for k = 1 to half its length:",
    "    if LCE(b, e−k+1) ≥ k:",
    "      cut k off both ends",
    "      go on with the rest",
    "  if no k did, stop",
    "the rest is the center block",
  ],

  tell(steps, { words, width }) {
    const board = new Board(words, width, 200);
    const { length } = words.sheet;
    const step = steps[steps.length - 1];
    const slices = only(steps, "slice");
    const { from, to } = slices[slices.length - 1];
    const left = [...slices.map((slice) => slice.from), ...(step.kind === "cut" ? [from + step.length] : [])];
    const cuts =
      step.kind === "largest"
        ? step.cuts
        : [...new Set([...left, ...left.map((cut) => length - cut).reverse()])];

    let line = 0;
    let phrase: Phrase = ["Nothing is left between the last two blocks."];
    let notes: Shape[] = [];
    if (step.kind === "slice" && from < to) {
      phrase = [
        from === 0 ? "Start with the whole text, " : "What is left is ",
        words.quote([from, to], 16),
        `: b = ${words.position(from)} and e = ${words.position(to - 1)}. `,
        to - from > 1 ? "Look for its shortest border." : "One symbol has no border.",
      ];
    } else if (step.kind === "try") {
      const [prefix, suffix]: Span[] = [
        [from, from + step.length],
        [to - step.length, to],
      ];
      const equal = step.lce >= step.length;
      const query = `LCE(${words.position(from)}, ${words.position(suffix[0])}) = ${step.lce}`;
      line = 2;
      phrase = [
        `k = ${step.length}: `,
        { strong: query },
        equal ? `, at least ${step.length}, so the start ` : `, less than ${step.length}, so the start `,
        words.quote(prefix),
        equal ? " equals the end " : " differs from the end ",
        words.quote(suffix),
        ".",
      ];
      notes = [
        board.name(0, `k = ${step.length}`),
        ...[prefix, suffix].flatMap((part) => board.copy(part, 0, step.lce, "block-3")),
      ];
      if (!equal)
        notes.push(...[prefix, suffix].map(([start]) => board.note(start + step.lce, 0.8, "≠", "error")));
    } else if (step.kind === "cut") {
      line = 3;
      phrase = [
        "The shortest border is ",
        words.quote([from, from + step.length]),
        ". Cut it off both ends: that is one more pair of blocks.",
      ];
    } else if (step.kind === "largest") {
      const rest: Phrase =
        from < to
          ? [words.quote([from, to]), " has no border, so it is the center block. "]
          : ["The center block is empty. "];
      line = 6;
      phrase = [
        ...rest,
        "The largest block palindrome has ",
        { strong: counted(cuts.length - 1, "block") },
        `, found with ${counted(only(steps, "try").length, "LCE call")}.`,
      ];
    }
    return {
      line,
      phrase,
      scene: board.scene(board.row(1.8), phrase, [...board.text(found(Uint32Array.from(cuts))), ...notes]),
    };
  },
};
