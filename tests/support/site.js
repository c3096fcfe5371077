// A served copy of the built site in Chromium, for one test file. Any console error fails its test.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after } from "node:test";
import { launchChromium } from "../../scripts/browser.js";
import { root } from "../../scripts/run.js";
import { serve } from "../../scripts/serve.js";

export const dist = join(root, "dist");
export const server = await serve(root);
export const site = `${server.url}dist/`;
export const browser = await launchChromium();
export const SCRIPT = `<script src="${site}block-palindromes.js"></script>`;

after(async () => {
  await browser.close();
  server.close();
});

/** A blank tab that is closed when the test ends. `allow` matches the console errors that it expects. */
export async function tab(t, { allow, ...options } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 1000 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  context.setDefaultTimeout(20_000);
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.addInitScript(() => {
    globalThis.heard = [];
    for (const type of ["ready", "centerchange", "error", "answer"]) {
      addEventListener(type, ({ detail }) => heard.push({ type, detail }), true);
    }
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(
      errors.filter((error) => !allow?.test(error)),
      [],
    );
  });
  return page;
}

export async function open(t, path = "", options = {}) {
  const page = await tab(t, options);
  await page.goto(path.includes("://") ? path : site + path);
  await heardOf(page, "ready");
  return page;
}

/** Someone else's page, with this body. */
export async function host(t, body, { headers, ...options } = {}) {
  const page = await tab(t, options);
  const url = `${server.url}host.html`;
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title><body>${body}`;
  await page.route(url, (route) => route.fulfill({ body: html, contentType: "text/html", headers }));
  await page.goto(url);
  return page;
}

/** Waits until so many events of a type have been heard, and returns the last one's detail. */
export async function heardOf(page, type, count = 1) {
  await page.waitForFunction(
    ([type, count]) => heard.filter((one) => one.type === type).length >= count,
    [type, count],
  );
  return page.evaluate((type) => heard.findLast((one) => one.type === type).detail, type);
}

/** Does something, and waits for the event that it brings about. */
export async function causing(page, type, action) {
  await page.evaluate(() => heard.splice(0));
  await action();
  return heardOf(page, type);
}

export async function paste(page, text, outcome = "ready") {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.locator("textarea").first().press("ControlOrMeta+a");
  return causing(page, outcome, () => page.keyboard.press("ControlOrMeta+v"));
}

export const element = (page) => page.locator("block-palindromes").first();
export const property = (page, name) => element(page).evaluate((one, name) => one[name], name);
export const assign = (page, properties) =>
  element(page).evaluate((one, properties) => void Object.assign(one, properties), properties);

/** Waits for a part of the element to have this text. */
export const sees = (page, text, selector = "block-palindromes *") =>
  page.locator(selector).filter({ hasText: text, visible: true }).first().waitFor();

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export async function clickCenter(page, center) {
  const { x, y } = await middleOf(page.locator(`[data-center="${center}"]`).first());
  return causing(page, "centerchange", () => page.mouse.click(x, y));
}

/** The x of the two feet of each arc on the page, from the innermost out. */
export const arcFeet = (page) =>
  page
    .locator("[part=arc]")
    .evaluateAll((arcs) =>
      arcs.map((arc) =>
        [0, arc.getTotalLength()].map((at) => arc.getPointAtLength(at).matrixTransform(arc.getScreenCTM()).x),
      ),
    );

/** The x of the middle of each symbol in view. */
export const symbolXs = (page) =>
  page
    .locator("[data-symbol]")
    .evaluateAll((cells) =>
      cells.map((cell) => cell.getBoundingClientRect()).map(({ x, width }) => x + width / 2),
    );

export function near(actual, expected, tolerance = 1.5) {
  const [found, wanted] = [[actual].flat(2), [expected].flat(2)];
  assert.ok(
    found.length === wanted.length && found.every((x, i) => Math.abs(x - wanted[i]) <= tolerance),
    `${found} should be near ${wanted}`,
  );
}

/** The file that a button gives. */
export async function downloaded(page, name, encoding = "utf8") {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).click(),
  ]);
  return readFileSync(await download.path(), encoding);
}
