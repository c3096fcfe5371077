// Builds the site into dist/ and the npm package into lib/.

import { copyFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root, run, say, tool } from "./run.js";
import { setUpPackages } from "./setup.js";
import { buildWasm } from "./wasm.js";

const PAGES = ["index.html", "www/page/embed.html", "www/page/lesson.html", "www/page/icon.svg"];
/** The packages whose code or fonts the site carries. */
const CARRIED = [
  "lit",
  "comlink",
  "idb-keyval",
  "@fontsource-variable/inter",
  "@fontsource-variable/jetbrains-mono",
];

/** @param {string[]} parts */
const at = (...parts) => join(root, ...parts);

setUpPackages();
const { bundle } = await import("./bundle.js");

say("Building the core (about 90 seconds the first time).");
buildWasm(root, at("build/wasm"), "--features", "wasm");

say("Checking types, and bundling.");
for (const folder of ["dist", "lib", "build/types"]) rmSync(at(folder), { recursive: true, force: true });
run(tool("typescript/bin/tsc"));
cpSync(at("build/types"), at("lib/types"), { recursive: true });

await bundle({
  entryPoints: {
    index: "www/engine/index.ts",
    element: "www/widget/index.ts",
    figure: "www/explore/figure.ts",
  },
  outdir: "lib",
  format: "esm",
  splitting: true,
  external: ["lit", "comlink"],
});
await bundle({
  entryPoints: {
    "block-palindromes": "www/widget/index.ts",
    page: "www/page/main.ts",
    embed: "www/page/embed-main.ts",
    lesson: "www/page/lesson-main.ts",
    site: "www/page/site.css",
  },
  outdir: "dist",
  format: "iife",
  minify: true,
  loader: { ".woff2": "file" },
});

// As ASCII the script reads alike whatever charset a host's page has. esbuild leaves templates and
// regular expressions as they are.
const escape16 = (/** @type {string} */ unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
const script = readFileSync(at("dist/block-palindromes.js"), "utf8").replace(/[\x80-\uffff]/g, escape16);
writeFileSync(at("dist/block-palindromes.js"), script);

// A page opened from disk may not fetch the script to offer it for download, but it may run this.
writeFileSync(at("dist/script-text.js"), `document.currentScript.scriptText=${JSON.stringify(script)}`);

for (const page of PAGES) copyFileSync(at(page), at("dist", basename(page)));
const licences = CARRIED.map((name) => {
  const file = readdirSync(at("node_modules", name)).find((entry) => /^LICEN[CS]E/.test(entry));
  return `${name}\n\n${readFileSync(at("node_modules", name, `${file}`), "utf8")}`;
});
writeFileSync(
  at("dist/licences.txt"),
  [readFileSync(at("LICENSE"), "utf8"), ...licences].join("\n\n---\n\n"),
);
