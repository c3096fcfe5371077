// Texts to practise on. The core finds their answers, so chance may give more blocks than were built in.

import { range } from "../figure/numbers.js";

export const randomLetter = (alphabet: string): string =>
  alphabet[Math.floor(Math.random() * alphabet.length)];

interface Level {
  letters: string;
  pairs: number;
  longestBlock: number;
}

/** With fewer letters, more stretches look like a border and are not. */
export const LEVELS: Record<string, Level> = {
  Easy: { letters: "abcdefghiklmnoprstuvwz", pairs: 2, longestBlock: 2 },
  Medium: { letters: "abcde", pairs: 3, longestBlock: 3 },
  Hard: { letters: "ab", pairs: 3, longestBlock: 5 },
};

export function exercise({ letters, pairs, longestBlock }: Level): string {
  const upTo = (most: number): number => 1 + Math.floor(Math.random() * most);
  const word = (length: number, from = letters): string =>
    range(0, length)
      .map(() => randomLetter(from))
      .join("");
  // A run of one letter and then only others has no border, so it stays one block.
  const block = (length: number): string => {
    const first = randomLetter(letters);
    const run = letters.length > 2 ? 1 : upTo(length - 1);
    return first.repeat(run) + word(length - run, letters.replace(first, ""));
  };
  const blocks = range(0, pairs).map((i) => block(i === 1 ? longestBlock : upTo(longestBlock)));
  return blocks.join("") + word(upTo(longestBlock + 1) - 1) + blocks.toReversed().join("");
}
