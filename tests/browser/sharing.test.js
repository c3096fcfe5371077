// Links, history and embed snippets.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { HOSTILE, scratch } from "../support/files.js";
import { randomWord, seeded } from "../support/random.js";
import {
  assign,
  causing,
  clickCenter,
  dist,
  downloaded,
  element,
  heardOf,
  host,
  open,
  paste,
  property,
  sees,
  site,
  tab,
} from "../support/site.js";

const NOISE = randomWord(seeded(1), "abcdefghijklmnopqrstuvwxyz", 80_000);
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

async function copied(page, name) {
  await page.getByRole("button", { name }).click();
  await page.getByRole("button", { name: "Copied" }).first().waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

const stateOf = (page) =>
  element(page).evaluate(({ text, center, slice, view, lettersOnly, minSize }) => ({
    text,
    center,
    slice,
    view,
    lettersOnly,
    minSize,
  }));

test("a link holds the text, the options, the selection and the view", async (t) => {
  const page = await open(t);
  const state = {
    text: `${HOSTILE} 東\ud800\r\n`.repeat(9),
    center: 20,
    slice: [12, 27],
    view: [3.5, 44],
    lettersOnly: true,
    minSize: 3,
  };
  await causing(page, "ready", () => assign(page, state));
  const link = await copied(page, "Copy link");
  assert.match(link, /\/dist\/#v1\.[\w-]+$/);
  const other = await open(t, link);
  await sees(other, "Center 20");
  assert.deepEqual(await stateOf(other), await stateOf(page));
  assert.equal(await other.locator("img").count(), 0);
});

test("back, forward, reload and a changed fragment are followed", async (t) => {
  const page = await open(t);
  await paste(page, "abracadabra");
  await page.waitForURL(/#v1/);
  const pasted = page.url();
  await clickCenter(page, 6);
  await page.waitForURL((url) => url.hash !== "" && url.href !== pasted);
  await page.goBack();
  await sees(page, "All centers", ".head b");
  await page.goBack();
  await sees(page, "7 blocks over characters 1–15");
  await page.goForward();
  await page.goForward();
  await sees(page, "7 blocks over characters 1–11");
  await page.locator("textarea").fill("bonobo");
  await page.reload();
  await sees(page, "6 characters");
  await page.evaluate((url) => location.assign(url), pasted);
  await sees(page, "11 characters");
});

test("a text too long for a link is offered as a file, and survives a reload", async (t) => {
  const page = await open(t);
  await paste(page, NOISE);
  await page.getByRole("button", { name: "Copy link" }).click();
  await sees(page, "too long for a link", "dialog");
  assert.ok((await downloaded(page, "Download the HTML file")).includes(NOISE));
  await page.reload();
  await sees(page, "80,000 characters");
  assert.equal(await property(page, "text"), NOISE);
});

test("a damaged or newer link is explained, and the page still works", async (t) => {
  const link = fixture("link-v1.txt").trim();
  for (const [fragment, message] of [
    [link.slice(0, -9), /damaged.*HTML file/],
    [link.replace(/(?<=^.{30})./, "A"), /damaged/],
    ["#%%%", /damaged/],
    [link.replace("v1", "v99"), /newer version/],
  ]) {
    const page = await open(t, fragment);
    await sees(page, message, "#problem");
    await clickCenter(page, 7);
  }
});

test("a link and a saved page of format 1 open whole", async (t) => {
  const expected = {
    text: "A man, a plan, a canal: Panamá!\n<東>",
    center: 11,
    slice: [0, 21],
    view: [0, 22],
    lettersOnly: true,
    minSize: 3,
  };
  const linked = await open(t, fixture("link-v1.txt").trim());
  // A saved page carries its own script. Here it gets today's, which is the harder test.
  const saved = await host(t, fixture("page-v1.html").replace("SCRIPT", `${site}block-palindromes.js`));
  for (const page of [linked, saved]) {
    await sees(page, "21 blocks over characters 1–21");
    assert.deepEqual(await stateOf(page), expected);
  }
});

test("each snippet works as copied, and hostile text stays text", async (t) => {
  for (const text of [`${HOSTILE}"\n\n&amp;${HOSTILE}`, `${HOSTILE}\0\ud800`]) {
    const page = await open(t);
    await causing(page, "ready", () => assign(page, { text, center: 5 }));
    await page.getByRole("button", { name: "Embed" }).click();
    const files = {
      "block-palindromes.js": await downloaded(page, "Download the script"),
      "alone.html": await downloaded(page, "Download the HTML file"),
      "tag.html": `<meta charset="utf-8">${await copied(page, "Copy the tag")}`,
    };
    await page.getByRole("button", { name: "Copy the tag" }).waitFor();
    files["frame.html"] = `<meta charset="utf-8">${await copied(page, "Copy the iframe")}`;
    assert.equal(files["block-palindromes.js"], readFileSync(join(dist, "block-palindromes.js"), "utf8"));

    const folder = scratch(t, files);
    for (const name of ["alone.html", "tag.html", "frame.html"]) {
      assert.doesNotMatch(files[name], /https?:/);
      const other = await tab(t, { offline: true });
      await other.goto(pathToFileURL(join(folder, name)).href);
      const frame = other.frames().at(-1);
      await sees(frame, "Center 5");
      assert.equal(await element(frame).evaluate((one) => JSON.stringify(one.text)), JSON.stringify(text));
      assert.equal(await frame.locator("img").count(), 0);
    }
  }
});

test("on a published site, the iframe points at that site", async (t) => {
  const page = await tab(t);
  // The browser is answered from dist/ here, and contacts no one.
  await page.route("https://course.example/**", (route) =>
    route.fulfill({ path: join(dist, new URL(route.request().url()).pathname.split("/").pop()) }),
  );
  await page.goto("https://course.example/any/path/index.html");
  await heardOf(page, "ready");
  await page.getByRole("button", { name: "Embed" }).click();
  const snippet = await page.getByLabel("The iframe").inputValue();
  assert.match(snippet, /src="https:\/\/course.example\/any\/path\/embed.html\?theme=light#v1\./);
  await page.setContent(snippet);
  await sees(page.frameLocator("iframe"), "7 blocks over characters 1–15");
});
