// The panel beside the figure: what is on show, the center's list, the best finds and the totals.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { limits, sentence } from "../../explore/captions.js";
import type { Explorer } from "../../explore/explorer.js";
import { SHORT_TEXT } from "../../explore/host.js";
import { type Found, sliceOf } from "../../figure/found.js";
import { grouped } from "../../figure/numbers.js";
import type { ModeHost } from "../mode.js";
import { blockList, button, phrase } from "../parts.js";
import { NO_SELECTION } from "../settings.js";
import { stepBest } from "./keyboard.js";
import { Totals } from "./totals.js";

/** How many best finds are listed at a time. */
const PAGE = 8;

export class Panel {
  readonly totals: Totals;
  readonly #explorer: Explorer;
  readonly #host: ModeHost;

  constructor(explorer: Explorer, host: ModeHost) {
    this.#explorer = explorer;
    this.#host = host;
    this.totals = new Totals(explorer.text, host);
  }

  render(): TemplateResult {
    const explorer = this.#explorer;
    const { focus, sheet } = explorer;
    return html`
      <div class="card panel" part="panel">
        <div class="this-one">
          ${focus ? html`<p class="title">This one</p>` : nothing}
          <p class="sentence" part="sentence">${phrase(sentence(explorer))}</p>
        </div>
        ${this.#best()}
        ${this.totals.render()}
        <div class="links tools">
          ${button("Largest of the whole text", () => explorer.selectSlice([0, sheet.length]), { kind: "link" })}
          ${button("All block palindromes of the whole text", () => this.#host.change({ mode: "count", step: undefined }), { kind: "link" })}
          ${button("Map of all substrings", () => this.#host.change({ mode: "map" }), { kind: "link" })}
        </div>
      </div>`;
  }

  /** In a book, indentation and rows of stars beat any phrase. */
  #spacingHint(best: Found): unknown {
    const { sheet } = this.#explorer;
    const { editable, lettersOnly } = this.#host.settings;
    const shown = sheet.excerpt(...sliceOf(best), 20);
    const letters = shown.replace(/[^\p{L}\p{N}]/gu, "").length;
    if (
      !editable ||
      lettersOnly ||
      sheet.reading.format !== "text" ||
      sheet.length <= SHORT_TEXT ||
      letters * 4 > shown.length
    )
      return nothing;
    const skip = (): void => this.#host.change({ ...NO_SELECTION, lettersOnly: true });
    return html`<p class="note">The best is mostly spacing or signs. ${button("Skip those", skip, { kind: "link" })}</p>`;
  }

  #best(): unknown {
    const explorer = this.#explorer;
    const { surveyor, focus, sheet, words } = explorer;
    const { best } = surveyor;
    if (best.length === 0) return nothing;
    const shown = focus?.palindrome && sliceOf(focus.palindrome);
    const index = best.indexOf(shown);
    const first = Math.max(0, index - (index % PAGE));
    const rows = (): TemplateResult[] =>
      best.slice(first, first + PAGE).map(
        (palindrome, i) => html`
          <li>
            <button type="button" class="item find" aria-current=${first + i === index} title="Center ${words.center(palindrome.center)}"
              @click=${() => explorer.selectSlice(sliceOf(palindrome))}>
              ${blockList(sheet, palindrome)}<b>${grouped(palindrome.size)}<span class="unseen"> blocks</span></b>
            </button>
          </li>`,
      );
    const { minSize, maxCenter } = explorer.surveyFilter;
    return html`
      <div class="bar steps">
        <p class="title spacer">${surveyor.complete ? "Best in this text" : "Best so far"}</p>
        ${button("‹", () => stepBest(explorer, -1), { label: "Previous best find" })}
        ${button("›", () => stepBest(explorer, 1), { label: "Next best find" })}
      </div>
      <ol class="finds" part="best" start=${first + 1}>${guard([best, index, words.origin], rows)}</ol>
      ${this.#spacingHint(best.at(0))}
      ${minSize > 2 || maxCenter < Infinity ? html`<p class="note">Among those with ${minSize > 2 ? "" : "a "}${limits(explorer)}.</p>` : nothing}`;
  }
}
