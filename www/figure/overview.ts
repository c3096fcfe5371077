// The strip that shows the whole of a long text, and which part of it is in view.

import type { Bars } from "./bars.js";
import { barsPath } from "./marks.js";
import { clamp, type Span } from "./numbers.js";
import { box, label, path, type Scene } from "./scene.js";
import type { Track } from "./track.js";

const HEIGHT = 36;
const PITCH = 3;

/** How far along the text an x of the strip is, from 0 to 1. */
export function shareAt(x: number, { frame, sheet }: Track): number {
  const share = clamp((x - frame.left) / frame.width, 0, 1);
  return sheet.rightToLeft ? 1 - share : share;
}

export function drawOverview(track: Track, width: number, bars: Bars, center?: number): Scene {
  const { sheet, frame } = track;
  const x = (cut: number): number =>
    frame.left + frame.width * (sheet.rightToLeft ? 1 - cut / sheet.length : cut / sheet.length);
  const columns = Math.floor(frame.width / PITCH);
  const peaks = bars
    .profile(columns)
    .map((height, i): Span => [x(((i + 0.5) * sheet.length) / columns), -height * (HEIGHT - 8)]);
  const [x1, x2] = track.span.map(x);
  const half = Math.max(3, Math.abs(x2 - x1) / 2);
  return {
    width,
    height: HEIGHT,
    title: "The whole text",
    shapes: [
      box(frame.left, frame.right, 1, HEIGHT - 2, { fill: "center", opacity: 0.08 }, 4),
      path(barsPath(peaks, HEIGHT - 3, 2), { fill: "center", opacity: 0.8 }),
      box(
        (x1 + x2) / 2 - half,
        (x1 + x2) / 2 + half,
        1,
        HEIGHT - 2,
        { fill: "accent", opacity: 0.16, stroke: "accent", line: 1.25 },
        3,
      ),
      ...(frame.narrow ? [] : [label(frame.left - 10, HEIGHT / 2, "whole text", { anchor: "end" })]),
      ...bars.pending.map(([from, to]) =>
        box(x(from / 2), x(to / 2), 2.5, HEIGHT - 5, { stroke: "faint", dashed: true }, 3),
      ),
      ...(center === undefined
        ? []
        : [box(x(center - 0.5) - 1, x(center - 0.5) + 1, 1, HEIGHT - 2, { fill: "accent" })]),
    ],
  };
}
