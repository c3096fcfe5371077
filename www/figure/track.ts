// Where each cut lies on screen. A track is true to scale, or else has long stretches folded away.

import { FONT_PER_CELL } from "./measure.js";
import { clamp, type Span } from "./numbers.js";
import type { Sheet } from "./sheet.js";

/** Pixels per cell: the least at which text is drawn, and what a long text starts with. */
const LEGIBLE = 8;
export const COMFORTABLE = 13;
/** A fold's width, in cells. */
export const FOLD = 1.1;
const LARGEST_FONT = 24;

/** The part of a figure's width that holds the text. Left of it is a gutter for labels. */
export interface Frame {
  left: number;
  right: number;
  width: number;
  narrow: boolean;
}

export const isNarrow = (figureWidth: number): boolean => figureWidth < 560;

export function frameOf(figureWidth: number, gutter = isNarrow(figureWidth) ? 24 : 92): Frame {
  const right = figureWidth - (isNarrow(figureWidth) ? 6 : 16);
  return { left: gutter, right, width: right - gutter, narrow: isNarrow(figureWidth) };
}

/** A run of symbols, shown one by one or folded into an ellipsis. */
export interface Run {
  from: number;
  to: number;
  folded: boolean;
}

export const runWidth = (sheet: Sheet, { from, to, folded }: Run): number =>
  folded ? FOLD : sheet.position(to) - sheet.position(from);

/** The most pixels per cell. A word's cell is as wide as the word, so it stops with the font. */
export const widestCell = (sheet: Sheet): number => (sheet.reading.unit === "character" ? 52 : 18);

/** The part of the row that a view covers, in cells. At the ends it takes in the skipped text. */
export const windowOf = (sheet: Sheet, [from, to]: Span): Span => [
  from <= 0 ? 0 : sheet.position(from),
  to >= sheet.length ? sheet.extent : sheet.position(to),
];

export class Track {
  readonly sheet: Sheet;
  readonly frame: Frame;
  /** Pixels per cell. */
  readonly scale: number;
  readonly runs: (Run & { offset: number; width: number })[];

  /** Shows the text between two cuts, which may be fractions, true to scale. */
  static linear(sheet: Sheet, frame: Frame, view: Span): Track {
    const [start, end] = windowOf(sheet, view);
    const scale = Math.min(widestCell(sheet), frame.width / (end - start));
    const origin = (start + end - frame.width / scale) / 2;
    const from = clamp(Math.floor(sheet.cutAt(origin)), 0, sheet.length - 1);
    const to = clamp(Math.ceil(sheet.cutAt(origin + frame.width / scale)), from + 1, sheet.length);
    return new Track(
      sheet,
      frame,
      scale,
      [{ from, to, folded: false }],
      (sheet.position(from) - origin) * scale,
    );
  }

  /** Fits runs that follow one another into the middle of the frame. */
  static fitted(sheet: Sheet, frame: Frame, runs: Run[], largestScale: number): Track {
    const cells = runs.reduce((sum, run) => sum + runWidth(sheet, run), 0);
    const scale = Math.min(largestScale, frame.width / cells);
    return new Track(sheet, frame, scale, runs, (frame.width - cells * scale) / 2);
  }

  private constructor(sheet: Sheet, frame: Frame, scale: number, runs: Run[], offset: number) {
    this.sheet = sheet;
    this.frame = frame;
    this.scale = scale;
    let next = offset;
    this.runs = runs.map((run) => {
      const width = runWidth(sheet, run) * scale;
      next += width;
      return { ...run, offset: next - width, width };
    });
  }

  get folded(): boolean {
    return this.runs.some((run) => run.folded);
  }

  get legible(): boolean {
    return this.scale >= LEGIBLE;
  }

  get fontSize(): number {
    return Math.min(LARGEST_FONT, this.scale * FONT_PER_CELL);
  }

  /** The first and last cut that the track holds. */
  get span(): Span {
    return [this.runs[0].from, this.runs[this.runs.length - 1].to];
  }

  /** The runs whose symbols are shown one by one. */
  get shown(): Run[] {
    return this.runs.filter((run) => !run.folded);
  }

  /** Whether a cut lies inside a fold. */
  hides(cut: number): boolean {
    return this.runs.some((run) => run.folded && run.from < cut && cut < run.to);
  }

  /** Whether all of a slice is in the frame. */
  contains([start, end]: Span): boolean {
    return [this.x(start), this.x(end)].every(
      (x) => x >= this.frame.left - 0.5 && x <= this.frame.right + 0.5,
    );
  }

  /** The x of a cut, which may be a fraction or out of view. */
  x(cut: number): number {
    const run = this.runs.find(({ to }) => cut <= to) ?? this.runs[this.runs.length - 1];
    const inside = run.folded
      ? ((cut - run.from) / (run.to - run.from)) * run.width
      : (this.sheet.position(cut) - this.sheet.position(run.from)) * this.scale;
    return this.sheet.rightToLeft
      ? this.frame.right - run.offset - inside
      : this.frame.left + run.offset + inside;
  }

  centerX(center: number): number {
    return this.x(center - 0.5);
  }

  /** The inverse of `x`, kept within the text. */
  cutAt(x: number): number {
    const along = this.sheet.rightToLeft ? this.frame.right - x : x - this.frame.left;
    const run =
      this.runs.find(({ offset, width }) => along <= offset + width) ?? this.runs[this.runs.length - 1];
    const cut = run.folded
      ? run.from + ((along - run.offset) / run.width) * (run.to - run.from)
      : this.sheet.cutAt(this.sheet.position(run.from) + (along - run.offset) / this.scale);
    return clamp(cut, 0, this.sheet.length);
  }
}
