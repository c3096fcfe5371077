// Runs the snippets of the README and the docs. In JavaScript, `// → value` is an assertion.

import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { figure } from "block-palindromes/figure";
import { root } from "../../scripts/run.js";
import { runIn, scratch } from "../support/files.js";
import { heardOf, host, sees, site } from "../support/site.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

async function inBrowser(t, code) {
  const script = code.includes("<script") ? "" : '<script src="block-palindromes.js"></script>';
  const page = await host(t, (script + code).replace('src="', `src="${site}`));
  const count = await page.locator("block-palindromes").count();
  await heardOf(page, "ready", count);
  assert.deepEqual(
    [await page.locator(".surface").count(), await page.locator("[role=alert]").count()],
    [count, 0],
  );
  if (!code.includes('"answer"')) return;
  await page.getByRole("button", { name: "Check" }).click();
  await sees(page, "Not yet", "output");
}

const RUNNERS = {
  html: inBrowser,
  markdown: inBrowser,
  js(t, code) {
    const checked = code.replace(/^(.*); \/\/ → (.*)$/gm, "assert.deepEqual($1, $2);");
    assert.notEqual(checked, code);
    const folder = scratch(t, { "snippet.mjs": `import assert from "node:assert/strict";\n${checked}` });
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(root, join(folder, "node_modules/block-palindromes"), "junction");
    runIn(folder, process.execPath, "snippet.mjs");
  },
  async latex(t, code) {
    const folder = scratch(t, {
      "main.tex": code,
      "tokyo.tex": (await figure("Tokyo and Kyoto", { center: 8 })).tikz,
    });
    assert.match(
      runIn(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "main.tex"),
      /\(1 page/,
    );
  },
};

for (const name of PAGES) {
  const markdown = readFileSync(join(root, name), "utf8");
  for (const [i, [, language, code]] of [...markdown.matchAll(/^```(\w+)\n(.*?)^```/gms)].entries()) {
    if (RUNNERS[language]) test(`${name}: snippet ${i + 1}, ${language}`, (t) => RUNNERS[language](t, code));
  }
  test(`${name}: its links lead to files`, () => {
    const targets = [...markdown.matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) => target);
    assert.deepEqual(
      targets.filter((target) => !existsSync(join(root, dirname(name), target))),
      [],
    );
  });
}
