// `npm run screenshots [-- book.txt]`: retakes the pictures in the docs from the built site.

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./browser.js";
import { root } from "./run.js";

const browser = await launchChromium();

/**
 * @param {string} name @param {Record<string, unknown>} properties
 * @param {(page: import("playwright-core").Page) => Promise<unknown>} [act]
 */
async function shoot(name, properties, act) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(pathToFileURL(join(root, "dist/index.html")).href, { waitUntil: "networkidle" });
  await page
    .locator("block-palindromes")
    .evaluate((element, given) => void Object.assign(element, given), properties);
  await page.waitForTimeout(1500);
  await act?.(page);
  await page.mouse.move(0, 0);
  await page.waitForTimeout(500);
  await (name === "page" ? page : page.locator(".columns")).screenshot({
    path: join(root, "docs/images", `${name}.png`),
  });
  await page.close();
}

await shoot("page", {});
await shoot("all-centers", {
  text: "abracadabra on a level onion, said a banana in Tokyo and Kyoto",
  center: undefined,
});
await shoot("steps", { text: "abaabaab", mode: "steps", algorithm: "enumerator", step: 78 });
if (process.argv[2]) {
  const text = readFileSync(resolve(process.env.INIT_CWD ?? ".", process.argv[2]), "utf8");
  await shoot("book", { text, lettersOnly: true, center: undefined }, (page) =>
    page.locator("[part=best] button").first().click(),
  );
}
await browser.close();
