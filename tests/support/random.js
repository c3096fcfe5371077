/** Numbers from 0 up to 1, the same on every run (xorshift). @param {number} seed */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** @template T @param {() => number} random @param {ArrayLike<T>} choices @returns {T} */
export const pick = (random, choices) => choices[Math.floor(random() * choices.length)];

/** @param {() => number} random @param {ArrayLike<string>} alphabet @param {number} length */
export const randomWord = (random, alphabet, length) =>
  Array.from({ length }, () => pick(random, alphabet)).join("");

/** @param {number} length */
export function fibonacci(length) {
  let word = "a";
  while (word.length < length) word = word.replace(/./g, (letter) => (letter === "a" ? "ab" : "a"));
  return word.slice(0, length);
}
