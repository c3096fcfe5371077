// The box that text is typed into. A browser takes seconds to lay out a megabyte in one, so a long
// text is shown a page at a time. Selecting all of the page stands for selecting all of the text.

import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { clamp, percent } from "../figure/numbers.js";
import { button } from "./parts.js";

/** In UTF-16 code units: the longest text that is shown whole, and a page of a longer one. */
const WHOLE = 20_000;
const PAGE = 1000;
/** In pixels, for a text of several lines. */
const LINE_HEIGHT = 20;

export interface TextBoxHost {
  readonly text: string;
  /** `sweeping` is for a change that the browser's own undo cannot take back. */
  edit(text: string, sweeping: boolean): void;
  redraw(): void;
}

export class TextBox {
  readonly #host: TextBoxHost;
  #area?: HTMLTextAreaElement;
  /** The text that the box shows all or part of. */
  #text?: string;
  #from = 0;
  #to = 0;
  #composing = false;
  #sweeping = false;

  constructor(host: TextBoxHost) {
    this.#host = host;
  }

  get #paged(): boolean {
    return this.#to - this.#from < (this.#text?.length ?? 0);
  }

  get #allSelected(): boolean {
    const area = this.#area;
    return (
      this.#paged &&
      area !== undefined &&
      area.value !== "" &&
      area.selectionEnd - area.selectionStart === area.value.length
    );
  }

  #show(text: string, near: number): void {
    // A page never starts or ends inside a surrogate pair or a CR LF.
    const boundary = (at: number): number =>
      at +
      Number(
        /^(\r\n|[\ud800-\udbff][\udc00-\udfff])/.test(text.slice(Math.max(0, at - 1), at + 1)) && at > 0,
      );
    this.#text = text;
    this.#from = text.length > WHOLE ? boundary(clamp(near, 0, text.length - PAGE)) : 0;
    this.#to = text.length > WHOLE ? boundary(Math.min(text.length, this.#from + PAGE + 1)) : text.length;
    const area = this.#area;
    if (!area) return;
    area.value = text.slice(this.#from, this.#to);
    // Many books open with blank lines, which would make the box look empty.
    const blankLines = /^\s*/.exec(area.value)?.[0].split("\n").length ?? 1;
    requestAnimationFrame(() => area.scrollTo(0, (blankLines - 1) * LINE_HEIGHT));
  }

  #commit(page: string): void {
    const old = this.#text ?? "";
    const text = old.slice(0, this.#from) + page + old.slice(this.#to);
    [this.#text, this.#to] = [text, this.#from + page.length];
    const overflows = page.length > WHOLE;
    if (overflows) this.#show(text, this.#from);
    this.#host.edit(text, this.#sweeping || overflows);
    this.#sweeping = false;
  }

  /** Makes the coming edit replace the whole text, if all of the page is selected. */
  #widen(): void {
    if (this.#allSelected) [this.#from, this.#to, this.#sweeping] = [0, this.#text?.length ?? 0, true];
  }

  /** Takes in a long insertion before the browser lays it out. */
  #insert(event: Event, inserted: string): void {
    const area = this.#area;
    if (!area || inserted.length <= WHOLE) return;
    event.preventDefault();
    const commit = (): void => {
      this.#widen();
      this.#commit(area.value.slice(0, area.selectionStart) + inserted + area.value.slice(area.selectionEnd));
    };
    // Reading a megabyte from the clipboard is enough work for one task.
    if (event.type === "paste") setTimeout(commit);
    else commit();
  }

  #copy(event: ClipboardEvent): void {
    if (!this.#allSelected) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", this.#text ?? "");
    if (event.type === "cut") this.#host.edit("", true);
  }

  readonly #attach = (area?: Element): void => {
    this.#area = area as HTMLTextAreaElement | undefined;
    if (area) this.#show(this.#host.text, 0);
  };

  render(): TemplateResult {
    const { text } = this.#host;
    if (text !== this.#text && !this.#composing) this.#show(text, 0);
    const typed = (): void => {
      if (!this.#composing && this.#area) this.#commit(this.#area.value);
    };
    const composing = (now: boolean) => (): void => {
      this.#composing = now;
      typed();
    };
    const beforeInput = (event: InputEvent): void => {
      this.#insert(event, event.data ?? "");
      if (!event.defaultPrevented && !event.inputType.startsWith("history")) this.#widen();
    };
    const rows = text.length > 240 ? 3 : clamp(text.split("\n").length + Math.floor(text.length / 100), 1, 3);
    return html`
      <textarea part="input" aria-label="Text" placeholder="Type, paste or drop a text" dir="auto"
        spellcheck="false" autocapitalize="off" autocomplete="off" rows=${rows} ${ref(this.#attach)}
        @input=${typed} @beforeinput=${beforeInput}
        @compositionstart=${composing(true)} @compositionend=${composing(false)}
        @paste=${(event: ClipboardEvent) => this.#insert(event, event.clipboardData?.getData("text/plain") ?? "")}
        @copy=${(event: ClipboardEvent) => this.#copy(event)} @cut=${(event: ClipboardEvent) => this.#copy(event)}></textarea>
      ${this.#paged ? this.#pager(text) : nothing}`;
  }

  #pager(text: string): TemplateResult {
    const turn = (near: number): void => {
      this.#show(text, near);
      this.#host.redraw();
    };
    return html`
      <div class="bar note">
        <span>The box shows one page, at ${percent(this.#from / text.length)} of the text. All of it is analysed.</span>
        ${button("‹", () => turn(this.#from - PAGE), { label: "Previous page of the text", off: this.#from === 0 })}
        <input type="range" aria-label="Page of the text" max=${text.length - PAGE} .value=${String(this.#from)}
          @input=${(event: Event) => turn((event.target as HTMLInputElement).valueAsNumber)}>
        ${button("›", () => turn(this.#to), { label: "Next page of the text", off: this.#to === text.length })}
        ${button("Clear", () => this.#host.edit("", true))}
      </div>`;
  }
}
