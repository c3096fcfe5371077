// All the block palindromes of the whole text, one at a time, under the arcs of the largest.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { OpenText } from "../../engine/engine.js";
import { Camera } from "../../explore/camera.js";
import { tallestArcs } from "../../explore/host.js";
import { type Found, found } from "../../figure/found.js";
import { counted, grouped } from "../../figure/numbers.js";
import { drawPicture } from "../../figure/picture.js";
import type { Scene } from "../../figure/scene.js";
import { frameOf } from "../../figure/track.js";
import { drawing } from "../draw.js";
import { press } from "../keys.js";
import type { Mode, ModeHost } from "../mode.js";
import { blockList, button } from "../parts.js";
import { backButton } from "./stage.js";

const PAGE = 8;
/** A longer number is given by its first digits, and in full on request. */
const DIGITS_SHOWN = 24;

const roughly = (number: bigint, digits = `${number}`): string =>
  digits.length > DIGITS_SHOWN
    ? `about ${digits[0]}.${digits.slice(1, 3)} × 10^${digits.length - 1}`
    : grouped(number);

interface Page {
  count: bigint;
  largest: Found;
  /** The numbers, from 0, of the first one on the page and of the one on show. */
  first: bigint;
  number: bigint;
  mergers: Found[];
}

export class CountMode implements Mode {
  ready: Promise<unknown> = Promise.resolve();
  readonly #text: OpenText;
  readonly #host: ModeHost;
  #page?: Page;
  #refusal?: string;
  #wanted = -1n;
  /** The `step` setting as it was last seen. It holds the number from 1, while that fits. */
  #step?: number;

  constructor(text: OpenText, host: ModeHost) {
    this.#text = text;
    this.#host = host;
    this.sync();
  }

  sync(): void {
    const { step } = this.#host.settings;
    if (this.#wanted >= 0n && step === this.#step) return;
    this.#step = step;
    this.#load(BigInt(Math.min(Math.max(step ?? 1, 1), Number.MAX_SAFE_INTEGER) - 1));
  }

  stop(): void {}

  #load(wanted: bigint): void {
    const text = this.#text;
    const load = async (): Promise<void> => {
      const {
        count,
        page: [largest],
      } = await text.ask("mergers", 0n, 1);
      const number = wanted < count ? wanted : count - 1n;
      const first = number - (number % BigInt(PAGE));
      const { page } = await text.ask("mergers", first, PAGE);
      if (wanted !== this.#wanted) return;
      this.#wanted = number;
      this.#page = {
        count,
        largest: found(largest),
        first,
        number,
        mergers: page.map((cuts) => found(cuts)),
      };
    };
    this.#wanted = wanted;
    const refused = (error: Error): void => {
      this.#refusal = error.message;
    };
    this.ready = load()
      .catch(refused)
      .then(() => this.#host.redraw());
  }

  #goTo(number: bigint): void {
    if (number < 0n) return;
    this.#load(number);
    this.#step = number < 2n ** 31n ? Number(number) + 1 : undefined;
    this.#host.change({ step: this.#step });
  }

  #describe({ count, largest, first, number, mergers }: Page): string {
    const { size } = mergers[Number(number - first)];
    if (count === 1n)
      return "This text has no border, so its only block palindrome is the whole text as one block.";
    const what =
      number === 0n
        ? "the largest. Every other one merges some of its neighbouring blocks, in mirrored places"
        : size === 1
          ? "the whole text as one block, which every text has"
          : `made by merging blocks of the largest, which has ${grouped(largest.size)}. The cuts that it leaves out are dashed`;
    return `Number ${roughly(number + 1n)} has ${counted(size, "block")}: it is ${what}.`;
  }

  get announcement(): string {
    return this.#page ? this.#describe(this.#page) : "";
  }

  scene(): Scene | undefined {
    if (!this.#page) return undefined;
    const { largest, mergers, number, first } = this.#page;
    const { width, settings } = this.#host;
    return drawPicture({
      track: new Camera(this.#text.sheet, frameOf(width, 10)).track(undefined, largest),
      width,
      origin: settings.origin,
      title: this.announcement,
      tallest: tallestArcs(this.#host),
      palindrome: mergers[Number(number - first)],
      mergerOf: largest,
    });
  }

  render(): unknown {
    const [host, page, scene] = [this.#host, this.#page, this.scene()];
    if (!page || !scene)
      return html`<div class="card empty"><p>${this.#refusal ?? "Counting…"}</p><div class="bar centered">${backButton(host)}</div></div>`;
    const { count, number } = page;
    const by = (step: bigint) => () => this.#wanted + step < count && this.#goTo(this.#wanted + step);
    const keys = {
      ArrowLeft: by(-1n),
      ArrowRight: by(1n),
      Home: () => this.#goTo(0n),
      End: () => this.#goTo(count - 1n),
    };
    const typed = ({ target }: Event): void => {
      const field = target as HTMLInputElement;
      if (field.reportValidity()) this.#goTo(BigInt(field.value) - 1n);
    };
    return html`
      <div class="columns two">
        <div class="card" part="figure">
          <div class="bar">
            <p class="spacer"><b>${roughly(count)} block palindrome${count === 1n ? "" : "s"}</b> <span class="note">of the whole text, ${roughly(count - 1n)} of them with two or more blocks</span></p>
            ${backButton(host)}
          </div>
          ${host.gauge}
          <div class="surface" role="application" tabindex="0" aria-roledescription="figure" aria-label="A block palindrome of the whole text"
            aria-description="Left and right arrows go through them." @keydown=${(event: KeyboardEvent) => press(event, keys)}>${drawing(scene)}</div>
          <p class="sentence told" part="sentence">${this.#describe(page)}</p>
          <div class="bar tools">
            ${button("Previous", by(-1n), { off: number === 0n })}${button("Next", by(1n), { off: number === count - 1n })}
            <label>Number<input type="text" class="position" inputmode="numeric" required pattern="0*[1-9][0-9]*" .value=${live(`${number + 1n}`)} @change=${typed}></label>
          </div>
        </div>
        ${this.#list(page)}
      </div>`;
  }

  #list({ count, first, number, mergers }: Page): TemplateResult {
    const row = (merger: Found, i: number): TemplateResult => html`
      <li>
        <button type="button" class="item find" aria-current=${first + BigInt(i) === number} @click=${() => this.#goTo(first + BigInt(i))}>
          ${blockList(this.#text.sheet, merger, 7)}<b>${grouped(merger.size)}<span class="unseen"> blocks</span></b>
        </button>
      </li>`;
    return html`
      <div class="card panel" part="panel">
        <p class="title">${count > PAGE ? `From number ${roughly(first + 1n)}` : "All of them"}</p>
        <ol class="finds">${mergers.map(row)}</ol>
        ${`${count}`.length > DIGITS_SHOWN ? html`<details class="note totals"><summary>The exact count</summary>${grouped(count)}</details>` : nothing}
      </div>`;
  }
}
