// The public functions, as the reference describes them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze } from "block-palindromes";

const TOKYO = {
  center: 8,
  size: 7,
  cuts: [0, 2, 5, 6, 9, 10, 13, 15],
  blocks: ["To", "kyo", " ", "and", " ", "Kyo", "to"],
};

test("every function on Tokyo and Kyoto", async () => {
  const text = await analyze("Tokyo and Kyoto");
  assert.equal(text.length, 15);
  assert.deepEqual(text.largest(), TOKYO);
  assert.deepEqual(text.largest(1, 5), {
    center: 3.5,
    size: 3,
    cuts: [1, 2, 4, 5],
    blocks: ["o", "ky", "o"],
  });
  assert.deepEqual(
    text.at(8).map(({ size }) => size),
    [7, 3],
  );
  assert.deepEqual(text.at(8, { minSize: 1, limit: 1 })[0].cuts, [7, 8]);
  assert.equal([...text.maximal()].length, 10);
  assert.equal([...text.maximal({ minSize: 1, maxCenter: Infinity })].length, 106);
  assert.deepEqual(text.best({ maxCenter: 8, limit: 1 }), [TOKYO]);
  assert.equal(text.best({ minSize: 1 }).length, 10);
  assert.equal(text.count(), 4n);
  assert.equal(text.lce(0, 13), 2);
  assert.deepEqual(text.notices, []);
  assert.equal((await analyze("Tokyo and Kyoto", { matchCase: true })).largest().size, 1);
});

test("the empty text and an empty center block", async () => {
  const empty = await analyze("");
  assert.deepEqual(empty.largest(), { center: 0.5, size: 0, cuts: [0], blocks: [] });
  assert.deepEqual([[...empty.maximal()], empty.best(), empty.count(), empty.lce(0, 0)], [[], [], 1n, 0]);
  assert.deepEqual((await analyze("abba")).largest().cuts, [0, 1, 2, 3, 4]);
});

test("maximal is lazy, and several can run at once", async () => {
  const text = await analyze("ab".repeat(500_000));
  const [first, second] = [text.maximal(), text.maximal({ minSize: 4 })];
  assert.deepEqual(
    [first.next().value.cuts, second.next().value.size, first.next().value.center],
    [[0, 1, 2, 3], 5, 2.5],
  );
  text.free();
  assert.throws(() => [...first], /freed/);
});

test("a bad argument names its cause, and leaves the text usable", async () => {
  const text = await analyze("Tokyo and Kyoto");
  for (const [call, cause] of [
    [() => text.at(0), /whole or half number/],
    [() => text.at(8.25), /whole or half number/],
    [() => text.at(Number.NaN), /whole or half number/],
    [() => text.at(15.5), /no center 15.5.*1 to 15/],
    [() => text.at("8"), /center must be a number, not "8"/],
    [() => text.at(8, 3), /filter must be an object/],
    [() => text.at(8, { minsize: 1 }), /no option "minsize"/],
    [() => text.maximal({ limit: -1 }), /limit must be a whole number/],
    [() => text.best({ maxCenter: 1.5 }), /maxCenter must be a whole number/],
    [() => text.largest(5, 1), /out of order/],
    [() => text.largest(0, 16), /no cut 16/],
    [() => text.lce(2 ** 32 + 1, 0), /must be a cut/],
    [() => text.lce(0), /must be a cut/],
  ]) {
    assert.throws(call, (error) => error instanceof Error && cause.test(error.message), `${call}`);
    assert.deepEqual(text.largest(), TOKYO);
  }
  await assert.rejects(analyze(42), /string or a Uint8Array/);
  await assert.rejects(analyze("a", { unit: "letter" }), /unit must be one of "character"/);
  await assert.rejects(analyze("a", { matchCase: "yes" }), /true or false/);
});

test("free and dispose", async () => {
  const text = await analyze("abba");
  text[Symbol.dispose]();
  text.free();
  assert.throws(() => text.largest(), /freed/);
});

test("what is too large is refused, and never traps", async () => {
  await assert.rejects(analyze("a".repeat(5_000_001)), /limit of 5,000,000 symbols/);
  await assert.rejects(analyze(new Uint8Array(50_000_001)), /50 MB/);
  const text = await analyze("a".repeat(50_000));
  assert.throws(() => text.best({ limit: Infinity }), /too large to hold in memory/);
  assert.throws(() => text.count(), /limit of 10,000/);
  assert.equal(text.largest().size, 50_000);
  assert.equal((await analyze("a".repeat(2001))).count(), 2n ** 1000n);

  const open = [];
  await assert.rejects(async () => {
    for (let i = 0; i < 10; i++) open.push(await analyze("ab".repeat(2_500_000)));
  }, /Call free\(\)/);
  for (const one of open) one.free();
  assert.equal((await analyze("ab".repeat(2_500_000))).length, 5_000_000);
});
