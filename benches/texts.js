// Generated texts, the same on every run.

import { fibonacci, randomWord, seeded } from "../tests/support/random.js";

/** Letters about as often as English has them. */
const ENGLISH =
  "eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddllllcccuuummwwffggyyppbvk";

/** A number below `count`, with the small ones as common as Zipf's law has them. @param {() => number} random @param {number} count */
const zipf = (random, count) => Math.floor((count + 2) ** random() * 2 ** random()) % count;

/**
 * Words by Zipf's law, with one in twenty the start of a phrase that was used before.
 * @param {() => number} random @param {string[]} vocabulary @param {number} length
 */
function sentences(random, vocabulary, length) {
  /** @type {string[]} */
  const words = [];
  for (let written = 0; written < length; ) {
    const from = Math.floor(random() * words.length);
    const next =
      random() < 0.05
        ? words.slice(from, from + 2 + random() * 5)
        : [vocabulary[zipf(random, vocabulary.length)]];
    words.push(...next);
    written += next.join("").length;
  }
  return `${words.join("").slice(0, length - 1)}.`;
}

/** @param {number} length */
function prose(length) {
  const random = seeded(1);
  const vocabulary = Array.from({ length: 12_000 }, (_, rank) => {
    const word = randomWord(random, ENGLISH, 1 + Math.round(Math.log2(rank + 2) * (0.3 + random() * 0.4)));
    return word + (random() < 0.06 ? ", " : random() < 0.06 ? ".\n" : " ");
  });
  return sentences(random, vocabulary, length);
}

/** Words of 2,000 kanji and the hiragana, so two bytes a symbol. @param {number} length */
function japanese(length) {
  const random = seeded(2);
  /** @param {number} first @param {number} count @param {number} most */
  const run = (first, count, most) =>
    String.fromCharCode(...Array.from({ length: 1 + random() * most }, () => first + zipf(random, count)));
  const vocabulary = Array.from(
    { length: 12_000 },
    (_, rank) => (rank > 60 ? run(0x4e00, 2000, 2) : "") + run(0x3041, 83, 2),
  );
  return sentences(random, vocabulary, length);
}

/** @type {Record<string, (length: number) => string>} */
export const GENERATED = {
  prose,
  DNA: (length) => randomWord(seeded(3), "ACGT", length),
  Japanese: japanese,
  Fibonacci: fibonacci,
  "one letter": (length) => "a".repeat(length),
  "prose twice": (length) => prose(length / 2).repeat(2),
};

/** On these the output is quadratic, so no search of the whole text can finish. */
export const PERIODIC = ["Fibonacci", "one letter"];
