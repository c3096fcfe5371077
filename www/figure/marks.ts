// The row of center marks, and the bars that hang below it.

import type { Bars } from "./bars.js";
import { centerAt, sumOf } from "./found.js";
import { clamp, range, type Span } from "./numbers.js";
import type { Paint } from "./palette.js";
import { box, circle, line, path, round, type Shape } from "./scene.js";
import type { Track } from "./track.js";

export const BAR_HEIGHT = 30;
/** Pixels between bars, where there is no room for one at every center. */
const BAR_PITCH = 4;

/** The centers, by their sums, on and between the symbols of a slice. */
export const sumsIn = ([from, to]: Span, length: number): Span => [
  Math.max(1, 2 * from),
  Math.min(2 * to + 1, 2 * length),
];

const shownSums = (track: Track): Span[] =>
  track.shown.map(({ from, to }) => sumsIn([from, to], track.sheet.length));

/** A dot on each symbol and a ring in each gap. Those in `raised` are larger, and have a colour. */
export function marks(track: Track, y: number, raised: Map<number, Paint>): Shape[] {
  const { frame, scale } = track;
  const centers = track.legible
    ? shownSums(track).flatMap((sums) => range(...sums).map(centerAt))
    : [...raised.keys()];
  const inView = centers.filter(
    (center) => Math.abs(track.centerX(center) - frame.left - frame.width / 2) <= frame.width / 2,
  );
  const radius = clamp(scale / 10, 1.4, 3.2);
  return inView.map((center) => {
    const [x, tags, fill] = [track.centerX(center), { "data-center": center }, raised.get(center)];
    if (fill) return circle(x, y, clamp(scale / 3.6, 3.6, 7), { fill, tags });
    if (Number.isInteger(center)) return circle(x, y, radius, { fill: "center", tags });
    return circle(x, y, radius * 0.85, { fill: "background", stroke: "center", line: 0.9, tags });
  });
}

/** One path for many upright bars, each from `y` by its own height. */
export const barsPath = (bars: Span[], y: number, width: number): string =>
  bars
    .map(([x, height]) => {
      const [left, right, end] = [x - width / 2, x + width / 2, y + height].map(round);
      return `M${left} ${y}L${right} ${y}L${right} ${end}L${left} ${end}Z`;
    })
    .join("");

/** A bar for the most blocks at each center, and a dashed line where that is not known yet. */
export function hangingBars(track: Track, top: number, bars: Bars, raised: Map<number, Paint>): Shape[] {
  const width = clamp(track.scale * 0.32, 2.2, 8);
  const stretches = shownSums(track);
  const sums = stretches.flatMap((stretch) =>
    bars.peaks(stretch, track.legible ? Infinity : track.frame.width / BAR_PITCH),
  );
  const bar = (sum: number): Span => [
    track.centerX(centerAt(sum)),
    Math.max(2, bars.height(sum) * BAR_HEIGHT),
  ];
  const coloured = [...raised].filter(
    ([center]) => bars.sizes[sumOf(center)] > 0 && !track.hides(center - 0.5),
  );
  const unknown = stretches.flatMap((stretch) => bars.pendingIn(stretch));
  return [
    path(barsPath(sums.map(bar), top, width), { fill: "faint" }),
    ...coloured.map(([center, fill]) => {
      const [x, height] = bar(sumOf(center));
      return box(x - width / 2, x + width / 2, top, height, { fill });
    }),
    ...unknown.map(([from, to]) =>
      line(track.x(from / 2), top + 3, track.x((to - 1) / 2), top + 3, { stroke: "faint", dashed: true }),
    ),
  ];
}
