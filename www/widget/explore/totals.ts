// How many maximal block palindromes the whole text has, and of what sizes.

import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { OpenText } from "../../engine/engine.js";
import { type Host, PROGRESS_MS } from "../../explore/host.js";
import { grouped, percent } from "../../figure/numbers.js";
import { button } from "../parts.js";

/** Counting is quadratic, so a longer text waits to be asked. */
const COUNTED_AT_ONCE = 3000;
/** Sizes up to this have a row each; larger ones share a row for each doubling. */
const SINGLE_ROWS = 8;

interface Row {
  from: number;
  to: number;
  count: number;
}

export class Totals {
  readonly #text: OpenText;
  readonly #host: Host;
  #counted = 0;
  #running = false;
  #wanted = false;
  /** Pairs of a size and its count. */
  #histogram?: Float64Array;

  constructor(text: OpenText, host: Host) {
    this.#text = text;
    this.#host = host;
  }

  /** Starts counting, if the text is short. */
  offer(): void {
    if (this.#text.sheet.length <= COUNTED_AT_ONCE && !this.#histogram && !this.#running) this.#start();
  }

  stop(): void {
    this.#wanted = false;
    this.#host.redraw();
  }

  #start(): void {
    this.#wanted = true;
    this.#host.redraw();
    if (!this.#running) this.#count().catch((error) => this.#host.fail(error));
  }

  async #count(): Promise<void> {
    this.#running = true;
    for (let drawn = performance.now(); this.#wanted && !this.#histogram; ) {
      ({ counted: this.#counted, histogram: this.#histogram } = await this.#text.ask("totals"));
      if (!this.#histogram && performance.now() - drawn < PROGRESS_MS) continue;
      drawn = performance.now();
      this.#host.redraw();
    }
    this.#running = false;
  }

  render(): unknown {
    const histogram = this.#histogram;
    if (histogram) return guard([histogram], () => summary(histogram));
    const share = this.#counted / (2 * this.#text.sheet.length - 1);
    if (this.#text.sheet.length <= COUNTED_AT_ONCE) return html`<p class="note">Counting…</p>`;
    const status = this.#wanted
      ? `Counting: ${percent(share)} of the centers.`
      : share > 0
        ? `Stopped at ${percent(share)} of the centers.`
        : "";
    const [face, act] = this.#wanted
      ? ["Cancel", () => this.stop()]
      : [share > 0 ? "Count on" : "Count all maximal ones", () => this.#start()];
    return html`<div class="bar note">${status}${button(face, act, { kind: "link" })}</div>`;
  }
}

function summary(histogram: Float64Array): TemplateResult {
  const rows: Row[] = [];
  let [all, singles, blocks] = [0, 0, 0];
  for (let i = 0; i < histogram.length; i += 2) {
    const [size, count] = [histogram[i], histogram[i + 1]];
    [all, singles, blocks] = [all + count, singles + (size === 1 ? count : 0), blocks + size * count];
    const last = rows.at(-1);
    if (last && size > SINGLE_ROWS && Math.ceil(Math.log2(size)) === Math.ceil(Math.log2(last.from))) {
      [last.to, last.count] = [size, last.count + count];
    } else {
      rows.push({ from: size, to: size, count });
    }
  }
  const most = Math.log1p(Math.max(...rows.map((row) => row.count)));
  const row = ({ from, to, count }: Row): TemplateResult => html`
    <tr>
      <th scope="row">${grouped(from)}${to > from ? `–${grouped(to)}` : ""}</th>
      <td><div class="share" .style=${`width:${(100 * Math.log1p(count)) / most}%`}></div></td>
      <td>${grouped(count)}</td>
    </tr>`;
  return html`
    <details class="note totals">
      <summary>Maximal ones: ${grouped(all - singles)} with two or more blocks, ${grouped(all)} in all</summary>
      <table>
        <caption>They have ${grouped(blocks)} blocks. By size, on a log scale:</caption>
        ${rows.map(row)}
      </table>
    </details>`;
}
