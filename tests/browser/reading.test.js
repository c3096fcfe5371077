// The ways in, and how other scripts are drawn.

import assert from "node:assert/strict";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { scratch } from "../support/files.js";
import {
  arcFeet,
  assign,
  causing,
  clickCenter,
  element,
  near,
  open,
  paste,
  property,
  sees,
  symbolXs,
} from "../support/site.js";

const choose = (page, name, bytes, outcome = "ready") =>
  causing(page, outcome, () =>
    page.locator("[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(bytes) }),
  );

test("a file's encoding is guessed aloud, and can be changed", async (t) => {
  const page = await open(t);
  await choose(page, "tokyo.txt", [0x93, 0x8c, 0x8b, 0x9e, 0x93, 0x8c]);
  await sees(page, "read as Windows-1252", "[part=notices]");
  await causing(page, "ready", () => page.getByLabel("Encoding").selectOption("shift_jis"));
  assert.equal(await page.locator("textarea").inputValue(), "東京東");
});

test("a file or an example over typed text can be undone", async (t) => {
  const page = await open(t);
  await paste(page, "my own words");
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["racecar\n"], "dropped.txt"));
    return data;
  });
  await causing(page, "ready", () => page.locator(".surface").dispatchEvent("drop", { dataTransfer }));
  await sees(page, "7 characters");
  await page.getByText("Examples").click();
  await causing(page, "ready", () => page.getByRole("button", { name: "Fall leaves" }).click());
  for (const text of ["racecar\n", "my own words"]) {
    await causing(page, "ready", () => page.getByRole("button", { name: "Undo" }).click());
    assert.deepEqual(
      [await page.locator("textarea").inputValue(), await property(page, "unit")],
      [text, "character"],
    );
  }
});

test("a refused file leaves the text as it was", async (t) => {
  const page = await open(t);
  await choose(page, "paper.pdf", "%PDF-1.5", "error");
  await sees(page, /paper.pdf was not opened.*a PDF/, "[role=alert]");
  const huge = join(scratch(t, { "huge.txt": "" }), "huge.txt");
  truncateSync(huge, 50_000_001);
  await page.locator("[type=file]").setInputFiles(huge);
  await sees(page, "huge.txt is over the limit of 50 MB, so it was not read", "[role=alert]");
  assert.equal(await property(page, "text"), "Tokyo and Kyoto");
  assert.equal(await page.locator("[part=arc]").count(), 4);
});

test("FASTA has a title, a choice of record, and a way back to text", async (t) => {
  const page = await open(t);
  await paste(page, ">one\r\nAC\r\nGT\r\n>two\r\nGGCGG");
  await sees(page, /titled "one".*2 records/);
  await sees(page, "4 bases");
  await page.getByLabel("Record", { exact: true }).selectOption("2");
  await sees(page, "5 bases");
  await page.getByLabel("Format", { exact: true }).selectOption("text");
  await sees(page, "21 characters");
});

test("skipped text stays in sight", async (t) => {
  const page = await open(t);
  await causing(page, "ready", () =>
    assign(page, { text: "A man, a plan, a canal: Panama!", lettersOnly: true, center: 11 }),
  );
  await sees(page, "21 blocks");
  assert.equal((await page.locator(".drawing > svg [part=skipped]").allTextContents()).join(""), ",,:!");
});

test("symbols fit their cells in any script, and as words", async (t) => {
  const page = await open(t);
  for (const [text, unit] of [
    ["👩‍👩‍👧a🇯🇵a👩‍👩‍👧".repeat(9), "character"],
    ["竹やぶ焼けた".repeat(9), "character"],
    ["नवजीवन क्षत्रिय श्री स्त्री ".repeat(4).trim(), "character"],
    ["בְּרֵאשִׁ֖ית בָּרָ֣א ".repeat(6).trim(), "character"],
    ["Fall leaves after extraordinarily many leaves fall", "word"],
  ]) {
    await causing(page, "ready", () => assign(page, { text, unit, center: undefined }));
    const boxes = await page
      .locator("[data-symbol]")
      .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().toJSON()));
    boxes.sort((a, b) => a.left - b.left);
    assert.ok(boxes.length > 6 && boxes.slice(1).every((box, i) => box.left > boxes[i].right - 1.5), text);
  }
});

test("emoji do not shift the arcs", async (t) => {
  const page = await open(t);
  await paste(page, "👩‍👩‍👧a🇯🇵a👩‍👩‍👧");
  assert.equal((await clickCenter(page, 3)).palindromes[0].size, 5);
  const [xs, feet] = [await symbolXs(page), await arcFeet(page)];
  near(
    [(feet[2][0] + feet[1][0]) / 2, (feet[0][0] + feet[0][1]) / 2, (feet[2][1] + feet[1][1]) / 2],
    [xs[0], xs[2], xs[4]],
  );
});

test("Hebrew runs from right to left, in the figure and in the lists", async (t) => {
  const page = await open(t);
  await paste(page, "שלום גשלום דה");
  await clickCenter(page, 5.5);
  const xs = await symbolXs(page);
  assert.ok(xs[0] > xs[1]);
  near((await arcFeet(page)).at(-1), [xs[0] + (xs[0] - xs[1]) / 2, (xs[9] + xs[10]) / 2], 2);
  const [first, second] = await page
    .locator("[part=best] bdi")
    .evaluateAll((blocks) => blocks.map((block) => block.getBoundingClientRect().x));
  assert.ok(first > second);
  await page.keyboard.press("ArrowLeft");
  await sees(page, "Center 6");
});

test("a composition is left alone until it ends", async (t) => {
  const page = await open(t);
  await paste(page, "a");
  const client = await page.context().newCDPSession(page);
  await client.send("Input.imeSetComposition", { text: "とう", selectionStart: 2, selectionEnd: 2 });
  await element(page).evaluate((one) => one.requestUpdate());
  assert.deepEqual(
    [await property(page, "text"), await page.locator("textarea").inputValue()],
    ["a", "aとう"],
  );
  await causing(page, "ready", () => client.send("Input.insertText", { text: "東" }));
  assert.deepEqual(
    [await property(page, "text"), await page.locator("textarea").inputValue()],
    ["a東", "a東"],
  );
});

test("a file that is refused while a text is being read does not lose that reading", async (t) => {
  const page = await open(t);
  await element(page).evaluate(async (one) => {
    Object.assign(one, { text: "bonobo", center: undefined });
    await one.updateComplete;
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["%PDF-1.5"], "paper.pdf"));
    one.shadowRoot.querySelector(".root").dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await sees(page, "6 characters");
});
