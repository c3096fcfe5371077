import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze } from "block-palindromes";
import { GENERATED } from "../../benches/texts.js";
import { assign, causing, middleOf, open, paste, property, sees } from "../support/site.js";

const VERSE =
  "would not join the dance. Would not, could not, would not, could not, would not join\n  the dance. Would not, could not";
const BOOK = `${GENERATED.prose(90_000)} ${VERSE} ${GENERATED.prose(30_000)}`;
const number = (value) => value.toLocaleString("en");

async function viewAfter(page, action) {
  const before = `${await property(page, "view")}`;
  await action();
  await page.waitForFunction(
    (before) => `${document.querySelector("block-palindromes").view}` !== before,
    before,
  );
  const [from, to] = await property(page, "view");
  return { from, to, width: to - from };
}

test("one click leads to the best find of a book, drawn so that it can be read", async (t) => {
  const page = await open(t);
  await page.getByLabel("Letters and digits only").check();
  await paste(page, BOOK);
  await sees(page, "Best in this text");
  await sees(page, "center block up to 8 characters");
  const [best] = (await analyze(BOOK, { lettersOnly: true })).best({ maxCenter: 8 });
  assert.equal(best.size, 23);
  await causing(page, "centerchange", () => page.locator("[part=best] button").first().click());
  await sees(page, `${best.size} blocks over characters ${number(best.cuts[0] + 1)}`);
  assert.equal(await page.locator("[part=arc]").count(), (best.size + 1) / 2);
  await sees(page, /^t join.*not, c/, ".surface text");
  assert.ok((await page.locator(".surface svg *").count()) < 1500);
});

test("zoom, pan, the strip, go to and find", async (t) => {
  const page = await open(t);
  await paste(page, BOOK);
  const enter = async (label, text) => {
    await page.getByLabel(label).fill(text);
    await page.keyboard.press("Enter");
  };
  const there = await viewAfter(page, () => enter("Go to position", "50,000"));
  assert.ok(there.from < 49_990 && there.to > 50_010);

  const figure = await middleOf(page.locator(".surface"));
  await page.mouse.move(figure.x, figure.y - 150);
  await page.mouse.down();
  assert.ok(
    (await viewAfter(page, () => page.mouse.move(figure.x - 200, figure.y - 150))).from > there.from + 10,
  );
  await page.mouse.up();
  assert.ok((await viewAfter(page, () => page.keyboard.press("-"))).width > 1.9 * there.width);
  await page.keyboard.down("Control");
  assert.ok((await viewAfter(page, () => page.mouse.wheel(0, -100))).width < 1.5 * there.width);
  await page.keyboard.up("Control");
  assert.ok(
    (await viewAfter(page, () => page.getByRole("slider", { name: "Part of the text" }).press("End"))).to ===
      BOOK.length,
  );
  assert.equal(
    (await viewAfter(page, () => page.getByRole("button", { name: "Fit" }).click())).width,
    BOOK.length,
  );

  const found = await viewAfter(page, () => enter("Find a phrase", "JOIN THE   dance"));
  assert.ok(
    found.from < BOOK.indexOf("join the") && BOOK.indexOf("join the") < found.to && found.width < 100,
  );
  await sees(page, "1 of 2");
  await enter("Find a phrase", "zebra");
  await sees(page, "Not found");
  await enter("Go to position", "999999");
  await sees(page, `Positions run from 1 to ${number(BOOK.length)}`);
});

test("a finger pans, and two pinch", async (t) => {
  const page = await open(t, "", { hasTouch: true });
  await causing(page, "ready", () => assign(page, { text: BOOK, center: undefined, view: [1000, 1060] }));
  const { x, y } = await middleOf(page.locator(".surface"));
  const client = await page.context().newCDPSession(page);
  const gesture = async (...frames) => {
    for (const [i, offsets] of frames.entries()) {
      const touchPoints = offsets.map((dx, id) => ({ x: x + dx, y, id }));
      await client.send("Input.dispatchTouchEvent", {
        type: i === 0 ? "touchStart" : "touchMove",
        touchPoints,
      });
    }
    await client.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  assert.ok((await viewAfter(page, () => gesture([0], [-50], [-150]))).from > 1005);
  assert.ok((await viewAfter(page, () => gesture([-200, 200], [-150, 150], [-50, 50]))).width > 100);
});

test("a center with 100,000 palindromes has a list that scrolls and filters", async (t) => {
  const page = await open(t);
  const dna = GENERATED.DNA(1_000_000);
  await causing(page, "ready", () => assign(page, { text: dna, center: 500_000 }));
  const text = await analyze(dna);
  const count = text.at(500_000).length;
  assert.ok(count > 100_000);
  await page
    .getByRole("listbox")
    .evaluate((list) => new Promise(requestAnimationFrame).then(() => list.scrollTo(0, list.scrollHeight)));
  await page.locator(`[role=option][aria-posinset="${count}"]`).click();
  await sees(page, /^(2|3) blocks/, "[part=sentence]");
  assert.equal(await page.getByRole("listbox").getByRole("option").count(), 6);
  await page.getByLabel("Fewest blocks").fill("11");
  await page.keyboard.press("Enter");
  await sees(page, `${number(text.at(500_000, { minSize: 11 }).length)} of ${number(count)} maximal`);
});

test("a million of one letter: the page answers, and says what it has done", async (t) => {
  const page = await open(t);
  await paste(page, "a".repeat(1_000_000));
  await sees(page, /Searching: [\d,]+ of 1,999,999 centers/);
  await sees(page, "Best so far");
  await page.getByRole("button", { name: "Largest of the whole text" }).click();
  await sees(page, "1,000,000 blocks over");
  await sees(page, /499,\d+ more pairs/, ".surface text");
  await page.getByRole("button", { name: "Pause" }).click();
  await sees(page, "Paused");

  await page.getByRole("button", { name: "Count all" }).click();
  await page.getByRole("button", { name: "Cancel" }).click();
  await sees(page, /Stopped at [\d.]+% of the centers/);
  await paste(page, "bonobo");
  await sees(page, "Best in this text");
  assert.equal(await page.locator("[part=progress]").count(), 0);
});

test("totals are counted on request", async (t) => {
  const page = await open(t);
  await paste(page, "a".repeat(4000));
  await page.getByRole("button", { name: "Count all" }).click();
  await page.getByText("7,997 with two or more blocks, 7,999 in all").click();
  await sees(page, "They have 16,000,000 blocks");
});

test("a long text is edited a page at a time, and copied whole", async (t) => {
  const page = await open(t);
  await paste(page, BOOK);
  const box = page.locator("textarea");
  assert.ok((await box.inputValue()).length < 2000);
  await box.press("ControlOrMeta+Home");
  await causing(page, "ready", () => page.keyboard.type("Q"));
  await box.press("ControlOrMeta+a");
  await box.press("ControlOrMeta+c");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), `Q${BOOK}`);
  await causing(page, "ready", () => page.keyboard.type("z"));
  assert.equal(await property(page, "text"), "z");
  await causing(page, "ready", () => page.getByRole("button", { name: "Undo" }).click());
  assert.equal(await property(page, "text"), `Q${BOOK}`);
});

test("past the limit comes a refusal, and the text is kept", async (t) => {
  const page = await open(t);
  assert.match((await paste(page, "ab".repeat(2_500_001), "error")).message, /limit of 5,000,000 symbols/);
  await sees(page, "limit of 5,000,000 symbols", "[role=alert]");
  assert.equal((await property(page, "text")).length, 5_000_002);
});
