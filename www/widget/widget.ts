// Ties the element's settings, its text, its editor and its mode together.

import { html, type LitElement, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { Closed, type OpenText } from "../engine/engine.js";
import { surveyFilter } from "../explore/host.js";
import { Editor, type EditorHost } from "./editor.js";
import type { ErrorDetail } from "./events.js";
import type { Internals } from "./internals.js";
import type { Mode } from "./mode.js";
import { MODE_CLASSES } from "./modes.js";
import { notices } from "./notices.js";
import { DEFAULTS, type ModeName, readSettings, type Settings } from "./settings.js";
import { type Content, Source } from "./source.js";
import { exerciseButtons } from "./teach/stage.js";

/** The width that a hidden element draws at, until it is shown and can be measured. */
const HIDDEN_WIDTH = 640;
const NARROWEST = 200;

export class Widget implements EditorHost {
  readonly source: Source = new Source({ opened: () => this.redraw(), fail: (error) => this.fail(error) });
  settings: Settings = DEFAULTS;
  width = HIDDEN_WIDTH;
  /** Whether the coming update is the user's doing, and whether the text ever was. */
  changedByUser = false;
  edited = false;

  readonly #element: LitElement;
  readonly #editor = new Editor(this, this.source);
  readonly #resizes = new ResizeObserver(() => this.#measure());
  #gauge?: Element;
  #running?: { text: OpenText; name: ModeName; mode?: Mode };
  #problem?: string;
  #badSetting?: string;

  constructor(element: LitElement) {
    this.#element = element;
  }

  get roomy(): boolean {
    return this.settings.controls;
  }

  get internals(): Internals {
    const text = this.source.opened;
    const filter = {
      ...surveyFilter(this.settings, text?.sheet.length ?? 0),
      minSize: this.settings.minSize,
    };
    return { text, filter, scene: this.#running?.mode?.scene() };
  }

  change(patch: Partial<Settings>): void {
    Object.assign(this.#element, patch);
    this.settings = readSettings(this.#element).settings;
    this.changedByUser = true;
    this.redraw();
  }

  setContent(content: Content): void {
    this.source.set(content);
    this.edited = true;
    this.#problem = undefined;
    this.change({});
  }

  replaceText(text: string, settings?: Partial<Settings>): void {
    this.#editor.replace({ text, settings });
  }

  redraw(): void {
    this.#element.requestUpdate();
  }

  /** An error event does not bubble, or the page's own handler for script errors would get it. */
  emit(type: string, detail?: unknown): void {
    const bubbles = type !== "error";
    this.#element.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles }));
  }

  fail(error: unknown): void {
    if (error instanceof Closed) return;
    this.#problem = error instanceof Error ? error.message : String(error);
    this.redraw();
    this.#report(this.#problem);
  }

  #report(message: string): void {
    void this.#element.updateComplete.then(() => this.emit("error", { message } satisfies ErrorDetail));
  }

  /** Catches up with the element, of which these properties have changed. */
  sync(changed: PropertyKey[]): void {
    const { settings, problem } = readSettings(this.#element);
    this.settings = settings;
    if (problem && problem.message !== this.#badSetting) this.#report(problem.message);
    this.#badSetting = problem?.message;

    const { unit, format, matchCase, lettersOnly, ignoreAccents, encoding, record } = settings;
    this.source.sync({ unit, format, matchCase, lettersOnly, ignoreAccents, encoding, record });
    if (this.source.busy || (this.source.opened && changed.some((name) => name !== "view")))
      this.#problem = undefined;
    // The old picture stays, as it is, until the new text has been read.
    if (this.source.busy) return;

    const text = this.source.opened;
    if (text !== this.#running?.text || settings.mode !== this.#running?.name)
      this.#start(text, settings.mode);
    this.#running?.mode?.sync();
  }

  #start(text: OpenText | undefined, name: ModeName): void {
    const root = this.#element.shadowRoot;
    const hadFocus = Boolean(root?.activeElement);
    this.#running?.mode?.stop();
    const running = text && {
      text,
      name,
      mode: text.sheet.length > 0 ? new MODE_CLASSES[name](text, this) : undefined,
    };
    this.#running = running;
    if (!running) return;
    const announce = async (): Promise<void> => {
      await running.mode?.ready;
      while (!(await this.#element.updateComplete));
      if (running !== this.#running) return;
      // The control that had the keyboard's focus may have gone with the old mode.
      if (hadFocus && document.activeElement === document.body)
        root?.querySelector<HTMLElement>(".surface")?.focus({ preventScroll: true });
      this.emit("ready");
    };
    announce().catch((error) => this.fail(error));
  }

  close(): void {
    this.#start(undefined, this.settings.mode);
    this.source.close();
    this.#resizes.disconnect();
  }

  readonly #attachGauge = (gauge?: Element): void => {
    this.#resizes.disconnect();
    this.#gauge = gauge;
    if (!gauge) return;
    this.#resizes.observe(gauge);
    queueMicrotask(() => this.#measure());
  };

  get gauge(): TemplateResult {
    return html`<div class="gauge" ${ref(this.#attachGauge)}></div>`;
  }

  #measure(): void {
    const width = this.#gauge?.clientWidth;
    if (!width || Math.max(width, NARROWEST) === this.width) return;
    this.width = Math.max(width, NARROWEST);
    this.redraw();
  }

  render(): TemplateResult {
    const { editable, theme } = this.settings;
    const mode = this.#running?.mode;
    const problem = this.#problem ?? this.#badSetting;
    const read = notices(this.source.opened?.sheet.reading, this);
    return html`
      <div class="root ${theme}" aria-busy=${this.source.busy} @dragover=${this.#editor.drag} @drop=${this.#editor.drag}>
        ${editable ? this.#editor.render(read) : nothing}
        ${problem ? html`<p class="card problem" part="error" role="alert">${problem}</p>` : nothing}
        ${mode?.render() ?? (problem ? nothing : this.#empty())}
        ${editable || read === nothing ? nothing : html`<div class="card">${read}</div>`}
        <p class="unseen" role="status">${mode?.announcement}</p>
      </div>`;
  }

  #empty(): TemplateResult {
    const offer = this.settings.mode === "practice" && !this.source.busy;
    return html`<div class="card empty"><p>${this.#emptyLine()}</p>${offer ? html`<div class="bar centered">${exerciseButtons(this)}</div>` : nothing}</div>`;
  }

  #emptyLine(): string {
    if (this.source.busy) return "Reading…";
    if (this.source.content.text.trim())
      return "All of this text is skipped under the present options, so there is nothing to compare.";
    return this.settings.editable
      ? "Type or paste a text above, or pick an example. “Tokyo and Kyoto” is a good start."
      : "There is no text yet. Put one inside the tag, or in its text or src attribute.";
  }

  updated(): void {
    if (!this.changedByUser) return;
    this.changedByUser = false;
    this.emit("change");
  }
}
