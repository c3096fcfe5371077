// Figures from Node, checked with renderers that are not browsers.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { analyze } from "block-palindromes";
import { figure } from "block-palindromes/figure";
import { HOSTILE, runIn, scratch } from "../support/files.js";
import { pick, randomWord, seeded } from "../support/random.js";

function typeset(t, files, main) {
  const folder = scratch(t, files);
  runIn(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", `${main}.tex`);
  return runIn(folder, "pdftotext", "-raw", `${main}.pdf`, "-");
}

/** The colour at a pixel, as rsvg-convert draws it. */
function pixels(t, svg) {
  const folder = scratch(t, { "f.svg": svg });
  runIn(folder, "rsvg-convert", "-f", "pdf", "-o", "f.pdf", "f.svg");
  runIn(folder, "pdftoppm", "-singlefile", "-scale-to-x", "800", "-scale-to-y", "-1", "f.pdf", "f");
  const image = readFileSync(`${folder}/f.ppm`);
  const start = /^P6\s\d+\s\d+\s255\s/.exec(image.toString("latin1", 0, 30))[0].length;
  return {
    text: runIn(folder, "pdftotext", "-raw", "f.pdf", "-"),
    at: (x, y) => [...image.subarray(start + 3 * (800 * y + x)).subarray(0, 3)],
  };
}

test("SVG has plain attributes, and rsvg-convert draws its bands and its text", async (t) => {
  const { svg } = await figure("Tokyo and Kyoto", { center: 8 });
  assert.doesNotMatch(svg, /rgba|var\(| style=|class=|part=/);
  const { text, at } = pixels(t, svg);
  assert.match(text, /kyo/);
  const [outer, middle, corner] = [at(400, 30), at(400, 110), at(100, 10)];
  assert.ok(
    outer[2] > outer[0] + 20 && middle[0] > middle[2] + 20 && outer[0] > 150,
    `${outer} and ${middle} should be pale blue and pale orange`,
  );
  assert.deepEqual(corner, [255, 255, 255]);
});

test("markup and control characters in the text stay text in SVG", async (t) => {
  const { svg } = await figure(`${HOSTILE}\0\ud800\uffff&${HOSTILE}`, { slice: [0, 78], width: 1400 });
  assert.doesNotMatch(svg, /<img|<\/script/);
  assert.match(pixels(t, svg).text, /<\/script><img/);
});

test("TikZ compiles with TeX's special characters in the text, alone and as input", async (t) => {
  const specials = "\\{}$&#^_%~";
  const { tikz } = await figure(`${specials} é--ß ${specials}`, { center: 13.5 });
  assert.match(tikz, /^% Compile with pdflatex/);
  assert.ok(typeset(t, { "f.tex": tikz }, "f").replace(/\s/g, "").includes(specials));
  const handout =
    "\\documentclass{article}\\usepackage{tikz}\\begin{document}Before\\par\\input{f}\\par After\\end{document}";
  assert.match(typeset(t, { "f.tex": tikz, "handout.tex": handout }, "handout"), /Before.*After/s);
  const hostile = await figure(`${HOSTILE}-${HOSTILE}`, { center: 38, width: 1400 });
  assert.match(typeset(t, { "f.tex": hostile.tikz }, "f").replace(/\s/g, ""), /<\/script><img/);
});

test("TikZ compiles for a view deep inside a palindrome that spans a book", async (t) => {
  const { tikz } = await figure(`ab${"cd".repeat(1500)}ab`, { slice: [0, 3004], view: [0, 40] });
  assert.match(typeset(t, { "f.tex": tikz }, "f"), /centers/);
});

test("TikZ for another script names its engine and fonts", async () => {
  assert.match((await figure("東京と東京")).tikz, /^% .*needs xelatex.*Noto Sans CJK JP/);
});

test("bad options are refused", async () => {
  await assert.rejects(figure("abba", { center: 9 }), /no center 9/);
  await assert.rejects(figure("abba", { width: 5 }), /width must be/);
  await assert.rejects(figure(""), /nothing to draw/);
});

test("every entry imports where there is no page", async () => {
  assert.deepEqual(Object.keys(await import("block-palindromes/element")), []);
  assert.deepEqual(Object.keys(await import("block-palindromes")), ["analyze"]);
});

test("any selection of any text gives finite shapes, and few of them", async () => {
  const random = seeded(10);
  const below = (count) => Math.floor(random() * count);
  for (let round = 0; round < 120; round++) {
    const pieces = pick(random, [
      ["a"],
      ["a", "b"],
      ["ab, ", "c ", "\n"],
      ["שלום ", "אב"],
      ["👩‍👩‍👧", "東", "x"],
      [`${"xyz".repeat(20)}q`, "a"],
    ]);
    const source = randomWord(random, pieces, pick(random, [1, 2, 7, 60, 400]));
    const reading = {
      unit: pick(random, ["character", "character", "word", "line"]),
      lettersOnly: random() < 0.3,
    };
    const { length } = await analyze(source, reading);
    if (length === 0) continue;
    const span = () => ((start) => [start, start + 1 + below(length - start)])(below(length));
    const selection = pick(random, [
      {},
      { center: 1 + below(2 * length - 1) / 2 },
      { slice: span() },
      { slice: [0, length] },
    ]);
    const options = {
      ...reading,
      ...selection,
      view: random() < 0.4 ? span() : undefined,
      width: pick(random, [200, 320, 900]),
      minSize: 1 + below(3),
    };
    const { svg } = await figure(source, options);
    assert.ok(
      !/NaN|Infinity|undefined|(width|height|r)="-/.test(svg) && svg.split("\n").length < 3000,
      JSON.stringify([source.slice(0, 30), options]),
    );
  }
});
