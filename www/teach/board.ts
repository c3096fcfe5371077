// What the teaching pictures share: a short text shown whole, with room for arcs above and notes below.

import type { Found } from "../figure/found.js";
import type { Span } from "../figure/numbers.js";
import type { Paint } from "../figure/palette.js";
import { levelsOf, painter } from "../figure/picture.js";
import { type Levels, rainbow } from "../figure/rainbow.js";
import { ruler, symbols, textRow } from "../figure/row.js";
import { box, group, label, type Scene, type Shape, type Style } from "../figure/scene.js";
import { frameOf, Track } from "../figure/track.js";
import { type Phrase, plain, type Words } from "../figure/words.js";

/** The fewest pixels for a cell. A board that needs more than its room is scrolled. */
const SMALLEST_CELL = 11;
/** Room on the right for a note under the position after the last. */
const MARGIN = 14;
export const ROW_HEIGHT = 28;

export class Board {
  readonly words: Words;
  readonly width: number;
  readonly track: Track;
  readonly levels: Levels;

  constructor(words: Words, room: number, tallest: number, gutter?: number) {
    const { sheet } = words;
    const { left, right } = frameOf(room, gutter);
    this.words = words;
    this.width = Math.max(room, Math.ceil(left + sheet.extent * SMALLEST_CELL + MARGIN + room - right));
    this.track = Track.linear(sheet, frameOf(this.width - MARGIN, left), [0, sheet.length]);
    this.levels =
      tallest > 0
        ? levelsOf(sheet, this.track.frame, tallest)
        : { room: 0, base: 0, cellTop: 16, cellHeight: 34 };
  }

  /** The top of a row of notes under the text. */
  row(index: number): number {
    return this.levels.cellTop + this.levels.cellHeight + 8 + index * ROW_HEIGHT;
  }

  /** The text under its ruler, over some other shapes, and with the arcs of a palindrome. */
  text(palindrome?: Found, under: Shape[] = []): Shape[] {
    const { track, levels } = this;
    const arcs = palindrome && rainbow(track, palindrome, levels, painter(track.sheet));
    return [
      group([...under, ...(arcs?.behind ?? [])]),
      group(ruler(track, levels.base, this.words.origin, arcs?.legs)),
      group(textRow(track, levels.cellTop, levels.cellHeight)),
      group(arcs?.over ?? []),
    ];
  }

  /** A box around the cells of a slice. */
  cells([start, end]: Span, style: Style, inset = 0): Shape {
    return box(
      this.track.x(start),
      this.track.x(end),
      this.levels.cellTop,
      this.levels.cellHeight,
      style,
      4,
      inset,
    );
  }

  /** A box under a slice, in a row of notes. */
  tile([start, end]: Span, row: number, style: Style): Shape {
    return box(this.track.x(start), this.track.x(end), this.row(row) + 2, ROW_HEIGHT - 4, style, 4, 1);
  }

  /** A copy of a slice in a row of notes, its first `agreeing` symbols in a colour. */
  copy([start, end]: Span, row: number, agreeing: number, paint: Paint): Shape[] {
    return [
      this.tile([start, end], row, { stroke: "muted" }),
      ...(agreeing > 0
        ? [this.tile([start, Math.min(end, start + agreeing)], row, { fill: paint, opacity: 0.35 })]
        : []),
      ...symbols(this.track, this.row(row) + ROW_HEIGHT / 2, 14, start, end),
    ];
  }

  /** A note under the symbol that follows a cut. */
  note(cut: number, row: number, text: string, fill: Paint = "text"): Shape {
    const { track } = this;
    const x =
      cut < track.sheet.length ? track.x(cut + 0.5) : track.x(cut) + (track.sheet.rightToLeft ? -10 : 10);
    return label(x, this.row(row) + ROW_HEIGHT / 2, text, { fill, size: Math.min(12, track.scale * 0.8) });
  }

  /** The name of a row of notes, if there is a gutter for it. */
  name(row: number, long: string, short = ""): Shape {
    const { left } = this.track.frame;
    return label(left - (left < 60 ? 5 : 10), this.row(row) + ROW_HEIGHT / 2, left < 60 ? short : long, {
      anchor: "end",
    });
  }

  scene(height: number, phrase: Phrase, shapes: Shape[]): Scene {
    return { width: this.width, height: Math.ceil(height), title: plain(phrase), shapes };
  }
}
