// The map of all substrings: center across, length up, coloured by the most blocks.

import { type Found, lengthOf, pairCount, ring } from "../figure/found.js";
import { clamp, grouped, range, type Span } from "../figure/numbers.js";
import type { Paint } from "../figure/palette.js";
import { box, circle, label, line, path, round, type Scene, type Shape } from "../figure/scene.js";
import { type Frame, frameOf, isNarrow } from "../figure/track.js";
import type { Words } from "../figure/words.js";

/** The fewest blocks of each colour. */
const CLASSES = [1, 2, 3, 4, 6, 8, 12];
/** Where substrings are smaller than this many pixels, a square shows the most blocks in it. */
const SQUARE = 3;
const TOP = 34;

const classOf = (size: number): number => CLASSES.findLastIndex((least) => size >= least);
const styleOf = (kind: number): { fill: Paint; opacity?: number } =>
  kind === 0 ? { fill: "center", opacity: 0.16 } : { fill: `size-${kind}` as Paint };

export class SubstringMap {
  readonly width: number;
  readonly words: Words;
  /** The map without what is selected. It is drawn once. */
  readonly scene: Scene;
  readonly #sizes: Uint16Array;
  readonly #length: number;
  readonly #frame: Frame;
  readonly #height: number;
  /** For each square, the start and the end of its best substring. Absent where each has a tile. */
  #squares?: Uint16Array;

  constructor(sizes: Uint16Array, words: Words, width: number) {
    this.width = width;
    this.words = words;
    this.#sizes = sizes;
    this.#length = words.sheet.length;
    const frame = frameOf(width, isNarrow(width) ? 34 : undefined);
    const [side, middle] = [Math.min(frame.width, this.#length * 52), frame.left + frame.width / 2];
    this.#frame = { ...frame, left: middle - side / 2, right: middle + side / 2, width: side };
    this.#height = Math.round(Math.min(300, side * (frame.narrow ? 0.7 : 0.5)));
    const tiles = side / this.#length >= 2 * SQUARE ? this.#diamonds() : this.#pooled();
    this.scene = {
      width,
      height: TOP + this.#height + 36,
      title: "The map of all substrings",
      shapes: [...tiles, ...this.#axes(), ...this.#legend(frame)],
    };
  }

  /** Whether a point may stand for several substrings. */
  get pooled(): boolean {
    return this.#squares !== undefined;
  }

  sizeOf([start, end]: Span): number {
    return this.#sizes[(end - start - 1) * this.#length + start];
  }

  #x(cut: number): number {
    const { left, width } = this.#frame;
    return left + width * (this.words.sheet.rightToLeft ? 1 - cut / this.#length : cut / this.#length);
  }

  #y(length: number): number {
    return TOP + this.#height * (1 - length / (this.#length + 1));
  }

  #diamonds(): Shape[] {
    const [dx, dy] = [this.#frame.width / this.#length / 2, this.#height / (this.#length + 1)].map(
      (half) => half * 0.92,
    );
    return range(1, this.#length + 1).flatMap((length) => {
      const outlines = CLASSES.map(() => "");
      for (let start = 0; start + length <= this.#length; start++) {
        const [x, y] = [this.#x(start + length / 2), this.#y(length)];
        const corners = [
          [x - dx, y],
          [x, y - dy],
          [x + dx, y],
          [x, y + dy],
        ].map((corner) => corner.map(round).join(" "));
        outlines[classOf(this.sizeOf([start, start + length]))] += `M${corners.join("L")}Z`;
      }
      return outlines.flatMap((d, kind) => (d ? [path(d, styleOf(kind))] : []));
    });
  }

  get #columns(): number {
    return Math.floor(this.#frame.width / SQUARE) + 1;
  }

  #squareAt(x: number, y: number): number {
    return Math.floor((y - TOP) / SQUARE) * this.#columns + Math.floor((x - this.#frame.left) / SQUARE);
  }

  #pooled(): Shape[] {
    const [columns, rows] = [this.#columns, Math.floor(this.#height / SQUARE) + 1];
    const [most, squares] = [new Uint16Array(columns * rows), new Uint16Array(2 * columns * rows)];
    const columnOf = range(0, 2 * this.#length).map((sum) => this.#squareAt(this.#x(sum / 2), TOP));
    for (let length = 1; length <= this.#length; length++) {
      const row = this.#squareAt(this.#frame.left, this.#y(length));
      for (let start = 0; start + length <= this.#length; start++) {
        const size = this.#sizes[(length - 1) * this.#length + start];
        const square = row + columnOf[2 * start + length];
        if (size <= most[square]) continue;
        most[square] = size;
        squares.set([start, start + length], 2 * square);
      }
    }
    this.#squares = squares;

    return range(0, rows).flatMap((row) => {
      const outlines = CLASSES.map(() => "");
      const kinds = Array.from(most.subarray(row * columns, (row + 1) * columns), classOf);
      const [top, bottom] = [TOP + row * SQUARE, TOP + (row + 1) * SQUARE];
      for (let [from, to] = [0, 1]; from < columns; to++) {
        if (kinds[to] === kinds[from]) continue;
        const [left, right] = [from, to].map((column) => Math.round(this.#frame.left) + column * SQUARE);
        if (kinds[from] >= 0)
          outlines[kinds[from]] += `M${left} ${top}L${right} ${top}L${right} ${bottom}L${left} ${bottom}Z`;
        from = to;
      }
      return outlines.flatMap((d, kind) => (d ? [path(d, styleOf(kind))] : []));
    });
  }

  #axes(): Shape[] {
    const { left, right, narrow } = this.#frame;
    const bottom = TOP + this.#height;
    const ticks = [
      ...new Set([0, 0.25, 0.5, 0.75, 1].map((share) => Math.round(1 + share * (this.#length - 1)))),
    ];
    return [
      ...ticks.map((length) =>
        label(left - 6, this.#y(length), grouped(length), { anchor: "end", size: 10 }),
      ),
      ...ticks.map((center) =>
        label(Math.min(this.#x(center - 0.5), this.width - 15), bottom + 11, this.words.center(center), {
          size: 10,
        }),
      ),
      label(left + (narrow ? 0 : 4), this.#y(this.#length), "length", { anchor: "start" }),
      label((left + right) / 2, bottom + 27, "center"),
    ];
  }

  #legend({ left, narrow }: Frame): Shape[] {
    const pitch = narrow ? (this.width - 44) / CLASSES.length : 58;
    const first = narrow ? 42 : left;
    return [
      label(first - 6, 11, "blocks", { anchor: "end" }),
      ...CLASSES.flatMap((least, kind) => {
        const next = CLASSES[kind + 1];
        const name =
          next === undefined ? `${least}+` : next > least + 1 ? `${least}–${next - 1}` : `${least}`;
        const x =
          first + pitch * (kind - (narrow ? Math.min(kind, 3) * 0.25 - Math.max(0, kind - 3) * 0.2 : 0));
        return [
          box(x, x + 11, 5, 11, styleOf(kind), 2),
          label(x + 14, 11, name, { anchor: "start", size: 10 }),
        ];
      }),
    ];
  }

  /** The substring at a point, if there is one. */
  sliceAt(x: number, y: number): Span | undefined {
    const { left, right, width } = this.#frame;
    if (x < left || x > right || y < TOP || y > TOP + this.#height) return undefined;
    if (this.#squares) {
      const at = 2 * this.#squareAt(x, y);
      return this.#squares[at + 1] > 0 ? [this.#squares[at], this.#squares[at + 1]] : undefined;
    }
    const middle = ((this.words.sheet.rightToLeft ? right - x : x - left) / width) * this.#length;
    const length = (1 - (y - TOP) / this.#height) * (this.#length + 1);
    const [start, end] = [Math.round(middle - length / 2), Math.round(middle + length / 2)];
    return start >= 0 && start < end && end <= this.#length ? [start, end] : undefined;
  }

  /** What lies over the map: a palindrome's substrings as a chain in its column, and rings around some. */
  overlay(chain: Found | undefined, ringed: (Span | undefined)[]): Scene {
    const radius = clamp(this.#frame.width / this.#length / 7, 2.5, 4);
    const point = (slice: Span): Span => [this.#x((slice[0] + slice[1]) / 2), this.#y(lengthOf(slice))];
    const links = chain
      ? range(0, pairCount(chain) + 1)
          .map((pairs) => ring(chain, pairs))
          .filter(lengthOf)
          .map(point)
      : [];
    const shapes = [
      ...(links.length > 1
        ? [line(...links[0], ...links[links.length - 1], { stroke: "text", line: 1.25 })]
        : []),
      ...links
        .filter((_, i) => i % Math.ceil(links.length / 100) === 0)
        .map((link) =>
          circle(...link, radius, { fill: "background", stroke: "text", line: 1.5, tags: { part: "link" } }),
        ),
      ...ringed.flatMap((slice) =>
        slice ? [circle(...point(slice), radius + 4, { stroke: "text", line: 1.5 })] : [],
      ),
    ];
    return { ...this.scene, shapes };
  }
}
