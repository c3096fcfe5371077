// Stepping through, practice, the map, the count and the lesson.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as oracle from "../support/oracle.js";
import { randomWord, seeded } from "../support/random.js";
import {
  assign,
  causing,
  heardOf,
  host,
  middleOf,
  near,
  open,
  paste,
  property,
  SCRIPT,
  sees,
} from "../support/site.js";

const click = (page, name) => page.getByRole("button", { name, exact: true }).click();
const says = (page, text) => sees(page, text, "[part=sentence]");

async function embedded(t, attributes, options) {
  const page = await host(t, `${SCRIPT}<block-palindromes ${attributes}></block-palindromes>`, options);
  await heardOf(page, "ready");
  return page;
}

test("steps: forward, back, scrub, play, pause and speed", async (t) => {
  const page = await open(t);
  await causing(page, "ready", () => page.getByRole("link", { name: "Step through" }).click());
  await click(page, "Forward");
  await says(page, "k = 1: LCE(1, 15) = 0");
  await sees(page, "if LCE(b, e−k+1) ≥ k", "[part=code] [aria-current]");
  await page.getByRole("slider", { name: "Step" }).fill("4");
  await says(page, "The shortest border is To");
  await click(page, "Back");
  await says(page, "LCE(1, 14) = 2");

  await click(page, "Play");
  await click(page, "Pause");
  assert.ok((await property(page, "step")) < 15);
  await page.getByLabel("Speed").selectOption("16");
  await click(page, "Play");
  await says(page, "has 7 blocks");
  await sees(page, "Play", "button");
  assert.equal(await page.locator("[part=arc]").count(), 4);
});

test("steps: an LCE query on any two positions", async (t) => {
  const page = await embedded(t, 'text="abracadabra" mode="steps" algorithm="lce" suffixes="0 10" step="4"');
  await says(page, "LCP[2..3] holds 1, 4");
  await click(page, "Forward");
  await says(page, "LCE(1, 11) = 1");
  for (const cut of [8, 1]) await page.locator(`[data-suffix="${cut}"]`).first().click();
  await says(page, "LCE(9, 2) = 3: both start with bra");
  await page.getByLabel("Position i").selectOption("1");
  await says(page, "agrees with itself to its end, so LCE(2, 2) = 10");
});

test("steps: every step of the enumerator is told, and all its lines are reached", async (t) => {
  const page = await embedded(t, 'text="abaabaab" mode="steps" algorithm="enumerator"');
  const told = await page.locator("block-palindromes").evaluate(async (one) => {
    const all = [];
    for (let step = 1; step <= one.shadowRoot.querySelector("[type=range]").max; step++) {
      one.step = step;
      await one.updateComplete;
      all.push(one.shadowRoot.querySelector("[part=sentence]").textContent);
      if (/NaN|undefined/.test(one.shadowRoot.innerHTML)) all.push("broken");
    }
    return all.join("\n");
  });
  for (const part of [
    "occurs again at 3, 4, 6, 7",
    "List the triple (2, 3, 4)",
    "Skip ℓ = 3",
    "L = [3..8]",
    "second pass",
    "joins that chain",
    "chain is complete",
  ]) {
    assert.ok(told.includes(part), part);
  }
  assert.ok(!told.includes("broken"));
});

test("steps: the last step of each algorithm is the plain result, on seeded texts", async (t) => {
  const page = await embedded(t, 'text="a" mode="steps" step="99999"');
  const random = seeded(8);
  for (const length of [2, 9, 16, 40]) {
    const text = randomWord(random, "ab", length);
    const all = oracle.maximal(text);
    const lce = [...text.slice(1)].findIndex((letter, i) => letter !== text[i]);
    for (const [algorithm, result] of [
      ["largest", `has ${oracle.largest(text, 0, length).length - 1} block`],
      ["lce", `LCE(1, 2) = ${lce < 0 ? length - 1 : lce}`],
      ["enumerator", `Done: ${all.length} maximal`],
    ]) {
      await assign(page, { text, algorithm, suffixes: [0, 1] });
      await says(page, result);
    }
  }
});

test("steps: a link opens on its algorithm and step, and a long text is offered its start", async (t) => {
  const page = await open(t, "#steps");
  await click(page, "Enumerator");
  await page.getByRole("slider", { name: "Step" }).fill("7");
  await page.waitForFunction(() => history.state?.attributes.step === "7" && location.hash.startsWith("#v1"));
  await click(page, "Copy link");
  await sees(page, "Copied", "button");
  const other = await open(t, await page.evaluate(() => navigator.clipboard.readText()));
  await sees(other, "Step 7 of");
  assert.equal(await property(other, "algorithm"), "enumerator");

  await paste(page, "ab".repeat(30));
  await sees(page, "takes up to 40 characters, and this text has 60");
  await causing(page, "ready", () => click(page, "Use the first 40 characters"));
  await sees(page, "Step 1 of");
});

test("practice: wrong, then not the largest, then right, with the outcome as an event", async (t) => {
  const page = await embedded(t, 'text="abracadabra" mode="practice"');
  const cut = async (...cuts) => {
    for (const one of cuts) await page.locator(`[data-cut="${one}"]`).click();
    return causing(page, "answer", () => click(page, "Check"));
  };
  assert.deepEqual(await cut(4, 8), {
    cuts: [0, 4, 8, 11],
    isBlockPalindrome: false,
    isLargest: false,
    hints: 0,
    solutionShown: false,
  });
  await says(page, "The block abra (characters 1–4) differs from its mirror image bra (characters 9–11)");
  assert.equal((await cut(8, 7)).isBlockPalindrome, true);
  await says(page, "The block abra still has a border: it starts and ends with a");
  assert.equal((await cut(1, 3, 8, 10)).isLargest, true);
  assert.equal(await page.locator("[part=arc]").count(), 4);
});

test("practice: by keyboard, with hints and the solution", async (t) => {
  const page = await embedded(t, 'text="bonobo" mode="practice"');
  await page.locator(".surface").press("ArrowRight");
  await page.keyboard.press("Space");
  await page.getByRole("status").filter({ hasText: "Cut after character 1, between “b” and “o”" }).waitFor();
  for (const hint of [
    "the cut after character 1 is not",
    "both starts and ends bonobo",
    "that stretch is bo",
    "no cut is missing",
  ]) {
    await click(page, "Hint");
    await says(page, hint);
  }
  const { isLargest, hints } = await causing(page, "answer", () => page.locator(".surface").press("Enter"));
  assert.deepEqual([isLargest, hints], [true, 4]);
  await click(page, "Start again");
  const { cuts, solutionShown } = await causing(page, "answer", () => click(page, "Show the solution"));
  assert.deepEqual([cuts, solutionShown], [[0, 2, 4, 6], true]);
});

test("practice: exercises at three levels", async (t) => {
  const page = await open(t, "#practice");
  for (const [level, fewest, letters] of [
    ["Easy", 4, /^[a-z]+$/],
    ["Medium", 6, /^[a-e]+$/],
    ["Hard", 6, /^[ab]+$/],
  ]) {
    await causing(page, "ready", () => click(page, level));
    const text = await property(page, "text");
    assert.ok(letters.test(text) && oracle.largest(text, 0, text.length).length > fewest, text);
  }
});

test("the map: hover names a substring, and a click opens it, with its chain in one column", async (t) => {
  const page = await open(t);
  await causing(page, "ready", () => click(page, "Map of all substrings"));
  const links = await Promise.all((await page.locator("[part=link]").all()).map(middleOf));
  near(
    links.map(({ x }) => x),
    Array(4).fill(links[0].x),
    0.1,
  );
  await page.mouse.move(links[2].x, links[2].y);
  await sees(page, "characters 3–13, center 8, 5 blocks", "[part=readout]");
  await page.mouse.click(links[2].x, links[2].y);
  await says(page, "5 blocks over characters 3–13");
  await page.keyboard.press("ArrowLeft");
  await says(page, "over characters 2–12");

  await paste(page, randomWord(seeded(9), "acgt", 2000));
  const { x, y } = await middleOf(page.locator(".map"));
  await causing(page, "centerchange", () => page.mouse.click(x, y));
  await paste(page, "a".repeat(2001));
  await sees(page, "The map takes up to 2,000 characters");
});

test("the count: the four of BBACBB, and numbers beyond machine integers", async (t) => {
  const page = await embedded(t, 'text="BBACBB" mode="count"');
  await sees(page, /4 block palindromes.*3 of them with two or more/);
  const rows = await page
    .locator(".finds .blocks")
    .evaluateAll((all) => all.map((row) => [...row.children].map((block) => block.textContent).join("|")));
  assert.deepEqual(rows, ["B|B|AC|B|B", "B|BACB|B", "BB|AC|BB", "BBACBB"]);
  await click(page, "Next");
  await says(page, "Number 2 has 3 blocks");
  assert.equal(await page.locator("[part=arc]").count(), 2);

  await causing(page, "ready", () => assign(page, { text: "a".repeat(200) }));
  await page.getByLabel("Number").fill(`${2n ** 100n}`);
  await page.keyboard.press("Enter");
  await says(page, "has 1 block");
  await assign(page, { text: "a".repeat(10_001) });
  await sees(page, "over the limit of 10,000");
});

test("the lesson draws every figure, and counts from 0 or 1 everywhere", async (t) => {
  const page = await open(t, "lesson.html");
  const figures = await page.locator("block-palindromes").count();
  await heardOf(page, "ready", figures);
  assert.equal(await page.locator(".surface").count(), figures + 2);
  await sees(page, "3 maximal block palindromes");
  await page.getByLabel("Positions count from").selectOption("0");
  await sees(page, "Center 3", ".head b");
  await sees(page, "b = 0 and e = 14");
  assert.deepEqual(await page.locator("[data-position]").allTextContents(), ["3", "1.5", "5"]);
  await page.getByRole("link", { name: "Explore" }).click();
  await sees(page, "7 blocks over characters 0–14");
});

test("nothing moves by itself, and with reduced motion nothing fades", async (t) => {
  for (const [reducedMotion, duration] of [
    ["reduce", "0s"],
    ["no-preference", "0.2s, 0.2s"],
  ]) {
    const page = await embedded(t, 'text="abba" mode="steps"', { reducedMotion });
    assert.equal(
      await page
        .locator("[part=code] li")
        .first()
        .evaluate((line) => getComputedStyle(line).transitionDuration),
      duration,
    );
    await sees(page, "Play", "button");
  }
});

test("a visit to the lesson keeps the text", async (t) => {
  const page = await open(t);
  await paste(page, "bonobo");
  await page.getByRole("link", { name: "Lesson" }).click();
  await page.getByRole("link", { name: "Step through" }).click();
  await says(page, "Start with the whole text, bonobo");
});

test("a visit to the lesson also keeps a text that came from a link", async (t) => {
  const sender = await open(t);
  await paste(sender, "bonobo");
  await sender.waitForURL(/#v1/);
  const page = await open(t, sender.url());
  await sees(page, "6 characters");
  await page.getByRole("link", { name: "Lesson" }).click();
  await page.getByRole("link", { name: "Step through" }).click();
  await says(page, "Start with the whole text, bonobo");
});
