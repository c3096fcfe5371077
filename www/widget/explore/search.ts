// Going to a position, and finding a phrase.

import { html, type TemplateResult } from "lit";
import type { Explorer } from "../../explore/explorer.js";
import { firstWhere, grouped, type Span } from "../../figure/numbers.js";

export class Search {
  readonly #explorer: Explorer;
  #found?: { phrase: string; length: number; starts: Uint32Array };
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
      this.#found = { phrase, ...(await explorer.text.ask("find", phrase)) };
    const { starts, length } = this.#found;
    const from = again ? again[0] + (backwards ? 0 : 1) : explorer.track.span[0];
    const index =
      (firstWhere(0, starts.length, (i) => starts[i] >= from) + (backwards ? starts.length - 1 : 0)) %
      starts.length;
    this.#answer = starts.length > 0 ? `${grouped(index + 1)} of ${grouped(starts.length)}` : "Not found.";
    if (starts.length > 0) this.#show([starts[index], starts[index] + length]);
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
