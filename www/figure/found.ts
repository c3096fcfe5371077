// Palindromes as the drawing code holds them: cuts only, and as views into the core's lists.

import type { Packed } from "#core";
import { centerOf } from "../engine/unpack.js";
import type { Span } from "./numbers.js";

export interface Found {
  center: number;
  size: number;
  /** Fewer than `size + 1` if it is abridged: then the outermost two blocks stand for all the rest. */
  cuts: Uint32Array;
}

export const found = (cuts: Uint32Array, size = cuts.length - 1): Found => ({
  center: centerOf(cuts[0], cuts[cuts.length - 1]),
  size,
  cuts,
});

/** A center's place in arrays: the sum of any two cuts that mirror each other around it. */
export const sumOf = (center: number): number => 2 * center - 1;
export const centerAt = (sum: number): number => (sum + 1) / 2;

export const pairCount = ({ cuts }: Found): number => (cuts.length - 1) >> 1;

/** The slice that takes in the center block and so many pairs around it. */
export function ring(palindrome: Found, pairs: number): Span {
  const { cuts } = palindrome;
  const outside = pairCount(palindrome) - pairs;
  return [cuts[outside], cuts[cuts.length - 1 - outside]];
}

export const sliceOf = ({ cuts }: Found): Span => [cuts[0], cuts[cuts.length - 1]];
export const lengthOf = ([start, end]: Span): number => end - start;
export const sameSpan = (a?: Span, b?: Span): boolean => a?.[0] === b?.[0] && a?.[1] === b?.[1];

/** A packed list that can be read at any place. It may hold a million. */
export class FoundList {
  readonly #list: Packed;
  readonly #offsets: number[] = [];

  constructor(list: Packed = { packed: new Uint32Array() }) {
    this.#list = list;
    for (let at = 0; at < list.packed.length; at += list.packed[at] + 1) this.#offsets.push(at);
  }

  get length(): number {
    return this.#offsets.length;
  }

  at(index: number): Found {
    const { packed, sizes } = this.#list;
    const offset = this.#offsets[index];
    return found(packed.subarray(offset + 1, offset + 1 + packed[offset]), sizes?.[index]);
  }

  slice(from = 0, to = this.length): Found[] {
    return this.#offsets.slice(from, to).map((_, i) => this.at(from + i));
  }

  /** The place of the one with these two ends, or -1. */
  indexOf(slice?: Span): number {
    return slice ? this.findIndex((start, end) => start === slice[0] && end === slice[1]) : -1;
  }

  /** The first whose ends and center block pass a test, or -1. It makes no object on the way. */
  findIndex(test: (start: number, end: number, centerLength: number) => boolean): number {
    const { packed } = this.#list;
    return this.#offsets.findIndex((at) => {
      const cuts = packed[at];
      return test(
        packed[at + 1],
        packed[at + cuts],
        packed[at + 1 + (cuts >> 1)] - packed[at + 1 + ((cuts - 1) >> 1)],
      );
    });
  }
}
