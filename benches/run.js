// `npm run bench [-- file …]`: measures generated texts, and any files given, in Node and in Chromium.

import "../scripts/build.js";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join, resolve } from "node:path";
import { root, say } from "../scripts/run.js";
import { serve } from "../scripts/serve.js";
import { setUpChromium } from "../scripts/setup.js";
import { buildWasm } from "../scripts/wasm.js";
import { measurePage } from "./page.js";
import { report } from "./report.js";
import { GENERATED, PERIODIC } from "./texts.js";

const LENGTH = 1_000_000;

// These need what the build has just installed or made.
const { bundle } = await import("../scripts/bundle.js");
const { launchChromium } = await import("../scripts/browser.js");
const { measure } = await import("./core.js");

setUpChromium();
say("Building the probe.");
buildWasm(join(root, "benches/probe"), join(root, "build/probe"));
await bundle({ entryPoints: ["www/engine/unpack.ts"], outdir: "build/bench", format: "esm" });

const files = process.argv.slice(2).map((path) => {
  const source = readFileSync(resolve(process.env.INIT_CWD ?? ".", path), "utf8");
  return { name: basename(path), source, tenth: source.slice(0, source.length / 10) };
});
const generated = Object.entries(GENERATED).map(([name, make]) => ({
  name,
  source: make(LENGTH),
  tenth: make(LENGTH / 10),
}));

const [server, browser] = [await serve(root), await launchChromium()];
const results = [];
for (const { name, source, tenth } of [...generated, ...files]) {
  say(`Measuring ${name}.`);
  const args = [source, tenth, PERIODIC.includes(name)];
  const node = await measure(...args);
  const tab = await browser.newPage();
  await tab.goto(`${server.url}dist/licences.txt`);
  const chromium = await tab.evaluate(
    async (args) => (await import("/benches/core.js")).measure(...args),
    args,
  );
  await tab.close();
  results.push({ name, node, chromium, page: await measurePage(browser, `${server.url}dist/`, source) });
}

console.log(
  `\n${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${browser.version()}\n`,
);
console.log(report(results));
await browser.close();
server.close();
