// What has gone wrong for the users of similar widgets.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../../scripts/serve.js";
import { scratch } from "../support/files.js";
import {
  clickCenter,
  dist,
  element,
  heardOf,
  host,
  middleOf,
  open,
  property,
  SCRIPT,
  sees,
  server,
  site,
  tab,
} from "../support/site.js";

const TAG = '<block-palindromes text="Tokyo and Kyoto" center="8"></block-palindromes>';
const script = readFileSync(join(dist, "block-palindromes.js"));
const drawn = (page) => sees(page, "7 blocks over characters 1–15");

test("the script is at most 250 KB gzipped, and ASCII", () => {
  assert.ok(script.every((byte) => byte < 128));
  assert.ok(gzipSync(script).length <= 250_000, `${gzipSync(script).length} bytes`);
});

test("one file is enough, from disk, and it makes no request", async (t) => {
  const folder = scratch(t, { "one.js": script, "page.html": `<script src="one.js"></script>${TAG}` });
  const page = await tab(t);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(folder, "page.html")).href);
  await drawn(page);
  assert.deepEqual(
    requests.filter((url) => !url.startsWith("blob:")).map((url) => url.split("/").pop()),
    ["page.html", "one.js"],
  );
  assert.equal(page.workers().length, 1);
});

test("from a second origin that serves it with the wrong type, the worker still starts", async (t) => {
  const other = await serve(scratch(t, { "script.bin": script }));
  t.after(other.close);
  const page = await tab(t);
  const first = await serve(
    scratch(t, {
      "index.html": `<link rel="icon" href="data:,"><script src="${other.url}script.bin"></script>${TAG}`,
    }),
  );
  t.after(first.close);
  await page.goto(first.url);
  await drawn(page);
  assert.equal(page.workers().length, 1);
});

test("where a policy blocks workers and inline styles, it works on the main thread", async (t) => {
  const headers = { "content-security-policy": "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'" };
  const page = await host(t, SCRIPT + TAG.replace("center", "controls center"), {
    headers,
    allow: /worker/i,
  });
  await drawn(page);
  await sees(page, "106 in all");
  assert.equal((await clickCenter(page, 7.5)).palindromes[0].size, 7);
  assert.equal(page.workers().length, 0);
});

test("where a policy blocks wasm, it names the directive", async (t) => {
  const page = await host(t, SCRIPT + TAG, { headers: { "content-security-policy": "script-src 'self'" } });
  await sees(page, /'wasm-unsafe-eval' to its script-src/, "[role=alert]");
});

test("a click hits the right center under any CSS scale", async (t) => {
  for (const style of [
    "transform: scale(0.43)",
    "transform: scale(1.3, 0.8); width: 700px; margin: auto",
    "zoom: 1.6",
  ]) {
    const page = await host(t, `${SCRIPT}<div style="${style}">${TAG}</div>`);
    await drawn(page);
    const { x, y } = await middleOf(page.locator('[data-symbol="14"]'));
    await page.mouse.click(x, y);
    await sees(page, "Center 14", ".head b");
  }
});

test("made inside a hidden tab, it fits once it is shown", async (t) => {
  const page = await host(t, `${SCRIPT}<div hidden style="width: 400px">${TAG}</div>`);
  await heardOf(page, "ready");
  await page.locator("body > div").evaluate((tab) => tab.removeAttribute("hidden"));
  await page.locator('.drawing[viewBox^="0 0 378 "]').waitFor();
  await drawn(page);
});

test("fifty share one engine, and free their memory when removed", async (t) => {
  const page = await host(t, SCRIPT + SCRIPT + TAG.repeat(50));
  await heardOf(page, "ready", 50);
  assert.deepEqual([await page.locator("[part=arc]").count(), page.workers().length], [200, 1]);

  // The engine refuses a fifth open text of this length, so six in turn show that each was freed.
  const outcomes = await page.evaluate(async () => {
    const all = [];
    for (let i = 0; i < 6; i++) {
      const one = Object.assign(document.createElement("block-palindromes"), {
        text: "a".repeat(5_000_000),
        minSize: 9e6,
        maxCenter: Infinity,
      });
      document.body.append(one);
      all.push(
        await new Promise((resolve) =>
          ["ready", "error"].map((type) => one.addEventListener(type, () => resolve(type))),
        ),
      );
      one.remove();
    }
    return all;
  });
  assert.deepEqual(outcomes, Array(6).fill("ready"));
  await element(page).evaluate((one) => document.body.append(one));
  await heardOf(page, "ready", 57);
});

test("keys that it uses stay in it, and others pass", async (t) => {
  const listen =
    "<script>const keys = []; for (const type of ['keydown', 'keyup']) addEventListener(type, (event) => keys.push(event.key))</script>";
  const page = await host(t, SCRIPT + listen + TAG.replace("center", "editable center"));
  await drawn(page);
  await page.locator(".surface").press("ArrowRight");
  await page.keyboard.press("f");
  await page.locator("textarea").pressSequentially("s/ ");
  await page.keyboard.press("Escape");
  assert.deepEqual(await page.evaluate("keys"), ["f", "f", "Escape", "Escape"]);
});

test("a plain wheel scrolls the page", async (t) => {
  const page = await host(
    t,
    `${SCRIPT}<block-palindromes text="${"banana split ".repeat(50)}"></block-palindromes><div style="height: 3000px"></div>`,
  );
  await heardOf(page, "ready");
  await page.locator(".surface").hover();
  await page.mouse.wheel(0, 200);
  await page.waitForFunction(() => scrollY > 100);
  assert.equal(await property(page, "view"), undefined);
});

test("the figure is vectors at its true size at any pixel ratio, and only what is in view", async (t) => {
  const page = await host(
    t,
    `${SCRIPT}<block-palindromes text="${"abcdefghij".repeat(20_000)}"></block-palindromes>`,
    { deviceScaleFactor: 2.5 },
  );
  await heardOf(page, "ready");
  const scale = await page.locator(".surface > svg").evaluate((svg) => svg.getScreenCTM().a);
  assert.ok(Math.abs(scale - 1) < 0.002 && (await page.locator("canvas").count()) === 0);
  assert.ok((await page.locator("[data-center]").count()) < 200);
});

test("blocks are told apart by labels as well as by colour", async (t) => {
  const page = await open(t);
  const labels = await page.locator(".surface text").allTextContents();
  assert.ok(["To", "kyo", "−3", "−1"].every((label) => labels.includes(label)));
});

test("the plain HTML example", async (t) => {
  const page = await open(t, `${server.url}examples/plain.html`);
  await drawn(page);
  assert.equal(await page.locator("textarea").inputValue(), "abracadabra");
});

test("the reveal.js example: a scaled slide, and arrows that stay in the figure", async (t) => {
  const page = await open(t, `${server.url}examples/reveal.html`, { viewport: { width: 700, height: 500 } });
  await page.waitForFunction(() => Reveal.isReady());
  await page.keyboard.press("ArrowRight");
  await page.locator('.drawing[viewBox^="0 0 930 "]').waitFor();
  await clickCenter(page, 8);
  await page.keyboard.press("ArrowLeft");
  await sees(page, "Center 7.5");
  assert.equal(await page.evaluate(() => Reveal.getIndices().h), 1);
  await page.keyboard.press("Space");
  assert.equal(await page.evaluate(() => Reveal.getIndices().h), 2);
});

test("the site asks nothing of any other host", async (t) => {
  const page = await tab(t);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(site, { waitUntil: "networkidle" });
  assert.ok(requests.length > 3 && requests.every((url) => url.startsWith(site) || url.startsWith("blob:")));
});
