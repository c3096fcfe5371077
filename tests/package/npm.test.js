// The npm package, installed outside the checkout.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { build, createServer } from "vite";
import { root, tool } from "../../scripts/run.js";
import { serve } from "../../scripts/serve.js";
import { runIn, scratch } from "../support/files.js";
import { sees, tab } from "../support/site.js";

const APP = {
  "package.json": '{ "type": "module", "private": true }',
  "use.js": `import { analyze } from "block-palindromes";
    import { figure } from "block-palindromes/figure";
    import "block-palindromes/element";
    console.log((await analyze("Tokyo and Kyoto")).largest().size, (await figure("abba")).svg.slice(0, 4));`,
  "index.html": `<!doctype html><link rel="icon" href="data:,"><output></output>
    <block-palindromes text="Tokyo and Kyoto" center="8"></block-palindromes><script type="module" src="main.ts"></script>`,
  "main.ts": `import { analyze, type Palindrome } from "block-palindromes";
    import type { Figure } from "block-palindromes/figure";
    import "block-palindromes/element";
    export type Drawn = Figure["svg"];
    const center: number | undefined = document.querySelector("block-palindromes")?.center;
    analyze("bonobo").then((text) => {
      const largest: Palindrome = text.largest();
      document.querySelector("output")?.append(largest.blocks.join("|") + center);
    });`,
};

async function checkInstalled(t, specifier) {
  const app = scratch(t, APP);
  runIn(app, "npm", "install", "--prefer-offline", "--no-audit", specifier);
  assert.equal(runIn(app, process.execPath, "use.js"), "7 <svg\n");
  runIn(
    app,
    ...tool(
      "typescript/bin/tsc",
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "main.ts",
    ),
  );

  const dev = await (
    await createServer({ root: app, logLevel: "error", server: { host: "127.0.0.1" } })
  ).listen();
  await build({ root: app, logLevel: "error" });
  const built = await serve(join(app, "dist"));
  try {
    for (const url of [dev.resolvedUrls.local[0], built.url]) {
      const page = await tab(t);
      await page.goto(url);
      await sees(page, "7 blocks over characters 1–15");
      await sees(page, "bo|no|bo8", "output");
      await page.close();
    }
  } finally {
    built.close();
    await dev.close();
  }
  return app;
}

test("from npm pack: it passes publint, needs no Rust, and runs in Node and in Vite", async (t) => {
  const folder = scratch(t);
  const name = runIn(root, "npm", "pack", "--silent", "--ignore-scripts", "--pack-destination", folder)
    .trim()
    .split("\n")
    .pop();
  const installed = join(await checkInstalled(t, join(folder, name)), "node_modules/block-palindromes");
  assert.deepEqual((await publint({ pkgDir: installed, pack: false, level: "warning" })).messages, []);
  assert.deepEqual(
    ["Cargo.toml", "scripts", "dist/block-palindromes.js"].map((path) => existsSync(join(installed, path))),
    [false, false, true],
  );
});

test("from a git URL: the last commit builds itself, and runs in Node and in Vite", {
  skip: !existsSync(join(root, ".git")),
}, async (t) => {
  await checkInstalled(t, `git+${pathToFileURL(root).href.replace(/\/$/, "")}`);
});
