// A state as markup for someone else's page.

import { escapeMarkup } from "../figure/svg.js";
import { toFragment } from "./link.js";
import type { State } from "./state.js";

export const SCRIPT_NAME = "block-palindromes.js";
/** An iframe cannot fit itself to its content. Each card beyond the figure needs some more height. */
const FRAME_HEIGHT = 620;
const CARD_HEIGHT = 170;

/** On one line, because Markdown ends a block of HTML at a blank one. */
const quoted = (value: string): string => `"${escapeMarkup(value).replace(/\n/g, "&#10;")}"`;

function tag({ text, attributes }: State, extras: string[]): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === "" ? name : `${name}=${quoted(value)}`,
  );
  const markup = (...all: string[]): string =>
    `<block-palindromes ${[...all, ...written, ...extras.map((extra) => extra.replace(/=(.*)/, '="$1"'))].join(" ")}></block-palindromes>`;
  if (!/[\0\p{Surrogate}]/u.test(text)) return markup(`text=${quoted(text)}`);
  // HTML has no way to write these two.
  const literal = JSON.stringify(text).replace(/</g, "\\u003c");
  return `${markup()}<script>document.currentScript.previousElementSibling.text=${literal}</script>`;
}

export const tagSnippet = (state: State, extras: string[]): string =>
  `<script src="${SCRIPT_NAME}"></script>\n${tag(state, extras)}`;

let script: Promise<string> | undefined;

/** The text of the element's script. */
export function scriptText(): Promise<string> {
  script ??= new Promise((resolve, reject) => {
    const carrier = Object.assign(document.createElement("script"), {
      src: "script-text.js",
      scriptText: "",
    });
    carrier.onload = () => resolve(carrier.scriptText);
    carrier.onerror = () => {
      script = undefined;
      reject(
        new Error("The script could not be loaded from this site. Check the connection, and try again."),
      );
    };
    document.head.append(carrier);
  });
  return script;
}

/** A page that needs nothing else. The script is ASCII, and as a data URL nothing in it can end its tag. */
export async function standalone(state: State, extras: string[]): Promise<string> {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${extras.includes("theme=light") ? "light" : "light dark"}">
<title>Block palindromes</title>
<main>
${tag(state, extras)}
</main>
<script src="data:text/javascript;base64,${btoa(await scriptText())}"></script>
</html>
`;
}

/** Whether the page is at an address that only this computer can open. */
export const isLocal = (): boolean =>
  !location.protocol.startsWith("http") ||
  /^(localhost|.*\.localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

/** Points at this very site if others can reach it and the text fits a link; else carries everything. */
export async function frameSnippet(
  state: State,
  extras: string[],
): Promise<{ markup: string; hosted: boolean }> {
  const fragment = isLocal() ? undefined : await toFragment(state);
  const source = fragment
    ? `src=${quoted(new URL(`embed.html?${extras.join("&")}${fragment}`, location.href).href)}`
    : `srcdoc=${quoted(await standalone(state, extras))}`;
  return {
    markup: `<iframe title="Block palindromes" width="100%" height="${FRAME_HEIGHT + CARD_HEIGHT * extras.filter((extra) => extra !== "theme=light").length}" frameborder="0" ${source}></iframe>`,
    hosted: Boolean(fragment),
  };
}
