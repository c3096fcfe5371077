// The built wasm against brute force. Some faults show only on 32 bits, or only with wasm's SIMD.

import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze } from "block-palindromes";
import { Core, StreamJob, unpack } from "../support/core.js";
import * as oracle from "../support/oracle.js";
import { fibonacci, pick, randomWord, seeded } from "../support/random.js";

const METHODS = ["scan", "scalar scan", "strips", "growth"];
const FILTERS = [{}, { minSize: 1 }, { maxCenter: 0 }, { minSize: 3, maxCenter: 8 }];

const cutsOf = (palindromes) => Array.from(palindromes, ({ cuts }) => cuts);
const alphabet = (size) => Array.from({ length: size }, (_, i) => String.fromCodePoint(0x10000 + i));

function byMethod(core, filter, method) {
  const job = new StreamJob(core, filter, METHODS.indexOf(method));
  const batches = [];
  for (let batch = job.next(core, 5); batch; batch = job.next(core, 5)) batches.push(unpack(batch));
  job.free();
  return batches.flat();
}

async function check(word) {
  const [text, core] = [await analyze(word, { format: "exact" }), Core.fromString(word, { format: "exact" })];
  assert.deepEqual(text.largest().cuts, oracle.largest(word, 0, word.length), word);
  if (word.length < 24) assert.equal(text.count(), BigInt(oracle.allOf(word).length), word);
  for (const filter of FILTERS) {
    const expected = oracle.maximal(word, filter);
    assert.deepEqual(cutsOf(text.maximal(filter)), expected, word);
    for (const method of METHODS)
      assert.deepEqual(byMethod(core, filter, method), expected, `${method}: ${word}`);
    const centers = Array.from({ length: 2 * word.length - 1 }, (_, i) => 1 + i / 2);
    assert.deepEqual(cutsOf(centers.flatMap((center) => text.at(center, filter))), expected, word);
    assert.deepEqual(cutsOf(text.best(filter)), oracle.best(expected).slice(0, 10), word);
    const middle = oracle.best(expected.filter((cuts) => cuts[0] + cuts.at(-1) === word.length));
    assert.deepEqual(unpack(core.ranked((word.length + 1) / 2, filter)), middle, word);
  }
  text.free();
  core.free();
}

test("a seeded share of the short binary and ternary words", async () => {
  const random = seeded(1);
  for (let i = 0; i < 300; i++) await check(randomWord(random, "ab", 1 + (i % 12)));
  for (let i = 0; i < 200; i++) await check(randomWord(random, "abc", 1 + (i % 7)));
});

test("seeded random and repetitive words", async () => {
  const random = seeded(2);
  for (const letters of ["a", "ab", "acgt", "abcdefghijklmnopqrstuvwxyz"])
    await check(randomWord(random, letters, 170));
  for (let i = 0; i < 8; i++) {
    const blocks = [1, 3, 18].map((length) => randomWord(random, "abc", length + i));
    await check(randomWord(random, blocks, 16));
  }
  await check(fibonacci(160));
});

test("symbols of two and of four bytes", () => {
  const random = seeded(3);
  for (const size of [300, 70_000]) {
    // All of the alphabet comes first, so that the word after it has wide symbols, alike in their low bytes.
    const letters = alphabet(size);
    const word = randomWord(random, "abc", 200);
    const wide = word.replace(
      /./g,
      (letter) => letters[{ a: 7, b: 7 + 256, c: size > 65_536 ? 7 + 65_536 : 8 }[letter]],
    );
    const core = Core.fromString(letters.join("") + wide, { format: "exact" });
    const found = unpack(core.at(size + 120, { minSize: 1, maxCenter: 40 })).map((cuts) =>
      cuts.map((cut) => cut - size),
    );
    const expected = oracle
      .maximal(word, { minSize: 1, maxCenter: 40 })
      .filter((cuts) => cuts[0] + cuts.at(-1) === 239);
    assert.deepEqual(found, expected);
    assert.deepEqual(
      byMethod(core, { maxCenter: 8, limit: 300 }, "growth"),
      byMethod(core, { maxCenter: 8, limit: 300 }, size > 300 ? "strips" : "scan"),
    );
    core.free();
  }
});

test("the methods agree across long repeats", () => {
  const random = seeded(4);
  const blocks = [2, 17, 300, 4200].map((length) => randomWord(random, "abcdef", length));
  const word = [...blocks, "xyz", ...blocks.toReversed(), blocks[2]].join("");
  const core = Core.fromString(word, {});
  const expected = byMethod(core, { maxCenter: 8 }, "scalar scan");
  assert.ok(expected.some((cuts) => cuts.at(-1) - cuts[0] > 9000));
  for (const method of ["scan", "growth"])
    assert.deepEqual(byMethod(core, { maxCenter: 8 }, method), expected);
});

test("LCE on a long text", async () => {
  const random = seeded(5);
  const word = fibonacci(100_000) + randomWord(random, "ab", 50_000);
  const text = await analyze(word);
  for (let round = 0; round < 500; round++) {
    const i = Math.floor(random() * 120_000);
    const j = i + pick(random, [0, 1, 233, 987, 28_657]);
    let length = 0;
    while (j + length < word.length && word[i + length] === word[j + length]) length++;
    assert.equal(text.lce(i, j), length);
  }
});
