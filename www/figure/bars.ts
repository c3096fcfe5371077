// The most blocks at each center, as far as they are known. Centers go by their sums.

import { range, type Span } from "./numbers.js";

const GROUP = 128;

export class Bars {
  readonly sizes: Uint32Array;
  /** The stretches of centers that have not been searched, rising. */
  pending: Span[];
  /** The tallest bar of each group of centers, so that a whole book is not read for each frame. */
  readonly #peaks: Uint32Array;
  #tallest = 0;
  #profile: number[] = [];

  constructor(length: number) {
    this.sizes = new Uint32Array(2 * length);
    this.#peaks = new Uint32Array(Math.ceil(this.sizes.length / GROUP));
    this.pending = length > 0 ? [[1, 2 * length]] : [];
  }

  get centers(): number {
    return this.sizes.length - 1;
  }

  get searched(): number {
    return this.pending.reduce((rest, [from, to]) => rest - (to - from), this.centers);
  }

  fill(from: number, bars: Uint32Array): void {
    const { sizes } = this;
    const to = from + bars.length;
    sizes.set(bars, from);
    this.#profile = [];
    for (let sum = from; sum < to; sum++) {
      const group = Math.floor(sum / GROUP);
      if (sizes[sum] > sizes[this.#peaks[group]]) this.#peaks[group] = sum;
      if (sizes[sum] > this.#tallest) this.#tallest = sizes[sum];
    }
    const rest = ([start, end]: Span): Span[] => [
      [start, Math.min(end, from)],
      [Math.max(start, to), end],
    ];
    this.pending = this.pending.flatMap(rest).filter(([start, end]) => start < end);
  }

  /** The parts of a stretch that have not been searched. */
  pendingIn([from, to]: Span): Span[] {
    const parts = this.pending.map(([start, end]): Span => [Math.max(start, from), Math.min(end, to)]);
    return parts.filter(([start, end]) => start < end);
  }

  /** The center with the tallest bar in a stretch, or 0 if it has no bar. */
  peak(from: number, to: number): number {
    const { sizes } = this;
    const end = Math.min(to, sizes.length);
    let best = 0;
    for (let sum = Math.max(from, 0); sum < end; ) {
      const whole = sum % GROUP === 0 && sum + GROUP <= end;
      const candidate = whole ? this.#peaks[sum / GROUP] : sum;
      if (sizes[candidate] > sizes[best]) best = candidate;
      sum += whole ? GROUP : 1;
    }
    return best;
  }

  /** The peaks of about so many buckets of a stretch. The buckets stay put while it slides. */
  peaks([from, to]: Span, buckets: number): number[] {
    const size = 2 ** Math.max(0, Math.round(Math.log2((to - from) / buckets)));
    const peaks: number[] = [];
    for (let start = from - (from % size); start < to; start += size) {
      peaks.push(this.peak(Math.max(start, from), Math.min(start + size, to)));
    }
    return peaks.filter((sum) => sum > 0);
  }

  /** The height of the tallest bar in each of so many equal parts of the whole text. */
  profile(parts: number): number[] {
    const edge = (part: number): number => Math.floor((part * this.sizes.length) / parts);
    if (this.#profile.length !== parts)
      this.#profile = range(0, parts).map((i) => this.height(this.peak(edge(i), edge(i + 1))));
    return this.#profile;
  }

  /** A bar's share of the full height. The scale bends, so that one tall bar does not flatten the rest. */
  height(sum: number): number {
    return (
      (this.sizes[sum] / Math.max(this.#tallest, 7)) **
      (this.#tallest > 60 ? 0.35 : this.#tallest > 11 ? 0.7 : 1)
    );
  }
}
