// Going to a position, and finding a phrase.

import { html, type TemplateResult } from "lit";
import type { Explorer } from "../../explore/explorer.js";
import { firstWhere, grouped, type Span } from "../../figure/numbers.js";

export class Search {
  readonly #explorer: Explorer;
  #found?: { phrase: string; cuts: Uint32Array };
  #answer = "";

  constructor(explorer: Explorer) {
    this.#explorer = explorer;
  }

  #show(slice: Span): void {
    const explorer = this.#explorer;
    explorer.host.change({ center: undefined, slice: undefined });
    explorer.highlight = slice;
    explorer.lookAt(slice, true);
  }

  #goTo(typed: string): void {
    const { sheet, words, host } = this.#explorer;
    const cut = Math.floor(Number(typed.replace(/[,\s]/g, "") || Number.NaN)) - host.settings.origin;
    const inside = cut >= 0 && cut < sheet.length;
    this.#answer = inside
      ? ""
      : `Positions run from ${words.position(0)} to ${words.position(sheet.length - 1)}.`;
    if (inside) this.#show([cut, cut + 1]);
    host.redraw();
  }

  /** Shows the next match after the one on show, or after the start of the view, going round. */
  async #find(phrase: string, backwards: boolean): Promise<void> {
    const explorer = this.#explorer;
    const again = this.#found?.phrase === phrase && explorer.highlight;
    if (this.#found?.phrase !== phrase)
      this.#found = { phrase, cuts: await explorer.text.ask("find", phrase) };
    const { cuts } = this.#found;
    const count = cuts.length / 2;
    const from = again ? again[0] + (backwards ? 0 : 1) : explorer.track.span[0];
    const index = (firstWhere(0, count, (i) => cuts[2 * i] >= from) + (backwards ? count - 1 : 0)) % count;
    this.#answer = count > 0 ? `${grouped(index + 1)} of ${grouped(count)}` : "Not found.";
    if (count > 0) this.#show([cuts[2 * index], cuts[2 * index + 1]]);
    explorer.host.redraw();
  }

  render(): TemplateResult {
    const entered = (act: (value: string, shift: boolean) => void) => (event: KeyboardEvent) => {
      if (event.key === "Enter" && !event.isComposing)
        act((event.target as HTMLInputElement).value, event.shiftKey);
    };
    const find = (phrase: string, backwards: boolean): void => {
      this.#find(phrase, backwards).catch((error) => this.#explorer.host.fail(error));
    };
    return html`
      <input type="text" class="position" aria-label="Go to position" placeholder="Go to position" inputmode="decimal" enterkeyhint="go"
        @keydown=${entered((typed) => this.#goTo(typed))}>
      <input type="search" aria-label="Find a phrase" placeholder="Find a phrase" title="Enter for the next match, Shift+Enter for the previous" dir="auto"
        @keydown=${entered(find)}>
      <span class="note" role="status">${this.#answer}</span>`;
  }
}
