// The state behind the main figure. It follows the host's settings, fetches what they call for, and
// turns the result into a scene. It knows nothing of the DOM.

import type { OpenText } from "../engine/engine.js";
import { centerOf } from "../engine/unpack.js";
import { type Found, sameSpan, sliceOf, sumOf } from "../figure/found.js";
import type { Lane } from "../figure/lanes.js";
import { sumsIn } from "../figure/marks.js";
import { clamp, range, type Span } from "../figure/numbers.js";
import { HUES, hue } from "../figure/palette.js";
import { drawPicture, type Picture } from "../figure/picture.js";
import { cropped, type Scene } from "../figure/scene.js";
import type { Sheet } from "../figure/sheet.js";
import { legible, type Sketch } from "../figure/sketches.js";
import { frameOf, type Track } from "../figure/track.js";
import { Words } from "../figure/words.js";
import { Camera } from "./camera.js";
import { caption } from "./captions.js";
import { type Findings, type Focus, findAt, focusOn, focusOnSlice } from "./focus.js";
import {
  type Host,
  type Selection,
  SHORT_TEXT,
  type SurveyFilter,
  surveyFilter,
  tallestArcs,
} from "./host.js";
import { Surveyor } from "./surveyor.js";

export class Explorer {
  readonly text: OpenText;
  readonly sheet: Sheet;
  readonly host: Host;
  surveyor!: Surveyor;
  focus?: Focus;
  /** A range that is being dragged over, or a phrase that was found. */
  highlight?: Span;
  /** Resolves when the focus is what the settings say. */
  focused: Promise<void> = Promise.resolve();

  /** Whether the picture is about to be replaced, and so is not worth drawing. */
  refocusing = false;

  #hover?: Picture["hover"];
  #sketches: Sketch[] = [];
  #asked?: { key: string; findings: Promise<Findings> };
  #surveyKey = "";
  #focusKey?: string;
  #lastView?: Span;
  /** The view from which the user went to a center. */
  #viewOfAll?: Span;

  constructor(text: OpenText, host: Host) {
    this.text = text;
    this.sheet = text.sheet;
    this.host = host;
    this.sync();
  }

  get words(): Words {
    return new Words(this.sheet, this.host.settings.origin);
  }

  get camera(): Camera {
    return new Camera(this.sheet, frameOf(this.host.width));
  }

  get track(): Track {
    // A short text that does not fit opens on its best find.
    const { focus, surveyor } = this;
    const best =
      this.sheet.length <= SHORT_TEXT && surveyor.best.length > 0 ? surveyor.best.at(0) : undefined;
    return this.camera.track(this.host.settings.view, focus?.palindrome, (focus ?? best)?.center);
  }

  /** Whether the picture can be moved along: it is too long for its frame, or has been zoomed. */
  get pans(): boolean {
    return !this.camera.fitsText || this.host.settings.view !== undefined;
  }

  /** The view that is set, or else the one that a track came to have. */
  #viewOf(track: Track): Span {
    return this.host.settings.view ?? this.camera.viewOf(track);
  }

  get surveyFilter(): SurveyFilter {
    return surveyFilter(this.host.settings, this.sheet.length);
  }

  /** The nests of the all-centers view. Each keeps its colour while it stays in view. */
  get sketches(): Sketch[] {
    const chosen = this.focus ? [] : legible(this.track, this.surveyor.candidates);
    const paints = chosen.map(
      ({ center }) => this.#sketches.find((old) => old.palindrome.center === center)?.paint,
    );
    this.#sketches = chosen.map((palindrome, i) => {
      paints[i] ??=
        range(0, HUES)
          .map(hue)
          .find((paint) => !paints.includes(paint)) ?? hue(i);
      return { palindrome, paint: paints[i] };
    });
    return this.#sketches;
  }

  /** Catches up with the settings. Call it before drawing. */
  sync(): void {
    const { settings } = this.host;
    const surveyKey = JSON.stringify(this.surveyFilter);
    if (surveyKey !== this.#surveyKey) {
      this.#surveyKey = surveyKey;
      this.surveyor?.stop();
      this.surveyor = new Surveyor(this.text, this.host, this.surveyFilter);
    }
    const key = focusKey(settings);
    if (key !== this.#focusKey) {
      // A view that arrives together with a selection, as from a link, is meant to stay.
      const keepView = this.#focusKey === undefined || !sameSpan(settings.view, this.#lastView);
      this.#focusKey = key;
      this.refocusing = true;
      this.focused = this.#refocus(key, keepView).catch((error) => {
        if (key !== this.#focusKey) return;
        [this.focus, this.refocusing] = [undefined, false];
        this.host.fail(error);
      });
    }
    this.#lastView = settings.view;
    this.surveyor.look(
      this.track.shown.map(({ from, to }) => sumsIn([from, to], this.sheet.length)),
      !this.focus,
    );
  }

  /** Resolves when the first picture is complete. */
  async drawable(): Promise<void> {
    await this.focused;
    for (let surveyor: Surveyor | undefined; surveyor !== this.surveyor; ) {
      surveyor = this.surveyor;
      await surveyor.firstView;
    }
  }

  /** What a center has under the filter. Asking as a button goes down saves the wait when it comes up. */
  findAt(center: number): Promise<Findings> {
    const { minSize, maxCenter } = this.host.settings;
    const key = focusKey({ center, minSize, maxCenter });
    if (this.#asked?.key !== key) {
      this.#asked = { key, findings: findAt(this.text, center, { minSize, maxCenter }) };
      this.surveyor.giveWay(this.#asked.findings);
    }
    return this.#asked.findings;
  }

  async #refocus(key: string, keepView: boolean): Promise<void> {
    const { slice, center = slice && centerOf(...slice) } = this.host.settings;
    if (center === undefined) {
      [this.focus, this.refocusing] = [undefined, false];
      return;
    }
    const findings = await this.findAt(center);
    const given = slice && centerOf(...slice) === center && slice[0] < slice[1];
    const focus = given
      ? await focusOnSlice(this.text, findings, slice)
      : focusOn(findings, this.#firstChoice(findings));
    if (key !== this.#focusKey) return;

    const before = this.track;
    [this.focus, this.refocusing] = [focus, false];
    if (!keepView) {
      // Among a long text's lanes the choice depended on the view, so it is written down.
      const chosen = focus.palindrome && this.sheet.length > SHORT_TEXT ? sliceOf(focus.palindrome) : slice;
      this.#focusKey = focusKey({ ...this.host.settings, slice: chosen });
      this.host.change({ slice: chosen, view: this.#viewAfter(before, focus) });
    }
    this.host.redraw();
  }

  /**
   * The best; but in a long text, whose best mostly lie far apart around a vast center block, the
   * best that the bar stood for or that can be read in place.
   */
  #firstChoice({ list }: Findings): number {
    if (list.length === 0) return -1;
    const { maxCenter } = this.surveyFilter;
    const { camera } = this;
    const room = camera.comfortable;
    const near = (start: number, end: number, centerLength: number): boolean =>
      centerLength <= maxCenter || (end - start < room && camera.cells([start, end]) <= room);
    return Math.max(0, list.findIndex(near));
  }

  /** Stays if the selection can be read where it is, slides if it would fit, and else lets go. */
  #viewAfter(before: Track, { center, palindrome }: Focus): Span | undefined {
    const { camera } = this;
    if (before.folded || !before.legible || (camera.fitsText && !this.host.settings.view)) return undefined;
    const slice = palindrome ? sliceOf(palindrome) : ([center - 1, center] as const);
    const view = this.#viewOf(before);
    if (before.contains(slice)) return view;
    return camera.cells(slice) <= camera.cellsOf(view)
      ? camera.around(slice, camera.cellsOf(view))
      : undefined;
  }

  selectCenter(center: number): void {
    this.#select({ center: clamp(center, 1, this.sheet.length), slice: undefined });
  }

  selectSlice(slice: Span): void {
    this.#select({ center: centerOf(...slice), slice });
  }

  #select(selection: Selection): void {
    if (!this.focus) this.#viewOfAll = this.host.settings.view;
    this.#hover = undefined;
    this.highlight = undefined;
    this.host.change(selection);
  }

  /** Brings up another of the center's palindromes. */
  choose(index: number): void {
    const list = this.focus?.list;
    if (list?.length) this.selectSlice(sliceOf(list.at(clamp(index, 0, list.length - 1))));
  }

  /** Goes back to all centers: to the earlier view if the center is in it, and else stays here. */
  showAll(): void {
    const { camera, focus } = this;
    const earlier = this.#viewOfAll;
    const returns = earlier && focus && earlier[0] < focus.center && focus.center <= earlier[1];
    const view = returns ? earlier : camera.fitsText ? undefined : camera.viewOf(this.track);
    this.host.change({ center: undefined, slice: undefined, view });
  }

  /** Scales the picture around `x`, and drags it by `dx` pixels. */
  move(dx: number, zoom = 1, x?: number): void {
    const { camera } = this;
    this.#hover = undefined;
    this.host.change({
      view: camera.moved(this.#viewOf(this.track), dx, zoom, x),
    });
  }

  /** Scales the picture around the selected center, if that is in view. */
  zoom(factor: number): void {
    const { track } = this;
    const center = this.focus?.center;
    const anchored = center !== undefined && !track.folded && track.contains([center - 0.5, center - 0.5]);
    this.move(0, factor, anchored ? track.centerX(center) : undefined);
  }

  /** Brings a slice to the middle: at the present scale, or at one where it can be read. */
  lookAt(slice: Span, readable = false): void {
    const { camera, track } = this;
    const cells = readable && !track.legible ? camera.comfortable : camera.cellsOf(this.#viewOf(track));
    this.host.change({ view: camera.around(slice, cells) });
  }

  /** Fits the selection if there is one, and else the whole text. */
  fit(): void {
    this.host.change({ view: this.focus || this.camera.fitsText ? undefined : this.camera.whole });
  }

  /** Previews a center, or none. */
  hover(center?: number): void {
    if (center === this.#hover?.center) return;
    if (this.refocusing) return;
    const hover: Picture["hover"] = center === undefined ? undefined : { center };
    this.#hover = hover;
    if (!hover || !this.surveyor.bars.sizes[sumOf(hover.center)]) {
      this.host.redraw();
      return;
    }
    const show = ([best]: Found[]): void => {
      hover.palindrome = best;
      if (hover === this.#hover) this.host.redraw();
    };
    this.surveyor.sketch([sumOf(hover.center)]).then(show, (error) => this.host.fail(error));
  }

  /** The first few of the list, and always the one on show. */
  get lanes(): Lane[] {
    if (!this.focus) return [];
    const { list, index } = this.focus;
    const indices = range(0, Math.min(list.length, this.host.roomy ? 5 : 3));
    if (index >= indices.length) indices[indices.length - 1] = index;
    return indices.map((i) => ({ palindrome: list.at(i), index: i, selected: i === index }));
  }

  get tallest(): number {
    return tallestArcs(this.host);
  }

  /** The picture. Unless it is `live`, it leaves out what follows the pointer, and unused room for arcs. */
  scene(live = false): Scene {
    const { host, focus } = this;
    const scene = drawPicture({
      track: this.track,
      width: host.width,
      origin: host.settings.origin,
      title: caption(this),
      tallest: this.tallest,
      bars: this.surveyor.bars,
      center: focus?.center,
      palindrome: focus?.palindrome,
      lanes: this.lanes,
      sketches: this.sketches,
      highlight: this.highlight,
      hover: live ? this.#hover : undefined,
    });
    return live ? scene : cropped(scene);
  }
}

const focusKey = ({ center, slice, minSize, maxCenter }: Selection): string =>
  [center, slice, minSize, maxCenter].join(" ");
