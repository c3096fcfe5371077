import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze } from "block-palindromes";
import { figure } from "block-palindromes/figure";
import { GENERATED } from "../../benches/texts.js";
import { HOSTILE } from "../support/files.js";
import { downloaded, open, paste, sees } from "../support/site.js";

const openExport = (page) => page.getByRole("button", { name: "Export", exact: true }).click();

test("the figures are those that Node makes, and the PNG shows the same", async (t) => {
  const page = await open(t);
  const { width, height } = await page
    .locator(".surface > svg")
    .evaluate(({ viewBox: { baseVal } }) => ({ width: baseVal.width, height: baseVal.height }));
  await openExport(page);
  const expected = await figure("Tokyo and Kyoto", { center: 8, width });
  assert.deepEqual({ svg: await downloaded(page, "SVG"), tikz: await downloaded(page, "TikZ") }, expected);

  const [size, [red, , blue]] = await page.evaluate(
    async (png) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return [[image.width, image.height], [...context.getImageData(image.width / 2, 60, 1, 1).data]];
    },
    await downloaded(page, "PNG", "base64"),
  );
  assert.deepEqual(size, [3 * width, 3 * height]);
  assert.ok(blue > red + 20);
});

test("the data are those under the filter, and no cell is a formula", async (t) => {
  const page = await open(t);
  const source = `=1+1;"x",\n=1+1${HOSTILE}`;
  await paste(page, source);
  await page.getByLabel("Fewest blocks").fill("3");
  await page.keyboard.press("Enter");
  await openExport(page);
  const expected = [...(await analyze(source)).maximal({ minSize: 3 })];
  assert.ok(expected.some(({ blocks }) => blocks[0] === "=1+1"));
  assert.deepEqual(JSON.parse(await downloaded(page, "JSON")), expected);

  const [head, ...rows] = (await downloaded(page, "CSV")).trimEnd().split("\r\n");
  assert.equal(head, "\ufeffcenter,size,cuts,blocks");
  const parsed = rows.map((row) => {
    const [, center, size, ...lists] = /^([\d.]+),(\d+),"(\[[\d,]+\])","(\[[^;\n]*\])"$/.exec(row);
    const [cuts, blocks] = lists.map((list) => JSON.parse(list.replaceAll('""', '"')));
    return { center: Number(center), size: Number(size), cuts, blocks };
  });
  assert.deepEqual(parsed, expected);
});

test("a huge file gets a warning, progress and a way to cancel", async (t) => {
  const page = await open(t);
  await paste(page, GENERATED.DNA(2200));
  await page.getByLabel("Longest center block").fill("");
  await page.keyboard.press("Enter");
  await openExport(page);
  await page.getByRole("button", { name: "CSV" }).click();
  await sees(page, /That file would be about \d+ MB/, "dialog");
  await page.getByRole("button", { name: "Export it anyway" }).click();
  await page.getByRole("progressbar").waitFor();
  await page.getByRole("button", { name: "Cancel" }).click();
  await sees(page, "Cancelled", "dialog");
});
