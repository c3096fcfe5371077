// A text as the drawing code sees it: its symbols, how they look, and where they lie along a row.

import type { Reading } from "../engine/open.js";
import { ems, gapText, glyph, type Measured, shorten, showsGaps, skippedAt } from "./measure.js";
import { clamp, counted, firstWhere } from "./numbers.js";

export interface SheetData extends Measured {
  source: string;
  /** The start and end of each symbol in the source. */
  places: Uint32Array;
  /** Equal symbols have equal numbers. */
  symbols: Uint32Array;
  reading: Reading;
}

export class Sheet {
  readonly source: string;
  readonly places: Uint32Array;
  readonly reading: Reading;
  readonly extent: number;
  readonly rightToLeft: boolean;
  readonly length: number;
  /** What a symbol is called. */
  readonly noun: string;
  readonly #symbols: Uint32Array;
  readonly #edges: Float64Array;

  constructor(data: SheetData) {
    this.source = data.source;
    this.places = data.places;
    this.reading = data.reading;
    this.extent = data.extent;
    this.rightToLeft = data.rightToLeft;
    this.length = data.symbols.length;
    this.#symbols = data.symbols;
    this.#edges = data.edges;
    const { format, unit } = data.reading;
    const nucleic = /^[ACGTUN\s\d]*$/i.test(
      data.source.slice(data.places[0], data.places[Math.min(39, data.places.length - 1)]),
    );
    this.noun =
      format === "fasta" ? (nucleic ? "base" : "residue") : format === "exact" ? "code point" : unit;
  }

  /** The look of the symbol just after a cut. */
  glyph(cut: number): string {
    return glyph(this.source.slice(this.places[2 * cut], this.places[2 * cut + 1]));
  }

  /** The look of the text that is skipped at a cut. */
  gap(cut: number): string {
    return showsGaps(this.reading) && this.places[2 * cut - 1] !== this.places[2 * cut]
      ? gapText(skippedAt(this, cut))
      : "";
  }

  /** Where a cut lies, in cells. A fraction lies inside a symbol. */
  position(cut: number): number {
    const whole = clamp(Math.floor(cut), 0, this.length - 1);
    return this.#edges[whole] + (cut - whole) * (this.#edges[whole + 1] - this.#edges[whole]);
  }

  /** The inverse of `position`. */
  cutAt(position: number): number {
    const whole = firstWhere(1, this.length, (cut) => this.#edges[cut] > position) - 1;
    return whole + (position - this.#edges[whole]) / (this.#edges[whole + 1] - this.#edges[whole]);
  }

  /** The same for equal blocks, and seldom for others: enough to choose a colour by. */
  signature(start: number, end: number): string {
    return `${end - start}:${this.#symbols.subarray(start, Math.min(end, start + 24)).join()}`;
  }

  /** "22 characters". */
  count(symbols: number): string {
    return counted(symbols, this.noun);
  }

  /** A slice in at most so many ems: whole if it fits, or else its two ends around an ellipsis. */
  excerpt(start: number, end: number, room: number): string {
    const joint = (cut: number): string => (this.reading.unit === "line" ? " / " : this.gap(cut));
    let [head, tail, from, to] = ["", "", start, end];
    for (let left = room; from < to; ) {
      const fromHead = from - start <= end - to;
      const piece = fromHead
        ? (from > start ? joint(from) : "") + this.glyph(from)
        : this.glyph(to - 1) + (to < end ? joint(to) : "");
      left -= ems(piece);
      if (left < (to - from > 1 ? ems("…") : 0) - 0.01) {
        return head ? `${head}…${tail}` : shorten(end - start > 1 ? `${piece}…` : piece, room);
      }
      if (fromHead) [head, from] = [head + piece, from + 1];
      else [tail, to] = [piece + tail, to - 1];
    }
    return head + (tail && joint(from)) + tail;
  }
}
