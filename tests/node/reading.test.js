// Reading through the built wasm: what depends on JavaScript's strings and on the platform's decoders.

import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze } from "block-palindromes";
import { pick, randomWord, seeded } from "../support/random.js";

const blocks = async (input, options) => (await analyze(input, options)).largest().blocks;

test("each option reaches the core", async () => {
  assert.equal(
    (await blocks("Ésope reste ici et se repose", { lettersOnly: true, ignoreAccents: true })).length,
    23,
  );
  assert.deepEqual(await blocks("Fall leaves after leaves fall.", { unit: "word" }), [
    "Fall",
    "leaves",
    "after",
    "leaves",
    "fall",
  ]);
  assert.deepEqual(await blocks("a b\nc\r\nA B", { unit: "line" }), ["a b", "c", "A B"]);
  assert.deepEqual(await blocks(" a ", { format: "exact" }), [" ", "a", " "]);
  assert.equal((await analyze(">x\nACGT", { format: "text" })).length, 7);
  assert.equal((await analyze("> x\nno", { format: "fasta" })).length, 2);
  for (const record of [2, "two"]) {
    const text = await analyze(">one\nACGT\n>two\nGG", { record });
    assert.deepEqual([text.length, text.records], [2, ["one", "two"]]);
  }
});

test("blocks are cut from the string as typed", async () => {
  assert.deepEqual(await blocks("\ufeff 👩‍👩‍👧a🇯🇵A👩‍👩‍👧\n"), ["👩‍👩‍👧", "a", "🇯🇵", "A", "👩‍👩‍👧"]);
  assert.deepEqual(await blocks("é東e\u0301"), ["é", "東", "e\u0301"]);
  assert.deepEqual(await blocks("\ud800a\ud800"), ["\ud800", "a", "\ud800"]);
  assert.deepEqual(await blocks("\ud800a\udc00", { format: "exact" }), ["\ud800a\udc00"]);
});

test("bytes in any encoding", async () => {
  assert.deepEqual(await blocks(Buffer.from("\ufeffé東É", "utf16le")), ["é", "東", "É"]);
  assert.deepEqual(await blocks(Buffer.from("\ufeff\ufeffa😀a")), ["a", "😀", "a"]);
  assert.deepEqual(await blocks(Uint8Array.of(0x80, 0x93, 0x80), { encoding: "latin1" }), ["€", "“", "€"]);
  assert.deepEqual(
    await blocks(Uint8Array.of(0x93, 0x8c, 0x8b, 0x9e, 0x93, 0x8c), { encoding: "shift_jis" }),
    ["東", "京", "東"],
  );
  assert.deepEqual(await blocks(Uint8Array.of(0xc9, 0xcf, 0xba, 0xa3), { encoding: "GBK" }), ["上海"]);
  assert.deepEqual(await blocks(Uint8Array.of(0xf8, 0xe0, 0xd8), { encoding: "windows-1251" }), [
    "ш",
    "а",
    "Ш",
  ]);
  assert.match((await analyze(Uint8Array.of(0xe9))).notices[0], /Windows-1252/);
  await assert.rejects(analyze(Buffer.from("a"), { encoding: "klingon" }), /"klingon" is not known/);
  await assert.rejects(analyze(Buffer.from("%PDF-1.7")), /seems to be a PDF/);
});

test("characters are those of the platform's own segmenter", async () => {
  const random = seeded(6);
  const pieces = [
    "a",
    "\u0301",
    "\r",
    "\n",
    "🇯",
    "🇵",
    "👩",
    "\u{1f3fd}",
    "\u1112",
    "\u1161",
    "\u11ab",
    "\u0600",
    "\u0903",
  ];
  for (let round = 0; round < 300; round++) {
    const source = `<${randomWord(random, pieces, 12)}>`;
    const text = await analyze(source);
    const ours = Array.from({ length: text.length }, (_, i) => text.largest(i, i + 1).blocks[0]);
    assert.deepEqual(
      ours,
      Array.from(new Intl.Segmenter().segment(source), ({ segment }) => segment),
    );
  }
});

test("no bytes and no options end in a trap", async () => {
  const random = seeded(7);
  const bytes = [0, 0x0a, 0x0d, 0x1a, 0x20, 0x3e, 0x41, 0x43, 0x80, 0xa9, 0xc3, 0xd8, 0xdc, 0xfe, 0xff];
  let read = 0;
  for (let round = 0; round < 3000; round++) {
    const input = Uint8Array.from({ length: random() * 16 }, () => pick(random, bytes));
    const options = {
      unit: pick(random, ["character", "word", "line"]),
      format: pick(random, ["auto", "text", "fasta", "exact"]),
      lettersOnly: random() < 0.3,
      encoding: pick(random, [undefined, undefined, "utf-8", "utf-16be", "euc-kr"]),
    };
    try {
      const text = await analyze(input, options);
      assert.equal(text.largest().cuts.at(-1), text.length);
      text.free();
      read++;
    } catch (error) {
      assert.match(error.message, /^This seems to be/);
    }
  }
  assert.ok(read > 2000);
});
