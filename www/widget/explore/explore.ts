// The main mode: the figure with its controls.

import { html, noChange, nothing, type TemplateResult } from "lit";
import type { OpenText } from "../../engine/engine.js";
import type { Palindrome } from "../../engine/types.js";
import { toPalindrome } from "../../engine/unpack.js";
import { caption, heading, progress, sentence, subheading } from "../../explore/captions.js";
import { Explorer } from "../../explore/explorer.js";
import { lengthOf, ring } from "../../figure/found.js";
import { grouped } from "../../figure/numbers.js";
import type { Scene } from "../../figure/scene.js";
import { drawing } from "../draw.js";
import type { CenterChangeDetail } from "../events.js";
import { press } from "../keys.js";
import type { Mode, ModeHost } from "../mode.js";
import { button, checkbox, numberField, phrase } from "../parts.js";
import { CenterList } from "./center-list.js";
import { Gestures } from "./gestures.js";
import { figureKeys, KEY_HELP, ZOOM_STEP } from "./keyboard.js";
import { Panel } from "./panel.js";
import { Search } from "./search.js";
import { strip } from "./strip.js";

/** At one center the default is no limit, even where all centers have one. */
function filterFields(explorer: Explorer): TemplateResult[] {
  const { host, focus } = explorer;
  const { minSize = 2, maxCenter } = focus ? host.settings : explorer.surveyFilter;
  return [
    numberField("Fewest blocks", minSize, 1, (value) => host.change({ minSize: value, slice: undefined })),
    numberField(`Longest center block${focus ? " here" : ""}`, maxCenter, 0, (value) =>
      host.change({ maxCenter: value ?? (focus ? undefined : Infinity), slice: undefined }),
    ),
  ];
}

/** The center that each element's listeners last heard of. The one that it opens on is no change. */
const told = new WeakMap<ModeHost, number | undefined>();

export class ExploreMode implements Mode {
  ready: Promise<unknown>;
  protected readonly explorer: Explorer;
  protected readonly host: ModeHost;
  readonly #gestures: Gestures;
  readonly #search: Search;
  readonly #panel: Panel;
  readonly #list: CenterList;
  #drawn = false;

  constructor(text: OpenText, host: ModeHost) {
    const explorer = new Explorer(text, host);
    this.explorer = explorer;
    this.host = host;
    this.#gestures = new Gestures(explorer);
    this.#search = new Search(explorer);
    this.#list = new CenterList(explorer);
    this.#panel = new Panel(explorer, host);
    if (!told.has(host)) told.set(host, host.settings.center);
    this.ready = explorer.drawable();
  }

  get announcement(): string {
    return this.explorer.focus ? caption(this.explorer) : "All centers.";
  }

  sync(): void {
    this.explorer.sync();
    if (this.host.settings.controls) this.#panel.totals.offer();
    const center = this.explorer.focus?.center;
    if (center === told.get(this.host) || center !== this.host.settings.center) return;
    told.set(this.host, center);
    const detail = this.#centerDetail();
    queueMicrotask(() => this.host.emit("centerchange", detail));
  }

  /** The palindromes are made only if a listener asks: there may be a hundred thousand. */
  #centerDetail(): CenterChangeDetail {
    const { focus, sheet } = this.explorer;
    let palindromes: Palindrome[] | undefined;
    return {
      center: focus?.center ?? null,
      get palindromes() {
        palindromes ??= (focus?.list.slice() ?? [])
          .sort((a, b) => lengthOf(ring(a, 0)) - lengthOf(ring(b, 0)))
          .map(({ cuts }) => toPalindrome(sheet, cuts));
        return palindromes;
      },
    };
  }

  scene(): Scene | undefined {
    return this.explorer.scene();
  }

  stop(): void {
    this.explorer.surveyor.stop();
    this.#panel.totals.stop();
  }

  render(): unknown {
    if (this.explorer.refocusing && this.#drawn) return noChange;
    this.#drawn = true;
    return this.layout();
  }

  protected layout(): TemplateResult {
    const { controls } = this.host.settings;
    return html`<div class="columns ${controls ? "two beside-panel" : ""}">${this.figure()}${controls ? this.#panel.render() : nothing}</div>`;
  }

  protected figure(): TemplateResult {
    const { explorer, host } = this;
    const { focus, camera } = explorer;
    const { controls } = host.settings;
    const gestures = this.#gestures;
    const zoom = [
      button("−", () => explorer.zoom(1 / ZOOM_STEP), { label: "Zoom out" }),
      button("+", () => explorer.zoom(ZOOM_STEP), { label: "Zoom in" }),
      button("Fit", () => explorer.fit()),
    ];
    const showAll = ({ currentTarget }: Event): void => {
      // The button is about to go, and would take the keyboard's focus with it.
      (currentTarget as Element)
        .closest(".card")
        ?.querySelector<HTMLElement>(".surface")
        ?.focus({ preventScroll: true });
      explorer.showAll();
    };
    return html`
      <div class="card" part="figure">
        <div class="head">
          <p><b>${heading(explorer)}</b> <span class="note">${subheading(explorer)}</span></p>
          <div class="bar tools">
            ${focus ? html`<button type="button" @click=${showAll}>All centers</button>` : nothing}
            ${controls || explorer.pans ? zoom : nothing}
          </div>
        </div>
        ${host.gauge}
        ${camera.fitsText ? nothing : strip(explorer)}
        <div class="surface" role="application" tabindex="0" aria-roledescription="figure" aria-label="Block palindromes as arcs"
          aria-description=${KEY_HELP} @keydown=${(event: KeyboardEvent) => press(event, figureKeys(explorer))}
          @pointerdown=${gestures} @pointermove=${gestures} @pointerup=${gestures} @pointercancel=${gestures}
          @pointerleave=${gestures} @wheel=${gestures}>
          ${drawing(explorer.scene(true))}
        </div>
        <p class="sentence under" part="sentence">${phrase(sentence(explorer))}</p>
        ${this.#tools()}
        ${this.#progress()}
      </div>`;
  }

  #tools(): unknown {
    const { explorer, host } = this;
    const { focus, camera } = explorer;
    const { controls, minSize = 2, maxCenter } = host.settings;
    const overflows = focus !== undefined && focus.list.length > explorer.lanes.length;
    const filters = !focus || overflows || minSize > 2 || Number.isFinite(maxCenter);
    const singles = (shown: boolean): void => host.change({ minSize: shown ? 1 : undefined });
    if (!controls) {
      const step = (by: number) => () => focus && explorer.choose(focus.index + by);
      if (!overflows) return nothing;
      return html`
        <div class="bar tools note">
          The lanes show ${explorer.lanes.length} of ${grouped(focus.list.length)}.
          ${button("Previous", step(-1), { off: focus.index <= 0 })}${button("Next", step(1), { off: focus.index === focus.list.length - 1 })}
        </div>`;
    }
    return html`
      ${overflows ? html`<p class="title">All ${grouped(focus.list.length)} at this center, best first</p>${this.#list.render(focus)}` : nothing}
      <div class="bar tools foot">
        ${camera.fitsText ? nothing : this.#search.render()}
        <span class="spacer"></span>
        ${filters ? filterFields(explorer) : nothing}
        ${focus ? checkbox("Show single blocks", minSize <= 1, singles) : nothing}
      </div>`;
  }

  #progress(): unknown {
    const { surveyor, sheet } = this.explorer;
    const status = progress(this.explorer);
    // A short text is done within a frame or two, and the line would only flicker.
    if (!status || sheet.length < 1000) return nothing;
    const toggle = (): void => {
      if (surveyor.resting) surveyor.resume();
      else surveyor.rest();
      this.host.redraw();
    };
    return html`
      <div class="bar note" part="progress">
        <span>${status} Bars and best finds cover only those.</span>
        ${button(surveyor.resting ? "Continue" : "Pause", toggle, { kind: "link" })}
      </div>`;
  }
}
