// One longest common extension query, on the suffix array and the LCP array.

import { only, type Step } from "../engine/steps.js";
import { range } from "../figure/numbers.js";
import { hue } from "../figure/palette.js";
import { box, group, label, type Shape } from "../figure/scene.js";
import type { Phrase } from "../figure/words.js";
import { Board } from "./board.js";
import type { Story, Telling } from "./story.js";

const ROW = 20;
const COLUMN = 44;
/** Pixels for a cell of a suffix. */
const CELL = 11.5;
const LINES: Partial<Record<Step["kind"], number>> = { suffixes: 0, lcp: 1, ranks: 3, range: 4, lce: 5 };

export const lceStory: Story = {
  title: "LCE query",
  idea: "LCE(i, j) is how far the text agrees when read from i and from j. Suffixes that begin alike sort next to each other, so two of them share exactly what every neighbour between them shares. A table of range minima makes each query take constant time.",
  code: [
    "SA = the suffixes, sorted",
    "LCP = what neighbours share",
    "LCE(i, j):",
    "  r, s = ranks of i, j; r < s",
    "  look at LCP[r+1..s]",
    "  return the minimum",
  ],

  tell(steps, telling) {
    const board = new Board(telling.words, telling.width, 0, 6);
    const { track, levels } = board;
    const step = steps[steps.length - 1];
    const [answer] = only(steps, "lce");
    const phrase = describe(steps, telling);
    const picked = telling.suffixes.flatMap((cut, i) => [
      board.cells([cut, cut + Math.max(1, answer?.lce ?? 1)], { fill: hue(i), opacity: 0.35 }),
      board.note(cut, -0.2, "ij"[i]),
    ]);
    const targets = range(0, track.sheet.length).map((cut) =>
      board.cells([cut, cut + 1], { fill: "accent", opacity: 0, tags: { "data-suffix": cut } }),
    );
    const top = levels.cellTop + levels.cellHeight + 38;
    const shapes = [
      ...board.text(undefined, picked),
      group(targets),
      group(table(board, steps, telling, top)),
    ];
    return {
      line: LINES[step.kind] ?? 0,
      phrase,
      scene: board.scene(top + (track.sheet.length + 1) * ROW, phrase, shapes),
    };
  },
};

function describe(steps: Step[], { words, suffixes: [i, j] }: Telling): Phrase {
  const step = steps[steps.length - 1];
  const [first, second] = [words.position(i), words.position(j)];
  switch (step.kind) {
    case "suffixes":
      return [
        `A suffix is the text from some position to its end. Here all ${step.suffixes.length} are sorted, and the `,
        { strong: "suffix array SA" },
        " lists the positions where they start.",
      ];
    case "lcp":
      return [
        "The ",
        { strong: "LCP array" },
        ` says how long a start each suffix shares with the one above it, shaded here. The longest is ${Math.max(...step.lcp)}.`,
      ];
    case "ranks":
      return [
        `The suffix from i = ${first} has `,
        { strong: `rank ${words.position(step.ranks[0])}` },
        `, and the one from j = ${second} has `,
        { strong: `rank ${words.position(step.ranks[1])}` },
        ".",
      ];
    case "range": {
      const values = only(steps, "lcp")[0].lcp.slice(step.from, step.to).join(", ");
      return [
        "From the upper one down to the lower, ",
        { strong: `LCP[${words.position(step.from)}..${words.position(step.to - 1)}]` },
        ` holds ${values}.`,
      ];
    }
    default: {
      const [{ lce }] = only(steps, "lce");
      const shared: Phrase =
        lce > 0 ? [": both start with ", words.quote([i, i + lce]), "."] : [": they differ at once."];
      return [
        i === j ? "A suffix agrees with itself to its end, so " : `The minimum is ${lce}, so `,
        { strong: `LCE(${first}, ${second}) = ${lce}` },
        ...shared,
      ];
    }
  }
}

function table(board: Board, steps: Step[], { words, suffixes: picked }: Telling, top: number): Shape[] {
  const { sheet } = words;
  const [[{ suffixes }], [shared], [ranked], [between], [answer]] = [
    only(steps, "suffixes"),
    only(steps, "lcp"),
    only(steps, "ranks"),
    only(steps, "range"),
    only(steps, "lce"),
  ];
  const room = Math.min(board.width - 3 * COLUMN - 30, sheet.extent * CELL + 1);
  const left = (board.width - room - 3 * COLUMN - 20) / 2;
  const start = left + 3 * COLUMN + 10;
  const column = (index: number): number => left + (index + 0.5) * COLUMN;
  const heads = ["rank", "SA", "LCP"].map((head, index) =>
    label(column(index), top + ROW / 2 - 2, head, { bold: true }),
  );

  const rows = suffixes.flatMap((suffix, rank) => {
    const y = top + (rank + 1) * ROW;
    const along = (cut: number): number =>
      Math.min(room, (sheet.position(cut) - sheet.position(suffix)) * CELL);
    const x = (cut: number): number => start + (sheet.rightToLeft ? room - along(cut) : along(cut));
    const shown = range(suffix, sheet.length).filter((cut) => along(cut + 1) < room);
    const which = ranked ? picked.indexOf(suffix) : -1;
    const inRange = between && between.from <= rank && rank < between.to;
    const least = inRange && shared.lcp[rank] === answer?.lce;
    const common = answer && (inRange || which >= 0) ? answer.lce : !ranked && shared ? shared.lcp[rank] : 0;
    return [
      box(
        left,
        start + room + 6,
        y,
        ROW - 1,
        { fill: hue(Math.max(0, which)), opacity: which >= 0 ? 0.2 : 0, tags: { "data-suffix": suffix } },
        4,
      ),
      ...(inRange
        ? [
            box(
              column(2) - 14,
              column(2) + 14,
              y + 1,
              ROW - 3,
              { fill: "accent", opacity: 0.14, stroke: least ? "accent" : undefined, line: 1.5 },
              4,
            ),
          ]
        : []),
      ...(common > 0
        ? [box(x(suffix), x(suffix + common), y + 2, ROW - 5, { fill: "block-3", opacity: 0.3 }, 3)]
        : []),
      label(column(0), y + ROW / 2, words.position(rank)),
      label(column(1), y + ROW / 2, `${words.position(suffix)}${which >= 0 ? ` (${"ij"[which]})` : ""}`, {
        fill: "text",
        size: 12,
      }),
      label(column(2), y + ROW / 2, shared ? (rank > 0 ? `${shared.lcp[rank]}` : "–") : "", {
        fill: "text",
        size: 12,
        bold: least,
      }),
      ...shown.map((cut) =>
        label(x(cut + 0.5), y + ROW / 2, sheet.glyph(cut), { font: "mono", size: 13, fill: "text" }),
      ),
      ...(shown.length < sheet.length - suffix ? [label(x(sheet.length), y + ROW / 2, "…")] : []),
    ];
  });
  return [
    ...heads,
    label(start + (sheet.rightToLeft ? room : 0), top + ROW / 2 - 2, "suffix", {
      bold: true,
      anchor: sheet.rightToLeft ? "end" : "start",
    }),
    ...rows,
  ];
}
