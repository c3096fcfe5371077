// Texts to start from.

import { randomLetter } from "../teach/exercises.js";
import type { Settings } from "./settings.js";

export interface Example {
  text: string;
  settings?: Partial<Settings>;
}

export const EXAMPLES: Record<string, Example[]> = {
  "From the paper": [
    { text: "Tokyo and Kyoto", settings: { center: 8 } },
    { text: "Able was I ere I saw Elba", settings: { center: 13 } },
    { text: "Madam, he is Adam" },
    { text: "aaaabbbbabaaaabbbb" },
  ],
  More: [
    { text: "abracadabra on a level onion, said a banana in Tokyo and Kyoto" },
    { text: "A man, a plan, a canal: Panama!", settings: { lettersOnly: true, center: 11 } },
    { text: "Fall leaves after leaves fall.", settings: { unit: "word", center: 3 } },
  ],
};

const letters = (length: number, letter: (i: number) => string): string =>
  Array.from({ length }, (_, i) => letter(i)).join("");

/** Families of words, each by the length wanted. */
export const FAMILIES: Record<string, (length: number) => string> = {
  Fibonacci(length) {
    let [shorter, longer] = ["a", "ab"];
    while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
    return longer.slice(0, length);
  },
  "Thue–Morse"(length) {
    let [word, opposite] = ["a", "b"];
    while (word.length < length) [word, opposite] = [word + opposite, opposite + word];
    return word.slice(0, length);
  },
  "One letter": (length) => "a".repeat(length),
  Random: (length) => letters(length, () => randomLetter("acgt")),
  /** These have 4n + 2 letters, so the length is the nearest of that form. */
  "Example 1"(length) {
    const n = Math.max(1, Math.floor(length / 4 - 0.25));
    const half = "a".repeat(n) + "b".repeat(n);
    return `${half}ab${half}`;
  },
};
