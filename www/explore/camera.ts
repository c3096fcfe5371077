// Which part of the text is on screen, and how to move it.

import { foldedTrack } from "../figure/fold.js";
import { type Found, lengthOf, sliceOf } from "../figure/found.js";
import { clamp, type Span } from "../figure/numbers.js";
import type { Sheet } from "../figure/sheet.js";
import { COMFORTABLE, type Frame, Track, widestCell, windowOf } from "../figure/track.js";

/** Pixels per cell: the least at which a text is shown whole, and a palindrome unfolded. */
const WHOLE_TEXT = 9.5;
const WHOLE_PALINDROME = 11;
/** How many symbols are shown on either side of a palindrome. */
const CONTEXT = 2;

export class Camera {
  readonly #sheet: Sheet;
  readonly #frame: Frame;

  constructor(sheet: Sheet, frame: Frame) {
    this.#sheet = sheet;
    this.#frame = frame;
  }

  get whole(): Span {
    return [0, this.#sheet.length];
  }

  /** Whether all of the text can be read at once. */
  get fitsText(): boolean {
    return this.#frame.width / this.#sheet.extent >= WHOLE_TEXT;
  }

  /** How many cells a comfortable view has. */
  get comfortable(): number {
    return this.#frame.width / COMFORTABLE;
  }

  /** The width of a slice with its context, in cells. */
  cells([start, end]: Span): number {
    return this.#sheet.position(end) - this.#sheet.position(start) + 2 * CONTEXT;
  }

  /** The track for a view, or else the one that best shows the palindrome, the center or the start. */
  track(view?: Span, palindrome?: Found, center = 1): Track {
    const linear = (span: Span): Track => Track.linear(this.#sheet, this.#frame, span);
    if (view && lengthOf(view) > 0 && view[0] < this.#sheet.length && view[1] > 0) return linear(view);
    if (this.fitsText) return linear(this.whole);
    if (!palindrome) return linear(this.around([center - 1, center], this.comfortable));
    const cells = this.cells(sliceOf(palindrome));
    if (cells * WHOLE_PALINDROME > this.#frame.width)
      return foldedTrack(this.#sheet, this.#frame, palindrome, CONTEXT);
    return linear(this.around(sliceOf(palindrome), Math.max(cells, this.comfortable * 0.75)));
  }

  /** A view of so many cells with a slice in its middle, as far as the text's ends allow. */
  around([start, end]: Span, cells: number): Span {
    return this.#at((this.#sheet.position(start) + this.#sheet.position(end)) / 2, 0.5, cells);
  }

  /** The view that a track has, or for a folded one, a comfortable view of its middle. */
  viewOf(track: Track): Span {
    const middle = (track.span[0] + track.span[1]) / 2;
    if (track.folded) return this.around([middle, middle], this.comfortable);
    const edges = [track.cutAt(this.#frame.left), track.cutAt(this.#frame.right)];
    return [hundredths(Math.min(...edges)), hundredths(Math.max(...edges))];
  }

  cellsOf(view: Span): number {
    return lengthOf(windowOf(this.#sheet, view));
  }

  /** The view after its content has been scaled around `x`, and then dragged by `dx` pixels. */
  moved(view: Span, dx: number, zoom = 1, x = this.#frame.left + this.#frame.width / 2): Span {
    const { left, right, width } = this.#frame;
    const share = (at: number): number => (this.#sheet.rightToLeft ? right - at : at - left) / width;
    const cells = this.cellsOf(view);
    return this.#at(windowOf(this.#sheet, view)[0] + share(x) * cells, share(x + dx), cells / zoom);
  }

  /** The view of so many cells that has `position` at a share of its width. */
  #at(position: number, share: number, wanted: number): Span {
    const { extent, length } = this.#sheet;
    const cells = Math.max(wanted, this.#frame.width / widestCell(this.#sheet));
    if (cells >= extent) return this.whole;
    const start = clamp(position - share * cells, 0, extent - cells);
    const cut = (at: number): number => hundredths(clamp(this.#sheet.cutAt(at), 0, length));
    return [cut(start), cut(start + cells)];
  }
}

const hundredths = (value: number): number => Math.round(value * 100) / 100;
