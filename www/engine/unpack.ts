// From the core's packed lists to the palindromes that callers see.

import type { Palindrome } from "./types.js";

/** A source, and the start and end in it of each symbol. */
export interface Placed {
  source: string;
  places: Uint32Array;
}

/** The cuts of each palindrome of a packed list, as views into it. */
export function* eachCuts(packed: Uint32Array): Generator<Uint32Array> {
  for (let at = 0; at < packed.length; at += packed[at] + 1)
    yield packed.subarray(at + 1, at + 1 + packed[at]);
}

export const centerOf = (start: number, end: number): number => (start + end + 1) / 2;

export function toPalindrome({ source, places }: Placed, given: Uint32Array): Palindrome {
  const size = given.length - 1;
  const cuts = [given[0]];
  const blocks: string[] = [];
  for (let i = 1; i <= size; i++) {
    cuts.push(given[i]);
    blocks.push(source.slice(places[2 * given[i - 1]], places[2 * given[i] - 1]));
  }
  return { center: centerOf(cuts[0], cuts[size]), size, cuts, blocks };
}

export const toPalindromes = (text: Placed, packed: Uint32Array): Palindrome[] =>
  Array.from(eachCuts(packed), (cuts) => toPalindrome(text, cuts));

/** A number from its bytes, the highest first. */
export const toBigInt = (bytes: Uint8Array): bigint =>
  bytes.reduce((high, byte) => (high << 8n) | BigInt(byte), 0n);

export function fromBigInt(number: bigint): Uint8Array {
  const bytes: number[] = [];
  for (let rest = number; rest > 0n; rest >>= 8n) bytes.push(Number(rest & 0xffn));
  return Uint8Array.from(bytes.reverse());
}
