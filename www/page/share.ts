// Copy link, and Embed.

import { html, type TemplateResult } from "lit";
import { action, codeBox, copy, download, showDialog } from "./dialog.js";
import { bareAddress } from "./history.js";
import { toFragment } from "./link.js";
import { frameSnippet, isLocal, SCRIPT_NAME, scriptText, standalone, tagSnippet } from "./snippets.js";
import type { State } from "./state.js";

/** A longer snippet is copied without being shown. */
const LONGEST_SHOWN = 10_000;

const fileButton = (state: State): TemplateResult =>
  action("Download the HTML file", async () =>
    download("block-palindromes.html", await standalone(state, ["editable", "controls"]), "text/html"),
  );

export async function copyLink(state: State): Promise<string | undefined> {
  const fragment = await toFragment(state);
  if (fragment)
    return (await copy(bareAddress() + fragment)) && (isLocal() ? "Copied, for this computer" : "Copied");
  showDialog(
    "This text is too long for a link",
    html`<p>Send one HTML file instead. It holds the text, the options and the selection, and opens offline.</p><div class="row">${fileButton(state)}</div>`,
  );
  return undefined;
}

/** What a snippet can add, as the attribute and its label. */
const EXTRAS = [
  ["theme=light", "Always light"],
  ["editable", "With a text box"],
  ["controls", "With the best finds"],
];

export async function showEmbed(state: State, extras = ["theme=light"]): Promise<void> {
  const [tag, frame] = [tagSnippet(state, extras), await frameSnippet(state, extras)];
  const choice = ([extra, label]: string[]): TemplateResult => {
    const others = extras.filter((other) => other !== extra);
    const chosen = others.length < extras.length;
    return html`<label><input type="checkbox" .checked=${chosen} @change=${() => showEmbed(state, chosen ? others : [...others, extra])}> ${label}</label>`;
  };
  const shown = (name: string, code: string): unknown =>
    code.length <= LONGEST_SHOWN ? codeBox(name, code) : "";
  const frameNote = frame.hosted
    ? "It shows the figure from this site."
    : `It carries the whole figure (${Math.round(frame.markup.length / 1000)} KB), so it needs no site. If your system refuses that, upload the HTML file and make that the iframe’s src.`;
  showDialog(
    "Embed this figure",
    html`
      <div class="row choices">${EXTRAS.map(choice)}</div>
      <h3>In your own page</h3>
      <p>Put the script beside your page, and paste the tag into it.${tag.length > LONGEST_SHOWN ? " The tag holds the whole text, so it is not shown here." : ""}</p>
      ${shown("The tag", tag)}
      <div class="row">
        ${action("Copy the tag", () => copy(tag))}
        ${action("Download the script", async () => download(SCRIPT_NAME, await scriptText(), "text/javascript"))}
      </div>
      <h3>In a course system that strips scripts</h3>
      <p>Paste an iframe. ${frameNote}</p>
      ${shown("The iframe", frame.markup)}
      <div class="row">${action("Copy the iframe", () => copy(frame.markup))}</div>
      <h3>As one file</h3>
      <p>A page with this text and all the controls. It works offline.</p>
      <div class="row">${fileButton(state)}</div>`,
  );
}
