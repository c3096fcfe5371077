// The measurements of the page, made with a real clipboard, mouse and keyboard.

import { setTimeout as sleep } from "node:timers/promises";

const CLICKS = 9;
const PAN_STEPS = 120;

/** Runs in the page: times from a user's action to the frame after the element's answer. */
function instrument() {
  const element = document.querySelector("block-palindromes");
  const log = { ready: [], centerchange: [], tasks: [], frames: [] };
  let action = 0;
  for (const type of ["paste", "pointerup"]) {
    addEventListener(
      type,
      (event) => {
        action = event.timeStamp;
      },
      true,
    );
  }
  for (const type of ["ready", "centerchange"]) {
    element.addEventListener(type, () =>
      requestAnimationFrame(() => setTimeout(() => log[type].push(performance.now() - action))),
    );
  }
  new PerformanceObserver((list) =>
    log.tasks.push(...list.getEntries().map((task) => task.duration)),
  ).observe({ type: "longtask" });
  const frame = (now) => {
    log.frames.push(now);
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
  globalThis.log = log;
}

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * @param {import("playwright-core").Browser} browser @param {string} url @param {string} source
 * @returns {Promise<Record<string, number>>}
 */
export async function measurePage(browser, url, source) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 1000 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const page = await context.newPage();
  await page.goto(url);
  await page.locator("[part=arc]").first().waitFor();
  await page.evaluate((text) => navigator.clipboard.writeText(text), source);
  await page.locator("textarea").press("ControlOrMeta+a");
  await sleep(300);
  await page.evaluate(instrument);

  await page.keyboard.press("ControlOrMeta+v");
  await page.waitForFunction(() => log.ready.length > 0);

  // The middle of the text has the most palindromes at a center. The survey is still running.
  const strip = await page.locator("[part=overview]").boundingBox();
  const figure = await page.locator(".surface").boundingBox();
  const marks = await page.locator("[data-center]").first().boundingBox();
  const x = figure.x + figure.width / 2 + 38;
  for (let click = 0; click < CLICKS; click++) {
    await page.mouse.click(x, strip.y + strip.height / 2);
    const heard = await page.evaluate(() => log.centerchange.length);
    await page.mouse.click(x + (click - 4) * 20, marks.y + marks.height / 2);
    await page.waitForFunction((count) => log.centerchange.length > count, heard);
  }
  const clicks = (await page.evaluate(() => log.centerchange)).slice(-CLICKS);

  await page.keyboard.press("Escape");
  await page.mouse.move(x + 300, figure.y + 20);
  await page.mouse.down();
  await page.evaluate(() => log.frames.splice(0));
  await page.mouse.move(x - 300, figure.y + 20, { steps: PAN_STEPS });
  const frames = await page.evaluate(() => log.frames);
  await page.mouse.up();

  await page.locator("textarea").pressSequentially("typing", { delay: 60 });
  await page.waitForFunction(() => log.ready.length > 1);
  const { ready, tasks } = await page.evaluate(() => log);
  await context.close();
  return {
    paste: ready[0],
    click: median(clicks),
    slowestClick: Math.max(...clicks),
    fps: ((frames.length - 1) * 1000) / (frames.at(-1) - frames[0]),
    longTasks: tasks.length,
    longestTask: Math.max(0, ...tasks),
  };
}
