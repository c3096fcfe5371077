import assert from "node:assert/strict";
import { test } from "node:test";
import {
  arcFeet,
  causing,
  clickCenter,
  heardOf,
  middleOf,
  near,
  open,
  paste,
  property,
  sees,
  symbolXs,
} from "../support/site.js";

test("paste, click center 8, and four arcs stand on the right cell edges", async (t) => {
  const page = await open(t);
  assert.equal(await page.locator("[part=arc]").count(), 4);
  await paste(page, "something else");
  assert.equal((await heardOf(page, "centerchange")).center, null);
  await paste(page, "Tokyo and Kyoto");
  await sees(page, "All centers", ".head b");

  const { center, palindromes } = await clickCenter(page, 8);
  assert.deepEqual([center, palindromes.map(({ size }) => size)], [8, [7, 3]]);
  const xs = await symbolXs(page);
  const edge = (cut) => xs[0] + ((cut - 0.5) * (xs[14] - xs[0])) / 14;
  near(
    await arcFeet(page),
    [
      [6, 9],
      [5, 10],
      [2, 13],
      [0, 15],
    ].map((cuts) => cuts.map(edge)),
  );
  await sees(page, "7 blocks over characters 1–15, around the center block and. It reaches both ends");
  await sees(page, "10 with two or more blocks, 106 in all");
});

test("cells, gaps, lanes and best finds can be clicked, and hovering previews", async (t) => {
  const page = await open(t);
  await page.locator('[data-lane="1"]').click();
  await sees(page, "3 blocks over characters 4–12");

  const [seventh, eighth] = await Promise.all(
    [7, 8].map((n) => middleOf(page.locator(`[data-symbol="${n}"]`))),
  );
  await page.mouse.move(seventh.x, seventh.y);
  await page.locator("[part=preview]").first().waitFor();
  assert.equal((await causing(page, "centerchange", () => page.mouse.click(seventh.x, seventh.y))).center, 7);
  assert.equal(
    (await causing(page, "centerchange", () => page.mouse.click((seventh.x + eighth.x) / 2, seventh.y)))
      .center,
    7.5,
  );

  await page.locator("[part=best] button").nth(2).click();
  await sees(page, "3 blocks over characters 13–15");
  await page.getByRole("button", { name: "Largest of the whole text" }).click();
  await sees(page, "7 blocks over characters 1–15");
  await page.getByLabel("Show single blocks").check();
  await page.locator('[data-lane="3"]').waitFor();
});

test("a drag gives the largest block palindrome of the range", async (t) => {
  const page = await open(t);
  const [from, to] = await Promise.all([3, 13].map((n) => middleOf(page.locator(`[data-symbol="${n}"]`))));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
  await sees(page, /5 blocks over characters 3–13.*not maximal/);
});

test("the keys move between centers, palindromes, ranges and best finds", async (t) => {
  const page = await open(t);
  await page.locator(".surface").focus();
  for (const [key, said] of [
    ["ArrowDown", /Center 8:.*3 blocks/],
    ["ArrowUp", /Center 8:.*7 blocks/],
    ["ArrowLeft", /Center 7.5:.*7 blocks/],
    ["ArrowRight", /Center 8:/],
    ["n", /Center 7.5:/],
    ["Home", /Center 1:.*edge of the text/],
    ["Shift+ArrowRight", /1 block over characters 1–2/],
    ["Escape", /^All centers/],
  ]) {
    await page.keyboard.press(key);
    await page.locator(".root > [role=status]", { hasText: said }).waitFor();
  }
});

test("nothing to show gets a helpful line", async (t) => {
  const page = await open(t);
  await clickCenter(page, 2);
  await sees(page, "No pair of equal blocks lies around this center");
  for (const [text, line] of [
    ["", "Type or paste a text"],
    ["x", "It takes a repeat"],
    ["xyz", "No character occurs twice"],
  ]) {
    await page.locator("textarea").fill(text);
    await sees(page, line);
  }
});

test("the examples menu generates words of the length asked for", async (t) => {
  const page = await open(t);
  for (const [name, word] of [
    ["Fibonacci", /^abaababaab$/],
    ["Thue–Morse", /^abbabaabba$/],
    ["One letter", /^a{10}$/],
    ["Random", /^[acgt]{10}$/],
    ["Example 1", /^aabbabaabb$/],
    ["Madam, he is Adam", /^Madam/],
  ]) {
    await page.getByText("Examples").click();
    await page.getByLabel("Generate a word of length").fill("10");
    await causing(page, "ready", () => page.getByRole("button", { name, exact: true }).click());
    assert.match(await property(page, "text"), word);
  }
});

test("zoom keeps the selected center in place, and the keyboard's focus survives a change of mode", async (t) => {
  const page = await open(t);
  await paste(page, "abracadabra and more ".repeat(30));
  await clickCenter(page, 6);
  const before = await middleOf(page.locator('[data-center="6"]'));
  await page.keyboard.press("+");
  near((await middleOf(page.locator('[data-center="6"]'))).x, before.x);
  await causing(page, "ready", () =>
    page.getByRole("button", { name: "Map of all substrings" }).press("Enter"),
  );
  assert.equal(await page.locator(".map:focus").count(), 1);
});

test("when spacing wins, the page offers to skip it", async (t) => {
  const page = await open(t);
  await paste(page, `title${" ".repeat(300)}never odd or even`);
  await causing(page, "ready", () => page.getByRole("button", { name: "Skip those" }).click());
  assert.equal(await property(page, "lettersOnly"), true);
});
