// The main figure, put together from its parts.

import type { Bars } from "./bars.js";
import { type Found, sumOf } from "./found.js";
import { LANE_HEIGHT, type Lane, lane } from "./lanes.js";
import { BAR_HEIGHT, hangingBars, marks } from "./marks.js";
import { clamp, type Origin, type Span } from "./numbers.js";
import { HUES, hues, type Paint } from "./palette.js";
import { blockNames, type Levels, type Painter, rainbow } from "./rainbow.js";
import { RULER_HEIGHT, ruler, textRow } from "./row.js";
import { box, group, label, type Scene, type Shape } from "./scene.js";
import type { Sheet } from "./sheet.js";
import { nest, preview, type Sketch } from "./sketches.js";
import { type Frame, type Track, widestCell } from "./track.js";

const NAMES_HEIGHT = 22;

export interface Picture {
  track: Track;
  width: number;
  origin: Origin;
  title: string;
  /** The most height that the arcs may take. */
  tallest: number;
  /** Without these there is no row of centers. */
  bars?: Bars;
  center?: number;
  palindrome?: Found;
  /** The largest block palindrome, if `palindrome` merges blocks of it. */
  mergerOf?: Found;
  lanes?: Lane[];
  sketches?: Sketch[];
  hover?: { center: number; palindrome?: Found };
  highlight?: Span;
}

/** The same for every view of a text, so that its cells stay under the pointer. */
export function levelsOf(sheet: Sheet, frame: Frame, tallest: number): Levels {
  const textWidth = Math.min(frame.width, sheet.extent * widestCell(sheet));
  const room = Math.round(clamp(textWidth * (frame.narrow ? 0.55 : 0.37), 60, tallest));
  return {
    room,
    base: room + 6,
    cellTop: room + 6 + RULER_HEIGHT,
    cellHeight: textWidth / sheet.extent > 24 ? 44 : 34,
  };
}

export function painter(sheet: Sheet): Painter {
  const paint = hues();
  return (start, end) => paint(sheet.signature(start, end));
}

export function drawPicture(picture: Picture): Scene {
  const { track, bars, center, palindrome, hover, highlight, lanes = [], sketches = [] } = picture;
  const { sheet, frame } = track;
  const levels = levelsOf(sheet, frame, picture.tallest);
  const { base, cellTop, cellHeight } = levels;
  const marksY = cellTop + cellHeight + NAMES_HEIGHT + 10;
  const lanesTop = bars ? marksY + 10 + BAR_HEIGHT + 10 : marksY - 6;

  const paint = painter(sheet);
  // Lanes get their colours first and in order, so that these stay when another is brought up.
  for (const {
    palindrome: { cuts, size },
  } of lanes) {
    for (let block = 0; block < Math.min(size >> 1, HUES); block++) paint(cuts[block], cuts[block + 1]);
  }
  const arcs = palindrome && rainbow(track, palindrome, levels, paint, picture.mergerOf);
  const raised = new Map<number, Paint>(sketches.map((sketch) => [sketch.palindrome.center, sketch.paint]));
  if (hover && !raised.has(hover.center)) raised.set(hover.center, "muted");
  if (center !== undefined) raised.set(center, "accent");
  const nests = sketches.map((sketch) => nest(track, sketch, levels)).reverse();
  const feet = ({ palindrome }: Sketch): number[] =>
    track.legible ? Array.from(palindrome.cuts, (cut) => track.x(cut)) : [track.centerX(palindrome.center)];
  const legs = arcs?.legs ?? sketches.flatMap(feet);
  const near = (cut: number): number => clamp(track.x(cut), 0, picture.width);

  const plot: Shape[][] = [
    arcs?.behind ?? nests.flat(),
    highlight
      ? [
          box(
            near(highlight[0]),
            near(highlight[1]),
            cellTop,
            cellHeight,
            { fill: "accent", opacity: 0.18, stroke: "accent" },
            4,
          ),
        ]
      : [],
    ruler(track, base, picture.origin, legs),
    textRow(track, cellTop, cellHeight),
    arcs?.over ?? [],
    palindrome ? blockNames(track, palindrome, cellTop + cellHeight + 11) : [],
    hover?.palindrome && hover.center !== center ? preview(track, hover.palindrome, levels) : [],
    bars ? hangingBars(track, marksY + 10, bars, raised) : [],
    bars ? marks(track, marksY, raised) : [],
  ];
  const most = hover && bars?.sizes[sumOf(hover.center)];
  const gutter = (y: number, text: string): Shape => label(frame.left - 10, y, text, { anchor: "end" });
  return {
    width: picture.width,
    height: lanesTop + lanes.length * LANE_HEIGHT + 2,
    title: picture.title,
    shapes: [
      group(
        plot.map((layer) => group(layer)),
        { left: frame.left - 2, right: frame.right + 2 },
      ),
      group(
        bars && !frame.narrow
          ? [
              gutter(marksY, "centers"),
              gutter(marksY + 20, "most blocks"),
              ...(most ? [gutter(marksY + 34, `${most} here`)] : []),
            ]
          : [],
      ),
      group(lanes.map((one, i) => lane(track, one, lanesTop + i * LANE_HEIGHT, paint))),
    ],
  };
}
