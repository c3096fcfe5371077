import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { assign, causing, heardOf, open, sees } from "../support/site.js";

async function audit(page, what) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${what}: ${id} at ${nodes[0].html}`),
    [],
  );
  assert.ok(
    await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
    `${what} is too wide`,
  );
}

const STATES = [
  { text: "abracadabra", center: undefined },
  { text: `>one\n${"GATTACAGGCT".repeat(2500)}\n>two\nACGT`, center: 9000 },
  { text: "" },
  {
    text: "abaabaab",
    record: undefined,
    center: undefined,
    mode: "steps",
    algorithm: "enumerator",
    step: 30,
  },
  { text: "abracadabra", algorithm: "lce", step: 5 },
  { mode: "practice" },
  { mode: "map", center: 6 },
  { mode: "count" },
  { mode: "steps", text: "a".repeat(41) },
];

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 360],
  ["dark", 360],
]) {
  test(`axe finds nothing: ${colorScheme}, ${width} px`, async (t) => {
    const page = await open(t, "", { colorScheme, viewport: { width, height: 900 } });
    await audit(page, "the first screen");
    for (const name of ["Examples", "Embed", "Export"]) {
      await page.getByText(name, { exact: true }).first().click();
      await page.locator("dialog[open], .popup:visible").waitFor();
      await audit(page, name);
      await page.keyboard.press("Escape");
    }
    for (const state of STATES) {
      await causing(page, "ready", () => assign(page, state));
      await audit(page, JSON.stringify(state).slice(0, 60));
    }
    await page.getByRole("link", { name: "Lesson" }).click();
    await page.waitForURL(/lesson/);
    await heardOf(page, "ready", await page.locator("block-palindromes").count());
    await audit(page, "the lesson");
  });
}

test("from text to embed by keyboard alone, with the selection announced", async (t) => {
  const page = await open(t);
  const tabTo = async (selector, key = "Tab") => {
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press(key);
      if ((await page.locator(selector).and(page.locator(":focus")).count()) > 0) return;
    }
    assert.fail(`${selector} cannot be reached`);
  };
  await tabTo("textarea");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("deleted");
  await sees(page, "7 characters");
  await tabTo(".surface");
  await page.keyboard.press("ArrowRight");
  await page
    .getByRole("status")
    .filter({ hasText: /Center 4: .*5 blocks over characters 1–7, around the center block “let”/ })
    .waitFor();
  await tabTo("#embed", "Shift+Tab");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor();
  await tabTo("button:text('Copy the tag')");
  await page.keyboard.press("Enter");
  await sees(page, "Copied", "dialog button");
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /text="deleted" center="4"/);
});
