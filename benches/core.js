// The measurements of the core. This runs in Node and in Chromium alike.

import { analyze } from "../lib/index.js";

const MEGABYTE = 2 ** 20;
const LAMBDA_LENGTH = 48_502;

let instances = 0;

/** A new instance of a wasm build, whose memory has not grown yet. @param {string} build */
async function instance(build) {
  const url = new URL(`../build/${build}/core.wasm`, import.meta.url);
  const bytes =
    url.protocol === "file:"
      ? (await import("node:fs")).readFileSync(url)
      : await (await fetch(url)).arrayBuffer();
  const glue = await import(`../build/${build}/core.js?${instances++}`);
  const { memory } = glue.initSync({ module: await WebAssembly.compile(bytes) });
  return { ...glue, used: () => memory.buffer.byteLength };
}

/** @param {() => unknown} work */
function time(work) {
  const start = performance.now();
  const result = work();
  return { ms: performance.now() - start, result };
}

/**
 * The best time of each rival, taking turns. They must give the same checksum.
 * Quick work is repeated inside each timing, because a browser's clock is coarse.
 * @param {number} rounds @param {(() => unknown)[]} rivals
 */
function race(rounds, ...rivals) {
  const first = rivals.map(time);
  if (new Set(first.map(({ result }) => result)).size > 1) throw new Error("The rivals disagree.");
  const best = first.map(({ ms }) => ms || Infinity);
  for (let round = 0; round < rounds; round++) {
    rivals.forEach((work, i) => {
      const times = first[i].ms < 20 ? 20 : 1;
      const { ms } = time(() => Array.from({ length: times }, work));
      best[i] = Math.min(best[i], ms / times);
    });
  }
  return best;
}

/** The sizes of the best 100 at the middle, added up: each radius tries each length of block. @param {Uint32Array} text */
function bruteForce(text) {
  const [left, right] = [text.length >> 1, (text.length + 1) >> 1];
  const taken = new Uint8Array(left + 1);
  const sizes = [];
  for (let head = 0; head <= left; head++) {
    if (taken[head]) continue;
    let [radius, pairs] = [head, 0];
    for (let length = 1; radius + length <= left; length++) {
      let same = 0;
      while (same < length && text[left - radius - length + same] === text[right + radius + same]) same++;
      if (same < length) continue;
      [radius, pairs, length] = [radius + length, pairs + 1, 0];
      taken[radius] = 1;
    }
    if (pairs > 0) sizes.push(2 * pairs + (head > 0 || right > left ? 1 : 0));
  }
  return sizes
    .sort((a, b) => b - a)
    .slice(0, 100)
    .reduce((sum, size) => sum + size, 0);
}

/** The first symbols of a text, numbered densely. @param {Uint32Array} symbols @param {number} length */
function prefix(symbols, length) {
  const numbers = new Map();
  return symbols
    .slice(0, length)
    .map((symbol) => numbers.get(symbol) ?? numbers.set(symbol, numbers.size).get(symbol));
}

/** Reading, indexing and `best`, each at its best of five, through the public functions. @param {string} source @param {boolean} periodic */
async function stages(source, periodic) {
  const best = { read: Infinity, index: Infinity, search: Infinity };
  for (let round = 0; round < 5; round++) {
    const start = performance.now();
    const text = await analyze(source);
    best.read = Math.min(best.read, performance.now() - start);
    best.index = Math.min(best.index, time(() => text.lce(0, 1)).ms);
    best.search = periodic ? 0 : Math.min(best.search, time(() => text.best({ maxCenter: 8 })).ms);
    text.free();
  }
  return best;
}

/**
 * @param {string} source @param {string} tenth The same kind of text at a tenth of the length.
 * @param {boolean} periodic
 * @returns {Promise<Record<string, number>>}
 */
export async function measure(source, tenth, periodic) {
  const product = await instance("wasm");
  const core = product.Core.fromString(source, {});
  const [symbols, length] = [core.symbols(), core.length];
  core.places();
  core.ranked((length + 1) / 2, {});
  if (periodic) new product.SurveyJob(core, { maxCenter: 8 }).run(core, length, length + 10, 0);
  else core.best({ maxCenter: 8 });
  const bytesPerSymbol = product.used() / length;

  const short = prefix(symbols, LAMBDA_LENGTH);
  const shortSource = Array.from(short, (symbol) => String.fromCodePoint(0x100 + symbol)).join("");
  const shortCore = product.Core.fromString(shortSource, { format: "exact" });
  const { toPalindromes } = await import("../build/bench/unpack.js");
  const placed = { source: shortSource, places: shortCore.places() };
  const ranked = () => toPalindromes(placed, shortCore.ranked((short.length + 1) / 2, { limit: 100 }).packed);
  const [brute, center] = race(
    2,
    () => bruteForce(short),
    () => ranked().reduce((sum, one) => sum + one.size, 0),
  );

  const probes = await instance("probe");
  const probe = new probes.Probe(symbols);
  const [scalar, simd] = race(
    5,
    () => probe.middle(false),
    () => probe.middle(true),
  );
  const bytes = new TextEncoder().encode(source).slice(0, 1_000_000);
  const [divsufsort, sort] = race(
    5,
    () => probes.their_sort(bytes),
    () => probes.our_sort(bytes),
  );

  const enumerators = [];
  for (const oneBatch of [true, false]) {
    const own = await instance("probe");
    const before = own.used();
    enumerators.push({ own, work: () => new own.Probe(prefix(symbols, 10_000)).enumerate(oneBatch) });
    enumerators.at(-1).work();
    enumerators.at(-1).megabytes = (own.used() - before) / MEGABYTE;
  }
  const [batch, stream] = race(1, ...enumerators.map(({ work }) => work));
  const [batchMemory, streamMemory] = enumerators.map(({ megabytes }) => megabytes);

  const [large, small] = [await stages(source, periodic), await stages(tenth, periodic)];
  const [whole, part] = [large, small].map(({ read, index, search }) => read + index + search);
  return {
    length,
    brute,
    center,
    scalar,
    simd,
    batch,
    stream,
    batchMemory,
    streamMemory,
    divsufsort,
    sort,
    ...large,
    whole,
    part,
    bytesPerSymbol,
  };
}
