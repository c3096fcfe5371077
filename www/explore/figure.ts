// The package's entry for figures: the picture that the page would export, with no page.

import {
  bound,
  type Check,
  fields,
  number,
  OPTION_CHECKS,
  oneOf,
  refuse,
  span,
} from "../engine/arguments.js";
import { localEngine, OpenText } from "../engine/engine.js";
import type { Options } from "../engine/types.js";
import { toSvg } from "../figure/svg.js";
import { toTikz } from "../figure/tikz.js";
import { Explorer } from "./explorer.js";
import type { Host, Selection } from "./host.js";

/** How to read the text, and what to show of it. The names are those of the element's properties. */
export interface FigureOptions extends Options, Selection {
  /** Whether positions are shown from 0 or from 1. */
  origin?: 0 | 1;
  /** In pixels, from 200 to 4,000. The default is 800. */
  width?: number;
}

export interface Figure {
  /** An SVG file. */
  svg: string;
  /** A LaTeX file, which compiles by itself or can be `\input`. */
  tikz: string;
}

const CHECKS: Record<keyof FigureOptions, Check> = {
  ...OPTION_CHECKS,
  center: number,
  slice: span(true),
  view: span(false),
  minSize: bound,
  maxCenter: (value, name) => (value === Infinity ? value : bound(value, name)),
  origin: oneOf(0, 1),
  width: (value, name) =>
    typeof value === "number" && value >= 200 && value <= 4000
      ? value
      : refuse(name, "a number from 200 to 4000", value),
};

/** Draws one center of a text, or without a center or a slice, all centers. */
export async function figure(input: string | Uint8Array, options?: FigureOptions): Promise<Figure> {
  const {
    center,
    slice,
    view,
    minSize,
    origin = 1,
    width = 800,
    maxCenter,
    ...reading
  } = fields<FigureOptions>(options, CHECKS, "The options");
  const text = await OpenText.open(await localEngine(), input, reading);
  try {
    if (text.sheet.length === 0) throw new Error("The text has no symbols, so there is nothing to draw.");
    const failures: unknown[] = [];
    const settings = { center, slice, view, minSize, maxCenter, origin };
    const host: Host = {
      settings,
      width,
      roomy: true,
      change() {},
      redraw() {},
      fail: (error) => failures.push(error),
    };
    const explorer = new Explorer(text, host);
    await explorer.focused;
    explorer.sync();
    if (failures.length === 0) await explorer.surveyor.idle;
    explorer.surveyor.stop();
    if (failures.length > 0) throw failures[0];
    const scene = explorer.scene();
    return { svg: toSvg(scene), tikz: toTikz(scene) };
  } finally {
    text.close();
  }
}
