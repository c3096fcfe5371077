// Mouse, touch and wheel on the main figure. A plain wheel and an upright swipe are left to the page.

import type { Explorer } from "../../explore/explorer.js";
import { centerAt, lengthOf } from "../../figure/found.js";
import { clamp } from "../../figure/numbers.js";
import { levelsOf } from "../../figure/picture.js";
import { pointOf, tagOf } from "../draw.js";

/** How far a pointer may wander, in pixels, and still click. */
const CLICK_SLOP = 5;
/** The share of a cell, at each of its edges, that counts as the gap. */
const GAP_SHARE = 0.18;
/** Where centers are too dense to aim at, a click takes the tallest bar within this many pixels. */
const REACH = 4;
/** The height of the marks and bars, below the cells. */
const MARKS_HEIGHT = 78;

interface Point {
  x: number;
  y: number;
}

export class Gestures {
  readonly #explorer: Explorer;
  readonly #pointers = new Map<number, Point>();
  #press?: Point & { click: () => void; selects: boolean; dragged: boolean };

  constructor(explorer: Explorer) {
    this.#explorer = explorer;
  }

  handleEvent(event: PointerEvent | WheelEvent): void {
    const surface = event.currentTarget as HTMLElement;
    const point = pointOf(event, surface, this.#explorer.host.width);
    if (event instanceof WheelEvent) this.#wheel(event, point);
    else if (event.type === "pointerdown") this.#down(event, point, surface);
    else if (event.type === "pointermove") this.#move(event, point, surface);
    else if (event.type === "pointerleave") this.#explorer.hover();
    else this.#up(event);
  }

  /** Whether a height is on the cells, on the marks and bars, or elsewhere. */
  #zone(y: number): "cells" | "marks" | undefined {
    const { sheet, track, tallest } = this.#explorer;
    const { base, cellTop, cellHeight } = levelsOf(sheet, track.frame, tallest);
    const bottom = cellTop + cellHeight;
    return y < base || y > bottom + MARKS_HEIGHT ? undefined : y <= bottom ? "cells" : "marks";
  }

  #centerAt(event: Event, { x, y }: Point): number | undefined {
    const { track, sheet, surveyor } = this.#explorer;
    const [zone, tagged] = [this.#zone(y), tagOf(event, "center") ?? tagOf(event, "pick")];
    if (tagged !== undefined) return tagged;
    const cut = track.cutAt(x);
    if (!zone || x < track.frame.left || Math.abs(track.x(cut) - x) > 12 || track.hides(cut))
      return undefined;

    let sum = Math.round(2 * cut);
    if (!track.legible) {
      const sums = [x - REACH, x + REACH].map((edge) => Math.round(2 * track.cutAt(edge)));
      sum = surveyor.bars.peak(Math.min(...sums), Math.max(...sums) + 1) || sum;
    } else if (zone === "cells") {
      const inGap = Math.abs(track.x(Math.round(cut)) - x) < GAP_SHARE * track.scale;
      sum = inGap ? 2 * Math.round(cut) : 2 * Math.floor(cut) + 1;
    }
    return clamp(centerAt(sum), 1, sheet.length);
  }

  #down(event: PointerEvent, point: Point, surface: HTMLElement): void {
    if (event.button !== 0) return;
    const explorer = this.#explorer;
    const [lane, center] = [tagOf(event, "lane"), this.#centerAt(event, point)];
    if (center !== undefined) void explorer.findAt(center);
    const click = (): void => {
      if (lane !== undefined) explorer.choose(lane);
      else if (center !== undefined) explorer.selectCenter(center);
    };
    // A finger on a long text means to scroll it.
    const selects =
      this.#zone(point.y) === "cells" && (event.pointerType !== "touch" || explorer.camera.fitsText);
    this.#pointers.set(event.pointerId, point);
    this.#press = {
      ...point,
      click,
      selects: selects && this.#pointers.size === 1,
      dragged: this.#pointers.size > 1,
    };
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
  }

  #move(event: PointerEvent, point: Point, surface: HTMLElement): void {
    const [explorer, press, last] = [this.#explorer, this.#press, this.#pointers.get(event.pointerId)];
    if (!press || !last) {
      const center = this.#centerAt(event, point);
      const clickable = center !== undefined || tagOf(event, "lane") !== undefined;
      surface.style.cursor = clickable ? "pointer" : explorer.camera.fitsText ? "" : "grab";
      explorer.hover(center);
      return;
    }
    press.dragged ||= Math.hypot(point.x - press.x, point.y - press.y) > CLICK_SLOP;
    if (!press.dragged) return;
    this.#pointers.set(event.pointerId, point);

    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const spread = ({ x, y }: Point): number => Math.max(20, Math.hypot(x - other.x, y - other.y));
      explorer.move((point.x - last.x) / 2, spread(point) / spread(last), (last.x + other.x) / 2);
    } else if (press.selects) {
      // A symbol is in the range once the drag has covered a good part of it.
      const cuts = [press.x, point.x].map((x) => explorer.track.cutAt(x));
      explorer.highlight = [Math.floor(Math.min(...cuts) + 0.3), Math.ceil(Math.max(...cuts) - 0.3)];
      explorer.hover();
      explorer.host.redraw();
    } else if (explorer.pans) {
      explorer.move(point.x - last.x);
    }
  }

  #up(event: PointerEvent): void {
    const [explorer, press] = [this.#explorer, this.#press];
    if (!this.#pointers.delete(event.pointerId) || this.#pointers.size > 0 || !press) return;
    this.#press = undefined;
    const range = press.selects && press.dragged ? explorer.highlight : undefined;
    if (range) explorer.highlight = undefined;
    explorer.host.redraw();
    if (event.type === "pointercancel") return;
    if (range && lengthOf(range) > 0) explorer.selectSlice(range);
    else if (!press.dragged || range) press.click();
  }

  #wheel(event: WheelEvent, { x }: Point): void {
    const explorer = this.#explorer;
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16;
    const sideways = event.shiftKey
      ? event.deltaX || event.deltaY
      : Math.abs(event.deltaX) > Math.abs(event.deltaY)
        ? event.deltaX
        : 0;
    if (event.ctrlKey || event.metaKey)
      explorer.move(0, 2 ** (-clamp(event.deltaY * pixels, -60, 60) / 80), x);
    else if (sideways && explorer.pans) explorer.move(-sideways * pixels);
    else return;
    event.preventDefault();
  }
}
