// A student's attempt at cutting a text: its state, what is said of it, and its picture.

import type { Verdict } from "../engine/steps.js";
import { found } from "../figure/found.js";
import { counted, range, type Span } from "../figure/numbers.js";
import { box, circle, group, line, type Scene, type Shape } from "../figure/scene.js";
import { preview } from "../figure/sketches.js";
import type { Phrase, Words } from "../figure/words.js";
import type { Board } from "./board.js";

export class Attempt {
  /** The cuts of the largest block palindrome. */
  readonly solution: number[];
  verdict?: Verdict;
  hints = 0;
  solutionShown = false;

  readonly #length: number;
  #placed = new Set<number>();
  /** The last hint, with the slice that it is about. */
  #hint?: { kind: "wrong" | "look" | "placed" | "none"; slice: Span };

  constructor(solution: number[]) {
    this.solution = solution;
    this.#length = solution[solution.length - 1];
  }

  /** With the two ends of the text. */
  get cuts(): number[] {
    return [0, ...[...this.#placed].sort((a, b) => a - b), this.#length];
  }

  has(cut: number): boolean {
    return this.#placed.has(cut);
  }

  toggle(cut: number): void {
    if (cut <= 0 || cut >= this.#length) return;
    this.place(this.has(cut) ? this.cuts.filter((other) => other !== cut) : [...this.cuts, cut]);
  }

  place(cuts: number[]): void {
    this.#placed = new Set(cuts.filter((cut) => cut > 0 && cut < this.#length));
    [this.verdict, this.#hint] = [undefined, undefined];
  }

  /** Points at a wrong cut, or says where to look. Asked again, it makes that one move. */
  hint(): void {
    const { solution, cuts } = this;
    const last = this.#hint?.kind;
    const wrong = cuts.find((cut) => !solution.includes(cut));
    const next = solution.findIndex((cut) => !cuts.includes(cut) || !cuts.includes(this.#length - cut));
    this.hints++;
    this.verdict = undefined;
    if (wrong !== undefined && last === "wrong") {
      this.toggle(wrong);
      this.hints--;
      this.hint();
    } else if (wrong !== undefined) {
      this.#hint = { kind: "wrong", slice: [wrong - 1, wrong + 1] };
    } else if (next < 0) {
      this.#hint = { kind: "none", slice: [0, 0] };
    } else if (last === "look") {
      this.place([...cuts, solution[next], this.#length - solution[next]]);
      this.#hint = { kind: "placed", slice: [solution[next - 1], solution[next]] };
    } else {
      this.#hint = { kind: "look", slice: [solution[next - 1], this.#length - solution[next - 1]] };
    }
  }

  #block(index: number): Span {
    const { cuts } = this;
    return [cuts.at(index < 0 ? index - 1 : index) ?? 0, cuts.at(index < 0 ? index : index + 1) ?? 0];
  }

  describe(words: Words): Phrase {
    const { verdict } = this;
    const size = counted(this.cuts.length - 1, "block");
    if (verdict?.kind === "differs") {
      const [left, right] = [this.#block(verdict.block), this.#block(-1 - verdict.block)];
      return [
        { strong: "Not a block palindrome." },
        " The block ",
        words.quote(left),
        ` (${words.span(left)}) differs from its mirror image `,
        words.quote(right),
        ` (${words.span(right)}).`,
      ];
    }
    if (verdict?.kind === "bordered") {
      const block = this.#block(verdict.block);
      return [
        { strong: `A block palindrome of ${size}, but not the largest.` },
        " The block ",
        words.quote(block),
        " still has a border: it starts and ends with ",
        words.quote([block[0], block[0] + verdict.border]),
        ".",
      ];
    }
    if (verdict)
      return [
        {
          strong: `${this.solutionShown ? "This" : "Right! This"} is the largest block palindrome, with ${size}.`,
        },
        " Each block equals its mirror image, and none has a border.",
      ];
    if (!this.#hint)
      return [
        "Cut the text into as many blocks as you can, so that the blocks read the same from both ends. Click between two symbols to add or remove a cut.",
      ];
    const { kind, slice } = this.#hint;
    if (kind === "wrong")
      return [
        `Hint: the cut after ${words.span([slice[0], slice[0] + 1])} is not one of the largest block palindrome’s.`,
      ];
    if (kind === "look")
      return ["Hint: look for the shortest stretch that both starts and ends ", words.quote(slice, 20), "."];
    return kind === "placed"
      ? ["Hint: that stretch is ", words.quote(slice), ". It has been cut off both ends."]
      : ["Hint: no cut is missing. Check your answer."];
  }

  /** `cursor` is the gap that a click or a key would act on. */
  draw(board: Board, cursor?: number): Scene {
    const { verdict, cuts } = this;
    const { track, levels } = board;
    const [top, bottom] = [levels.cellTop - 5, levels.cellTop + levels.cellHeight + 12];
    const isPalindrome = verdict !== undefined && verdict.kind !== "differs";
    const tiles = isPalindrome
      ? []
      : range(0, cuts.length - 1).map((i) =>
          board.cells(this.#block(i), { fill: "center", opacity: 0.16 }, 2),
        );

    const faults: Shape[] = [];
    if (verdict?.kind === "differs") {
      for (const block of [this.#block(verdict.block), this.#block(-1 - verdict.block)]) {
        faults.push(
          board.cells(block, { stroke: "error", line: 2 }, 2),
          board.note((block[0] + block[1] - 1) / 2, 0.5, "≠", "error"),
        );
      }
    } else if (verdict?.kind === "bordered") {
      const [start, end] = this.#block(verdict.block);
      const ends: Span[] = [
        [start, start + verdict.border],
        [end - verdict.border, end],
      ];
      faults.push(
        board.name(0.6, "border"),
        ...ends.flatMap((border) => board.copy(border, 0.6, verdict.border, "block-3")),
      );
    } else if (this.#hint && this.#hint.kind !== "none") {
      faults.push(board.cells(this.#hint.slice, { stroke: "accent", dashed: true, line: 1.5 }));
    }

    const handles = range(1, this.#length).flatMap((cut) => {
      const x = track.x(cut);
      const placed = this.has(cut);
      return [
        ...(cut === cursor
          ? [box(x - 5, x + 5, top - 2, bottom - top + 10, { fill: "accent", opacity: 0.18 }, 5)]
          : []),
        ...(placed && !isPalindrome ? [line(x, top, x, bottom, { stroke: "accent", line: 2 })] : []),
        circle(x, bottom, placed ? 4.5 : 3, {
          fill: placed ? "accent" : "background",
          stroke: placed ? "accent" : "center",
          tags: { "data-cut": cut },
        }),
      ];
    });
    // Until they are judged, cuts that mirror each other are joined by a dashed arc.
    const mirrored = cuts.filter((cut) => cuts.includes(this.#length - cut));
    if (!isPalindrome) tiles.push(...preview(track, found(Uint32Array.from(mirrored)), levels));
    const palindrome = isPalindrome ? found(Uint32Array.from(cuts)) : undefined;
    return board.scene(board.row(1.7), this.describe(board.words), [
      ...board.text(palindrome, tiles),
      group(faults),
      group(handles),
    ]);
  }
}
