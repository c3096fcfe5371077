// The enumerator of Theorem 2: what is said at each step.

import { only, type Step, type Triple } from "../engine/steps.js";
import { centerAt, found, sliceOf } from "../figure/found.js";
import { counted } from "../figure/numbers.js";
import type { Phrase, Words } from "../figure/words.js";
import { Board } from "./board.js";
import { drawEnumerator, intervalText, tripleText } from "./enumerator-picture.js";
import type { Story } from "./story.js";

export const enumeratorStory: Story = {
  title: "Enumerator",
  idea: "T[b] is the symbol at position b, and c is a pair’s center. Every pair of equal blocks without a border belongs to exactly one maximal block palindrome. So list those pairs, sort them by center, and join the ones that touch. L lets it skip lengths that have a border, so all the work goes into output (Theorem 2).",
  code: [
    "for each start b: L = ∅",
    "  for each later b′ like T[b]:",
    "    m = LCE(b, b′), d = b′−b",
    "    for ℓ = 1 to min(m, d):",
    "      if ℓ is in L, skip it",
    "      else list (c, b′, b′+ℓ)",
    "    add [d+1..d+m] to L",
    "radix sort the triples",
    "for each center c, in order:",
    "  for each of its (c, s, e):",
    "    A[e] = s; join if A[s] ≠ 0",
    "  report each chain; clear A",
  ],
  epilogue: true,

  tell(steps, { words, width }, closing) {
    const [line, phrase] = closing ? [11, summary(steps)] : describe(steps, words);
    return { line, phrase, scene: drawEnumerator(new Board(words, width, 170), steps, closing, phrase) };
  },
};

function summary(steps: Step[]): Phrase {
  const [reports, triples] = [only(steps, "report"), only(steps, "triple")];
  const blocks = reports.reduce((sum, { cuts }) => sum + cuts.length - 1, 0);
  return [
    "Done: ",
    { strong: counted(reports.length, "maximal block palindrome") },
    ` of two or more blocks, with ${counted(blocks, "block")} in all, from ${counted(triples.length, "triple")}.`,
  ];
}

const rightBlock = (words: Words, [, start, end]: Triple): { quoted: string } => words.quote([start, end]);

function describe(steps: Step[], words: Words): [number, Phrase] {
  const step = steps[steps.length - 1];
  const { left } = only(steps, "left").at(-1) ?? { left: 0 };
  const b = words.position(left);
  switch (step.kind) {
    case "left": {
      const later = step.later.map((cut) => words.position(cut)).join(", ");
      return [
        0,
        [
          { strong: `b = ${b}` },
          ": ",
          words.quote([left, left + 1]),
          later
            ? ` occurs again at ${later}. L starts empty.`
            : " does not occur again, so no pair starts here.",
        ],
      ];
    }
    case "right": {
      const other = words.position(step.right);
      return [
        2,
        [
          { strong: `LCE(${b}, ${other}) = ${step.lce}` },
          ` and the two are ${step.right - left} apart, so equal blocks from here can have length ${step.longest > 1 ? `1 to ${step.longest}` : "1"}.`,
        ],
      ];
    }
    case "triple": {
      const [, start, end] = step.triple;
      return [
        5,
        [
          `ℓ = ${end - start} is not in L, so `,
          rightBlock(words, step.triple),
          " has no border. List the triple ",
          { strong: tripleText(words, step.triple) },
          ": the pair’s center, where its right block starts, and the position after that block.",
        ],
      ];
    }
    case "skip": {
      const several = step.to - step.from > 1;
      return [
        4,
        [
          { strong: `Skip ℓ = ${step.from}${several ? ` to ${step.to - 1}` : ""}` },
          `, in L: `,
          words.quote([left, left + step.from]),
          several ? " and the longer ones have a border." : " has a border.",
        ],
      ];
    }
    case "bordered":
      return [
        6,
        [
          `A block from ${b} of length ${step.from}${step.to - step.from > 1 ? ` to ${step.to - 1}` : ""} would end in a copy of its own start, which is a border. Now `,
          { strong: `L = ${step.intervals.map(intervalText).join(" ")}` },
          ".",
        ],
      ];
    case "sorted":
      return [
        7,
        only(steps, "sorted").length === 1
          ? [
              `All ${counted(step.triples.length, "triple")} are listed. The first pass sorts them by their `,
              { strong: "second number" },
              ".",
            ]
          : [
              "The second pass sorts them by ",
              { strong: "center" },
              ", and keeps the order of the first: at each center, the innermost pair comes first.",
            ],
      ];
    case "write": {
      const [sum, start, end] = step.triple;
      const [s, e] = [words.position(start), words.position(end)];
      const outcome = step.joins
        ? `A[${s}] is not 0: a block ends just before it, so it joins that chain.`
        : `A[${s}] is 0, so it begins a chain.`;
      return [
        10,
        [
          `Center ${words.center(centerAt(sum))}: write `,
          { strong: `A[${e}] = ${s}` },
          " for ",
          rightBlock(words, step.triple),
          `. ${outcome}`,
        ],
      ];
    }
    default: {
      const palindrome = found(Uint32Array.from(only(steps, "report").at(-1)?.cuts ?? []));
      return [
        11,
        [
          "The chain is complete: a maximal block palindrome of ",
          { strong: counted(palindrome.size, "block") },
          ` over ${words.span(sliceOf(palindrome))}.`,
        ],
      ];
    }
  }
}
