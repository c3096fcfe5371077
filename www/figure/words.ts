// What the figure says of itself. A phrase is a list of parts, so that the user's text stays apart
// from ours: on the page it is set in its own font and direction.

import { type Found, lengthOf, ring, sliceOf } from "./found.js";
import { counted, grouped, type Origin, type Span } from "./numbers.js";
import type { Sheet } from "./sheet.js";

export type Phrase = (string | { strong: string } | { quoted: string })[];

export const plain = (phrase: Phrase): string =>
  phrase
    .map((part) => (typeof part === "string" ? part : "strong" in part ? part.strong : `“${part.quoted}”`))
    .join("");

/** Words about one text, with its positions counted from 0 or from 1. */
export class Words {
  readonly sheet: Sheet;
  readonly origin: Origin;

  constructor(sheet: Sheet, origin: Origin) {
    this.sheet = sheet;
    this.origin = origin;
  }

  /** The position of the symbol just after a cut. */
  position(cut: number): string {
    return grouped(cut + this.origin);
  }

  center(center: number): string {
    return this.position(center - 1);
  }

  /** "characters 1–15". */
  span([start, end]: Span): string {
    const { noun } = this.sheet;
    return end - start === 1
      ? `${noun} ${this.position(start)}`
      : `${noun}s ${this.position(start)}–${this.position(end - 1)}`;
  }

  quote([start, end]: Span, room = 12): { quoted: string } {
    return { quoted: this.sheet.excerpt(start, end, room) };
  }

  /** What a palindrome is, and why it cannot grow; or, if it is not maximal, that it can. */
  describe(palindrome: Found, maximal: boolean): Phrase {
    const [slice, middle] = [sliceOf(palindrome), ring(palindrome, 0)];
    const opening: Phrase = [{ strong: counted(palindrome.size, "block") }, ` over ${this.span(slice)}`];
    if (palindrome.size === 1) opening.push(": ", this.quote(slice), " has no border. ");
    else if (lengthOf(middle) === 0) opening.push(", around an empty center block. ");
    else
      opening.push(
        ", around the center block ",
        this.quote(middle),
        lengthOf(middle) > 20 ? ` (${this.sheet.count(lengthOf(middle))}). ` : ". ",
      );
    if (!maximal)
      return [
        ...opening,
        "It is the largest block palindrome of this range, but not maximal: more equal blocks lie around it.",
      ];
    return [...opening, ...this.#whyMaximal(slice)];
  }

  #whyMaximal([start, end]: Span): Phrase {
    const { length } = this.sheet;
    if (start === 0 && end === length)
      return ["It reaches both ends, so it is also the largest block palindrome of the text."];
    if (start === 0 || end === length)
      return [`It cannot grow, because it has reached the ${start === 0 ? "start" : "end"} of the text.`];
    const [before, after] = [this.quote([start - 1, start]), this.quote([end, end + 1])];
    return [
      "It cannot grow: ",
      before,
      " before it is not ",
      after,
      " after it, and longer blocks do not match either.",
    ];
  }
}
