// The enumerator of Theorem 2: what is drawn at each step.

import { only, type Step, type Triple } from "../engine/steps.js";
import { centerAt, type Found, found } from "../figure/found.js";
import { range, type Span } from "../figure/numbers.js";
import { hue } from "../figure/palette.js";
import { box, circle, group, label, type Scene, type Shape } from "../figure/scene.js";
import { legible, nest } from "../figure/sketches.js";
import type { Phrase, Words } from "../figure/words.js";
import { type Board, ROW_HEIGHT } from "./board.js";

const CHIP_WIDTH = 84;
const CHIP_ROWS = 3;
/** The row of notes at which the triples begin. */
const TRIPLES_ROW = 2.2;

export const tripleText = (words: Words, [sum, start, end]: Triple): string =>
  `(${words.center(centerAt(sum))}, ${words.position(start)}, ${words.position(end)})`;

export const intervalText = ([from, to]: Span): string =>
  to - from > 1 ? `[${from}..${to - 1}]` : `[${from}]`;

/** Pairs that touch, from the inside out, as one palindrome. */
function chained(triples: Triple[]): Found {
  const right = [triples[0][1], ...triples.map(([, , end]) => end)];
  return found(Uint32Array.from(new Set([...right.map((cut) => triples[0][0] - cut).reverse(), ...right])));
}

const faint = (board: Board, palindromes: Found[]): Shape[] =>
  palindromes.flatMap((palindrome) => nest(board.track, { palindrome, paint: "faint" }, board.levels));

export function drawEnumerator(board: Board, steps: Step[], closing: boolean, phrase: Phrase): Scene {
  const step = steps[steps.length - 1];
  const sorted = only(steps, "sorted").at(-1);
  const triples = sorted?.triples ?? only(steps, "triple").map(({ triple }) => triple);
  const written = only(steps, "write").map(({ triple }) => triple);
  const current =
    step.kind === "triple" ? triples.length - 1 : step.kind === "write" ? written.length - 1 : -1;
  const focus = sorted ? written.length - 1 : triples.length - 1;

  const upper = closing
    ? results(board, steps)
    : !sorted
      ? listing(board, steps)
      : written.length > 0
        ? chaining(board, steps, written)
        : board.text();
  const chips = tripleChips(board, triples, closing ? -1 : current, closing ? 0 : focus);
  return board.scene(board.row(TRIPLES_ROW + CHIP_ROWS), phrase, [...upper, group(chips)]);
}

/** Step (i): the occurrences of one symbol, the lengths of blocks from it, and L. */
function listing(board: Board, steps: Step[]): Shape[] {
  const round = steps.slice(steps.findLastIndex(({ kind }) => kind === "left"));
  const step = round[round.length - 1];
  const [{ left, later }] = only(round, "left");
  const right = only(round, "right").at(-1);
  const intervals = only(round, "bordered").at(-1)?.intervals ?? [];
  const pairs = only(round, "triple").map(({ triple }) => chained([triple]));
  const shown = step.kind === "triple" ? pairs.pop() : undefined;

  const agreeing =
    right && !shown
      ? [left, right.right].map((cut) =>
          board.cells([cut, cut + right.lce], { fill: "block-3", opacity: 0.25 }),
        )
      : [];
  const dot = (cut: number): Shape =>
    circle(board.track.x(cut + 0.5), board.row(0) + ROW_HEIGHT / 2, 3, { fill: "center" });
  // A length stands under the last symbol of the block that it would give.
  const lengths = ([from, to]: Span): Span => [left + from - 1, left + to - 1];
  const marked: Span | undefined =
    step.kind === "skip" || step.kind === "bordered"
      ? [step.from, step.to]
      : step.kind === "triple"
        ? [step.triple[2] - step.triple[1], step.triple[2] - step.triple[1] + 1]
        : right && [1, right.longest + 1];
  return [
    ...board.text(shown, [...faint(board, pairs), ...agreeing]),
    group([
      board.name(0, "occurrences"),
      board.note(left, 0, "b", "accent"),
      ...later.map((cut) => (cut === right?.right ? board.note(cut, 0, "b′", "accent") : dot(cut))),
      board.name(1, "ℓ (L is shaded)", "ℓ"),
      ...intervals.map((interval) => board.tile(lengths(interval), 1, { fill: "block-5", opacity: 0.3 })),
      ...(marked ? [board.tile(lengths(marked), 1, { stroke: "accent", line: 1.5 })] : []),
      ...range(left, board.track.sheet.length).map((cut) => board.note(cut, 1, `${cut - left + 1}`, "muted")),
    ]),
  ];
}

/** Step (ii): the chains of one center so far, and the array A. */
function chaining(board: Board, steps: Step[], written: Triple[]): Shape[] {
  const step = steps[steps.length - 1];
  const [sum, start, end] = written[written.length - 1];
  const here = written.filter(([other]) => other === sum);
  const chains: Triple[][] = [];
  for (const triple of here) {
    const joined = chains.find((chain) => chain[chain.length - 1][2] === triple[1]);
    if (joined) joined.push(triple);
    else chains.push([triple]);
  }
  const last = step.kind === "report" ? step.cuts[step.cuts.length - 1] : end;
  const active = chains.find((chain) => chain[chain.length - 1][2] === last) ?? here;

  const entries = new Map(here.map(([, from, to]) => [to, board.words.position(from)]));
  const cell = (cut: number): Span =>
    cut < board.track.sheet.length ? [cut, cut + 1] : [cut, cut + 22 / board.track.scale];
  return [
    ...board.text(chained(active), faint(board, chains.filter((chain) => chain !== active).map(chained))),
    group([
      board.name(0, "center"),
      circle(board.track.centerX(centerAt(sum)), board.row(0) + ROW_HEIGHT / 2, 4.5, { fill: "accent" }),
      board.name(1, "A", "A"),
      ...(step.kind === "write"
        ? [
            board.tile(cell(start), 1, { stroke: "muted", dashed: true }),
            board.tile(cell(end), 1, { stroke: "accent", line: 1.5 }),
          ]
        : []),
      ...range(0, board.track.sheet.length + 1).map((cut) =>
        board.note(cut, 1, entries.get(cut) ?? "0", entries.has(cut) ? "text" : "faint"),
      ),
    ]),
  ];
}

/** As many of the results as stay legible, those with most blocks first. */
function results(board: Board, steps: Step[]): Shape[] {
  const all = only(steps, "report").map(({ cuts }) => found(Uint32Array.from(cuts)));
  const shown = legible(
    board.track,
    all.toSorted((a, b) => b.size - a.size),
  );
  const dots = all.map(({ center }) =>
    circle(board.track.centerX(center), board.row(0) + ROW_HEIGHT / 2, 3, { fill: "center" }),
  );
  return [
    ...board.text(
      undefined,
      shown.flatMap((palindrome, i) => nest(board.track, { palindrome, paint: hue(i) }, board.levels)),
    ),
    group([board.name(0, "centers"), ...dots, board.name(1, `${shown.length} of ${all.length} drawn`)]),
  ];
}

/** The page of the list of triples that has number `focus` on it. */
function tripleChips(board: Board, triples: Triple[], current: number, focus: number): Shape[] {
  const { left, width } = board.track.frame;
  const columns = Math.floor(width / CHIP_WIDTH);
  const first = Math.max(0, Math.floor(focus / columns) - CHIP_ROWS + 1) * columns;
  const page = triples.slice(first, first + columns * CHIP_ROWS);
  const chips = page.flatMap((triple, i) => {
    const [x, y] = [left + (i % columns) * CHIP_WIDTH, board.row(TRIPLES_ROW + Math.floor(i / columns))];
    const style =
      first + i === current
        ? ({ fill: "accent", opacity: 0.12, stroke: "accent" } as const)
        : ({ fill: "center", opacity: 0.12 } as const);
    return [
      box(x, x + CHIP_WIDTH, y + 2, ROW_HEIGHT - 4, style, 5, 2),
      label(x + CHIP_WIDTH / 2, y + ROW_HEIGHT / 2, tripleText(board.words, triple), { fill: "text" }),
    ];
  });
  const part =
    page.length < triples.length
      ? [board.name(TRIPLES_ROW + 0.7, `${first + 1}–${first + page.length} of ${triples.length}`)]
      : [];
  return [board.name(TRIPLES_ROW, "triples"), ...part, ...chips];
}
