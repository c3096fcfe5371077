// The map of all substrings, above the arcs that a click on it opens.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { OpenText } from "../../engine/engine.js";
import { centerOf } from "../../engine/unpack.js";
import { lengthOf, ring, sameSpan, sliceOf } from "../../figure/found.js";
import { counted, type Span } from "../../figure/numbers.js";
import type { Scene } from "../../figure/scene.js";
import { SubstringMap } from "../../teach/map-picture.js";
import { drawing, pointOf } from "../draw.js";
import { ExploreMode } from "../explore/explore.js";
import { press } from "../keys.js";
import type { ModeHost } from "../mode.js";
import { phrase } from "../parts.js";
import { backButton, tooLong } from "./stage.js";

const LONGEST = 2000;

export class MapMode extends ExploreMode {
  #sizes?: Uint16Array;
  #drawn?: SubstringMap;
  #hover?: Span;

  constructor(text: OpenText, host: ModeHost) {
    super(text, host);
    if (text.sheet.length > LONGEST) return;
    const show = (sizes: Uint16Array): void => {
      this.#sizes = sizes;
      host.redraw();
    };
    this.ready = Promise.all([this.ready, text.ask("map").then(show)]);
  }

  get #map(): SubstringMap | undefined {
    const { words } = this.explorer;
    const stale = this.#drawn?.width !== this.host.width || this.#drawn.words.origin !== words.origin;
    if (this.#sizes && stale) this.#drawn = new SubstringMap(this.#sizes, words, this.host.width);
    return this.#drawn;
  }

  get #selected(): Span | undefined {
    const palindrome = this.explorer.focus?.palindrome;
    return palindrome && sliceOf(palindrome);
  }

  /** The chain is that of the maximal block palindrome which the selected substring is the middle of. */
  #overlay(map: SubstringMap, hover?: Span): Scene {
    const { palindrome, list } = this.explorer.focus ?? {};
    const index =
      palindrome &&
      list?.findIndex((_start, _end, centerLength) => centerLength === lengthOf(ring(palindrome, 0)));
    return map.overlay(index !== undefined && index >= 0 ? list?.at(index) : palindrome, [
      this.#selected,
      hover,
    ]);
  }

  override scene(): Scene | undefined {
    const map = this.#map;
    return map && { ...map.scene, shapes: [...map.scene.shapes, ...this.#overlay(map).shapes] };
  }

  protected override layout(): TemplateResult {
    const { explorer, host } = this;
    const map = this.#map;
    if (explorer.sheet.length > LONGEST)
      return tooLong("The map", explorer.sheet, LONGEST, host, backButton(host));
    return html`<div class="columns">${map ? this.#card(map) : nothing}${this.figure()}</div>`;
  }

  #card(map: SubstringMap): TemplateResult {
    const { explorer, host } = this;
    const { sheet, words } = explorer;
    const sliceAt = (event: MouseEvent): Span | undefined => {
      const { x, y } = pointOf(event, event.currentTarget as HTMLElement, map.width);
      return map.sliceAt(x, y);
    };
    const hover = (slice?: Span): void => {
      if (sameSpan(slice, this.#hover)) return;
      this.#hover = slice;
      host.redraw();
    };
    const open = (slice?: Span): void => {
      if (slice && slice[0] >= 0 && slice[0] < slice[1] && slice[1] <= sheet.length)
        explorer.selectSlice(slice);
    };
    const move = (left: number, right: number) => (): void => {
      const from = host.settings.slice ?? this.#selected;
      open(from ? [from[0] + left, from[1] + right] : [0, sheet.length]);
    };
    const by = sheet.rightToLeft ? -1 : 1;
    const keys = {
      ArrowLeft: move(-by, -by),
      ArrowRight: move(by, by),
      ArrowUp: move(-1, 1),
      ArrowDown: move(1, -1),
      "Shift+ArrowUp": move(0, 1),
      "Shift+ArrowDown": move(0, -1),
    };

    const named = this.#hover ?? this.#selected;
    const line = named
      ? phrase([
          words.quote(named, 14),
          `: ${words.span(named)}, center ${words.center(centerOf(...named))}, `,
          { strong: counted(map.sizeOf(named), "block") },
          ".",
        ])
      : "Point at the map to name a substring, and click to open it in the arcs below.";
    return html`
      <div class="card" part="map">
        <div class="bar"><p class="spacer"><b>Map of all substrings</b> <span class="note">a point for each${map.pooled ? ", or for the best of several" : ""}; a chain of dots is one maximal block palindrome</span></p>${backButton(host)}</div>
        <div class="surface map" role="application" tabindex="0" aria-roledescription="map" aria-label="Map of all substrings"
          aria-description="Left and right arrows slide the substring. Up and down change its length at both ends, and with Shift at one."
          @keydown=${(event: KeyboardEvent) => press(event, keys)} @click=${(event: MouseEvent) => open(sliceAt(event))}
          @pointermove=${(event: MouseEvent) => hover(sliceAt(event))} @pointerleave=${() => hover()}>
          ${guard([map], () => drawing(map.scene))}${drawing(this.#overlay(map, this.#hover))}
        </div>
        <p class="sentence readout" part="readout">${line}</p>
      </div>`;
  }
}
