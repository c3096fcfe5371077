/// <reference lib="esnext.disposable" preserve="true" />

/** A slice of a text, cut into blocks that read the same in both directions. */
export interface Palindrome {
  /** As in the paper: 8 is the eighth symbol, and 8.5 the gap after it. */
  center: number;
  /** The number of non-empty blocks. */
  size: number;
  /** The `size + 1` block boundaries, rising. Cut k lies after the k-th symbol. */
  cuts: number[];
  /** Each block as it was typed, from its first symbol to its last. */
  blocks: string[];
}

/** Which maximal block palindromes to report. */
export interface Filter {
  /** The fewest blocks. The default is 2. */
  minSize?: number;
  /** The longest center block, in symbols. By default there is no limit. */
  maxCenter?: number;
  /** The most palindromes. By default there is no limit, except 10 for `best`. */
  limit?: number;
}

export type Unit = "character" | "word" | "line";
export type Format = "auto" | "text" | "fasta" | "exact";

/** How a text is turned into symbols. */
export interface Options {
  /** Tells upper case from lower. */
  matchCase?: boolean;
  /** Skips all but letters and digits. */
  lettersOnly?: boolean;
  /** Ignores accents, and the vowel marks of Hebrew and Arabic. */
  ignoreAccents?: boolean;
  /** What one symbol is. The default is a character as a reader sees it. */
  unit?: Unit;
  /** What kind of text it is. `"exact"` takes every code point as it is. */
  format?: Format;
  /** The encoding of bytes, such as `"shift_jis"`. By default it is worked out. */
  encoding?: string;
  /** Which record of a sequence file to read: its number from 1, or its name. */
  record?: number | string;
}

/** A text that has been read. A bad argument throws an `Error`, and leaves the text usable. */
export interface Analysis {
  /** The number of symbols. */
  readonly length: number;
  /** A sentence for each thing that was dropped or guessed in reading. */
  readonly notices: string[];
  /** The titles of a sequence file's records. Other texts have none. */
  readonly records: string[];
  /** The largest block palindrome of the whole text, or of the slice between two cuts. */
  largest(start?: number, end?: number): Palindrome;
  /** The maximal block palindromes at one center, innermost center block first. */
  at(center: number, filter?: Filter): Palindrome[];
  /** All maximal block palindromes, lazily: by center, and then as `at` orders them. */
  maximal(filter?: Filter): IterableIterator<Palindrome>;
  /** The best: more blocks, then a shorter center block, then a longer text, then further left. */
  best(filter?: Filter): Palindrome[];
  /** How many block palindromes the whole text has, the one-block one included. */
  count(): bigint;
  /** For how many symbols the text agrees from two cuts. */
  lce(a: number, b: number): number;
  /** Releases the text's memory now, rather than when it is collected. */
  free(): void;
  [Symbol.dispose](): void;
}
