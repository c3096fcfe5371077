// The results as Markdown tables.

/** @typedef {Record<string, number>} Figures */

/** @param {number} value */
const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(value >= 10 ? 3 : 2);

/** @param {number} a @param {number} b */
const against = (a, b) => (a > 0 && b > 0 ? `${figure(a)} / ${figure(b)} = ${figure(a / b)}` : "–");

/** @type {Record<string, (figures: Figures) => string>} */
const CORE = {
  "One center of 48,502 symbols, best 100: brute force / ours (ms)": (f) => against(f.brute, f.center),
  "One center of the whole text: scalar / SIMD (ms)": (f) => against(f.scalar, f.simd),
  "Enumerating 10,000 symbols: one batch / ours (ms)": (f) => against(f.batch, f.stream),
  "Memory for that: one batch / ours (MB)": (f) => against(f.batchMemory, f.streamMemory),
  "Suffix array of up to 1M bytes: `divsufsort` / ours (ms)": (f) => against(f.divsufsort, f.sort),
  "`best({ maxCenter: 8 })` / index build (ms)": (f) => against(f.search, f.index),
  "Read, index and `best`: whole text / a tenth (ms)": (f) => against(f.whole, f.part),
  "Wasm memory (bytes a symbol)": (f) => figure(f.bytesPerSymbol),
};

/** @type {Record<string, (figures: Figures) => string>} */
const PAGE = {
  "Paste to picture (ms)": (f) => figure(f.paste),
  "Click to picture: median, slowest (ms)": (f) => `${figure(f.click)}, ${figure(f.slowestClick)}`,
  "Panning (frames a second)": (f) => figure(f.fps),
  "Tasks over 50 ms": (f) => (f.longTasks > 0 ? `${f.longTasks}, longest ${figure(f.longestTask)} ms` : "0"),
};

/** @param {string[]} head @param {string[][]} rows */
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

/** @param {{ name: string, node: Figures, chromium: Figures, page: Figures }[]} results */
export function report(results) {
  const core = Object.entries(CORE).map(([title, cell]) =>
    table(
      [title, "Node", "Chromium"],
      results.map(({ name, node, chromium }) => [name, cell(node), cell(chromium)]),
    ),
  );
  const page = table(
    ["In the page", "Symbols", ...Object.keys(PAGE)],
    results.map(({ name, node, page }) => [
      name,
      figure(node.length),
      ...Object.values(PAGE).map((cell) => cell(page)),
    ]),
  );
  return [...core, page].join("\n\n");
}
