// All the palindromes of a center, as a list that draws only its rows in view.

import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ref } from "lit/directives/ref.js";
import type { Explorer } from "../../explore/explorer.js";
import type { Focus } from "../../explore/focus.js";
import { type FoundList, sliceOf } from "../../figure/found.js";
import { clamp, grouped } from "../../figure/numbers.js";
import { press } from "../keys.js";
import { blockList } from "../parts.js";

const ROW = 30;
const ROWS = 6;
/** Browsers cut off taller elements, so a longer list scrolls by more than a row for a row's height. */
const TALLEST = 6_000_000;

export class CenterList {
  readonly #explorer: Explorer;
  #box?: Element;
  #first = 0;
  #followed?: { list: FoundList; index: number };

  constructor(explorer: Explorer) {
    this.#explorer = explorer;
  }

  readonly #attach = (box?: Element): void => {
    this.#box = box;
    [this.#first, this.#followed] = [0, undefined];
  };

  render({ list, index }: Focus): TemplateResult {
    const explorer = this.#explorer;
    const rows = Math.min(ROWS, list.length);
    const lastFirst = list.length - rows;
    const pitch = Math.min(ROW, TALLEST / list.length);

    if (this.#followed?.list !== list || this.#followed.index !== index) {
      const before = this.#first;
      const from = this.#followed?.list === list ? this.#first : 0;
      this.#first = clamp(clamp(from, index - rows + 1, index), 0, lastFirst);
      this.#followed = { list, index };
      const top = this.#first * pitch;
      if (this.#first !== before) requestAnimationFrame(() => this.#box?.scrollTo(0, top));
    }
    const scrolled = (): void => {
      this.#first = clamp(Math.round((this.#box?.scrollTop ?? 0) / pitch), 0, lastFirst);
      explorer.host.redraw();
    };
    const by = (step: number) => () => explorer.choose(index + step);
    const keys = {
      ArrowUp: by(-1),
      ArrowDown: by(1),
      PageUp: by(-ROWS),
      PageDown: by(ROWS),
      Home: by(-Infinity),
      End: by(Infinity),
    };

    const first = this.#first;
    const options = (): TemplateResult[] =>
      list.slice(first, first + rows).map(
        (palindrome, i) => html`
          <div class="find" role="option" id="row-${first + i}" aria-selected=${first + i === index}
            aria-posinset=${first + i + 1} aria-setsize=${list.length} @click=${() => explorer.choose(first + i)}>
            ${blockList(explorer.sheet, palindrome, 9)}<span class="note">${explorer.words.span(sliceOf(palindrome))}</span><b>${grouped(palindrome.size)}</b>
          </div>`,
      );
    return html`
      <div class="center-list" role="listbox" tabindex="0" aria-label="Palindromes at this center" ${ref(this.#attach)}
        @scroll=${scrolled} @keydown=${(event: KeyboardEvent) => press(event, keys)}>
        <div .style=${`height:${lastFirst * pitch + rows * ROW}px`}><div class="rows">${guard([list, first, index, explorer.words.origin], options)}</div></div>
      </div>`;
  }
}
