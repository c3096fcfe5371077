// The element's attributes, properties and events.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assign, causing, element, heardOf, host, property, SCRIPT, sees, server } from "../support/site.js";

async function embedded(t, markup, options) {
  const page = await host(t, SCRIPT + markup, options);
  await heardOf(page, "ready");
  return page;
}

const setAttribute = (page, name, value) =>
  element(page).evaluate((one, [name, value]) => one.setAttribute(name, value), [name, value]);

test("by default it is a compact figure that fits its container", async (t) => {
  const page = await embedded(
    t,
    '<div style="width:340px"><block-palindromes center="8">\n  Tokyo and Kyoto\n</block-palindromes></div>',
  );
  assert.equal(await property(page, "text"), "Tokyo and Kyoto");
  assert.equal(await page.locator("[part=arc]").count(), 4);
  assert.equal(await page.locator("[data-center]").count(), 29);
  assert.equal(await page.locator("textarea, [part=panel], [part=notices]").count(), 0);
  const { x, width } = await page.locator(".drawing").boundingBox();
  assert.ok(x + width <= 348 && width > 300);
  await assign(page, { editable: true, controls: true });
  await sees(page, "Best in this text");
  assert.equal(await page.locator("textarea").inputValue(), "Tokyo and Kyoto");
});

test("attributes and properties are live", async (t) => {
  const page = await embedded(t, '<block-palindromes text="Tokyo and Kyoto" center="8"></block-palindromes>');
  const { center, palindromes } = await causing(page, "centerchange", () => assign(page, { center: 3.5 }));
  assert.deepEqual([center, palindromes[0].blocks], [3.5, ["o", "ky", "o"]]);
  assert.equal(await element(page).getAttribute("center"), "3.5");
  await setAttribute(page, "slice", "3 12");
  await sees(page, "3 blocks over characters 4–12");
  assert.equal(await property(page, "center"), 8);
  await setAttribute(page, "origin", "0");
  await sees(page, "3 blocks over characters 3–11");

  for (const [properties, said] of [
    [{ origin: 1, slice: undefined, minSize: 4 }, "1 of 2 maximal"],
    [{ minSize: 2, maxCenter: 1 }, "None here passes"],
    [{ maxCenter: undefined, matchCase: true }, "3 blocks over characters 6–10"],
    [{ text: "a, b; a", lettersOnly: true, center: 2 }, "3 blocks over characters 1–3"],
    [{ text: "go on go", unit: "word" }, "3 blocks over words 1–3"],
    [{ text: " a ", format: "exact" }, "3 blocks over code points 1–3"],
  ]) {
    await assign(page, properties);
    await sees(page, said);
  }
  const cleared = await causing(page, "centerchange", () =>
    element(page).evaluate((one) => one.removeAttribute("center")),
  );
  assert.deepEqual(cleared, { center: null, palindromes: [] });
});

test("properties set before the script has loaded are kept", async (t) => {
  const early =
    '<block-palindromes></block-palindromes><script>Object.assign(document.querySelector("block-palindromes"), { text: "bonobo", center: 3.5 })</script>';
  await sees(await host(t, early + SCRIPT), "3 blocks over characters 1–6");
});

test("a wrong attribute is named, in an event and on screen, and can be put right", async (t) => {
  const page = await embedded(t, '<block-palindromes text="abba"></block-palindromes>');
  for (const [name, wrong, right, cause] of [
    ["center", "99", "2", /no center 99/],
    ["center", "middle", "2.5", /center must be a number, not "middle"/],
    ["unit", "letter", "character", /unit must be one of/],
    ["mode", "play", "explore", /mode must be one of/],
    ["slice", "3 1", "0 4", /slice must be two rising cuts/],
  ]) {
    assert.match((await causing(page, "error", () => setAttribute(page, name, wrong))).message, cause);
    await sees(page, cause, "[role=alert]");
    await setAttribute(page, name, right);
    await page.locator("[role=alert]").waitFor({ state: "detached" });
  }
  await sees(page, "4 blocks");
});

test("src is read as a file's bytes, and a missing one is an error", async (t) => {
  const page = await embedded(t, "<block-palindromes></block-palindromes>", { allow: /404/ });
  await page.route("**/word.txt", (route) => route.fulfill({ body: Buffer.from("\ufeffété", "utf16le") }));
  await causing(page, "ready", () => assign(page, { src: `${server.url}word.txt`, center: 2 }));
  assert.equal(await property(page, "text"), "été");
  await sees(page, "UTF-16LE", "[part=notices]");
  assert.match(
    (await causing(page, "error", () => assign(page, { src: "missing.txt" }))).message,
    /missing.txt: the server answered 404/,
  );
});

test("the theme follows the system unless it is set, and colours and fonts can be set", async (t) => {
  const page = await embedded(
    t,
    '<block-palindromes text="bonobo" center="3.5" style="--bp-block-1: rgb(1, 2, 3); --bp-font-mono: cursive"></block-palindromes>',
    { colorScheme: "dark" },
  );
  const style = (selector, name) =>
    page
      .locator(selector)
      .first()
      .evaluate((one, name) => getComputedStyle(one)[name], name);
  assert.equal(await style("[part=figure]", "backgroundColor"), "rgb(24, 27, 33)");
  await assign(page, { theme: "light" });
  assert.equal(await style("[part=figure]", "backgroundColor"), "rgb(255, 255, 255)");
  assert.deepEqual(
    [await style("[part=band]", "fill"), await style("[data-symbol]", "fontFamily")],
    ["rgb(1, 2, 3)", "cursive"],
  );

  await assign(page, { theme: "dark", editable: true });
  await page.emulateMedia({ media: "print" });
  assert.equal(await style("[part=figure]", "backgroundColor"), "rgb(255, 255, 255)");
  assert.deepEqual(
    [
      await page.locator("button:visible, textarea:visible").count(),
      await page.locator("[part=arc]:visible").count(),
    ],
    [0, 2],
  );
});

test("the host's CSS does not get in, and the element's does not get out", async (t) => {
  const markup =
    '<p id="mine">Mine</p><button class="card">Mine</button><block-palindromes text="Tokyo and Kyoto" center="8" editable></block-palindromes>';
  const hostile =
    "<style>html { font-size: 40px } * { font: italic 50px/3 serif !important; color: red !important; letter-spacing: 9px; text-transform: uppercase; direction: rtl; text-align: center } svg, button, p { display: none }</style>";
  const [plain, styled] = [await embedded(t, markup), await embedded(t, hostile + markup)];
  assert.ok(
    (await element(plain).evaluate((one) => one.offsetHeight)) ===
      (await element(styled).evaluate((one) => one.offsetHeight)),
  );
  const look = (page) =>
    page
      .locator("[part=sentence]")
      .evaluate((one) =>
        ["font", "color", "letterSpacing", "textTransform", "direction", "textAlign"].map(
          (name) => getComputedStyle(one)[name],
        ),
      );
  assert.deepEqual(await look(styled), await look(plain));
  assert.equal(
    await plain.locator("body > button").evaluate((one) => getComputedStyle(one).borderRadius),
    "0px",
  );
});

test("a wrong center that has been replaced already is no error", async (t) => {
  const page = await embedded(t, '<block-palindromes text="abba"></block-palindromes>');
  await element(page).evaluate(async (one) => {
    one.center = 99;
    await one.updateComplete;
    one.center = 2.5;
  });
  await sees(page, "4 blocks");
  assert.deepEqual(await page.evaluate(() => heard.filter(({ type }) => type === "error")), []);
});
