// The main flow in Chromium and in Firefox, served and from disk.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { root } from "../../scripts/run.js";
import { serve } from "../../scripts/serve.js";
import { findChromium, findFirefox } from "../../scripts/setup.js";

const BROWSERS = {
  Chromium: {
    executablePath: findChromium(),
    args: ["--disable-quic", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
  },
  Firefox: { browser: "firefox", executablePath: findFirefox() },
};

for (const [name, options] of Object.entries(BROWSERS)) {
  test(`${name}: type, click, step, reload`, async (t) => {
    const [browser, server] = [await puppeteer.launch(options), await serve(join(root, "dist"))];
    t.after(() => browser.close().finally(server.close));

    for (const url of [server.url, pathToFileURL(join(root, "dist/index.html")).href]) {
      const page = await browser.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      const part = (selector) => page.waitForSelector(`block-palindromes >>> ${selector}`);
      const sees = (text) =>
        page.waitForFunction(
          (text) => document.querySelector("block-palindromes").shadowRoot.textContent.includes(text),
          { polling: 50 },
          text,
        );

      await page.setViewport({ width: 1280, height: 900 });
      await page.goto(url);
      await sees("7 blocks over characters 1–15");
      await (await part("textarea")).evaluate((box) => {
        box.focus();
        box.select();
      });
      await page.keyboard.type("abracadabra");
      await sees("11 characters");
      await (await part('[data-center="6"]')).click();
      await sees("7 blocks over characters 1–11");
      const arcs = await page.$$eval("block-palindromes >>> [part=arc]", (all) =>
        all.map((arc) => [arc.getBBox().width, getComputedStyle(arc).stroke]),
      );
      assert.deepEqual(
        arcs.map(([width, stroke]) => [Math.round(width / 52), stroke]),
        [3, 5, 9, 11].map((cells) => [cells, "rgb(23, 26, 33)"]),
      );

      await page.keyboard.press("ArrowLeft");
      await sees("Center 5.5");
      await page.waitForFunction(() => history.state.attributes.center === "5.5" && location.hash, {
        polling: 50,
      });
      await page.reload();
      await sees("Center 5.5");
      assert.deepEqual(errors, []);
      await page.close();
    }
  });
}
