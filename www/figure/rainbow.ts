// One palindrome in full: nested arcs, the bands between them, and its blocks under their names.

import { type Arch, arcPath, bandPath, radiusOf } from "./arch.js";
import { type Found, lengthOf, pairCount, ring } from "./found.js";
import { ems } from "./measure.js";
import { clamp, counted, firstWhere, range, type Span } from "./numbers.js";
import type { Paint } from "./palette.js";
import { box, label, path, type Shape } from "./scene.js";
import type { Track } from "./track.js";

/** Arcs nearer to each other than this many pixels are drawn as one. */
const CLOSEST = 5;
/** The height that a band needs for its label. */
const LABELLED = 17;
/** How many frame widths out of view a shape may reach. Renderers cope badly with more. */
const OVERHANG = 3;

/** The vertical layout: the arcs' room, where they spring from, and the cells that they stand in. */
export interface Levels {
  room: number;
  base: number;
  cellTop: number;
  cellHeight: number;
}

/** The colour of the block between two cuts. */
export type Painter = (start: number, end: number) => Paint;

/** The rings that get an arc: those in view that can be told apart, with their nearest neighbours. */
export function visibleRings(track: Track, palindrome: Found): number[] {
  const pairs = pairCount(palindrome);
  const rings = new Set([0, pairs]);
  for (const side of [0, 1]) {
    const outwards = side === 0 ? -1 : 1;
    const cutOf = (pair: number): number => ring(palindrome, pair)[side];
    const firstBeyond = (cut: number): number =>
      firstWhere(0, pairs, (pair) => (cutOf(pair) - cut) * outwards >= 0);
    const last = firstBeyond(track.span[side]);
    for (let pair = Math.max(0, firstBeyond(track.span[1 - side]) - 1); pair <= last; ) {
      rings.add(pair);
      const x = track.x(cutOf(pair));
      const apart = (next: number): boolean => Math.abs(track.x(cutOf(next)) - x) >= CLOSEST;
      pair = firstWhere(pair + 1, last + 1, apart);
      const fold =
        pair <= last &&
        track.runs.find((run) => run.folded && run.from < cutOf(pair) && cutOf(pair) < run.to);
      if (fold) pair = firstBeyond(side === 0 ? fold.from : fold.to);
    }
  }
  return [...rings].sort((a, b) => a - b);
}

/** An arch for each ring: as round as the room allows, and spaced so that labels fit between them. */
export function archesOf(
  track: Track,
  palindrome: Found,
  rings: number[],
  room: number,
  spacing = LABELLED,
): Arch[] {
  const { frame } = track;
  const near = (x: number, reach = OVERHANG): number =>
    clamp(x, frame.left - reach * frame.width, frame.right + reach * frame.width);
  const apex = near(track.centerX(palindrome.center), OVERHANG / 2);
  const arches = rings.map((pair) => {
    const [start, end] = ring(palindrome, pair).map((cut) => near(track.x(cut)));
    return { start, apex, end, height: 0 };
  });

  const widest = radiusOf(arches[arches.length - 1]);
  const flat = radiusOf(arches[0]) === 0 ? 1 : 0;
  const steps = Math.max(1, arches.length - flat);
  const top = Math.min(room, Math.max(widest, (steps + 1) * spacing * 1.5));
  const least = Math.min(spacing, top / steps);
  const spare = top - least * steps;
  return arches.map((arch, i) => ({
    ...arch,
    height: least * (i + 1 - flat) + (spare * radiusOf(arch)) / (widest || 1),
  }));
}

export interface Rainbow {
  /** What goes behind the text, and what goes over it. */
  behind: Shape[];
  over: Shape[];
  /** The x of each arc's legs. */
  legs: number[];
}

/** With `mergerOf`, its arcs are those of that finer palindrome, and the ones that it lacks are dashed. */
export function rainbow(
  track: Track,
  palindrome: Found,
  levels: Levels,
  paint: Painter,
  mergerOf?: Found,
): Rainbow {
  const { base, cellTop, cellHeight } = levels;
  const rings = visibleRings(track, palindrome);
  const arches = archesOf(track, palindrome, rings, levels.room);
  const finer = mergerOf ? archesOf(track, mergerOf, visibleRings(track, mergerOf), levels.room) : [];
  for (const arch of arches)
    arch.height = finer.findLast((other) => radiusOf(other) <= radiusOf(arch))?.height ?? arch.height;
  const merged = finer.filter((arch) => !arches.some(({ start }) => start === arch.start));
  const behind = merged.map((arch) =>
    path(arcPath(arch, base, cellTop + cellHeight), { stroke: "center", dashed: true }),
  );
  const over: Shape[] = [];
  const cell = (x1: number, x2: number, fill: Paint, opacity: number): Shape =>
    box(x1, x2, cellTop, cellHeight, { fill, opacity });

  for (let i = rings.length - 1; i > 0; i--) {
    const [inner, outer] = [arches[i - 1], arches[i]];
    const block: Span = [ring(palindrome, rings[i])[0], ring(palindrome, rings[i - 1])[0]];
    const pairs = rings[i] - rings[i - 1];
    const fill = pairs === 1 ? paint(...block) : "faint";
    behind.push(path(bandPath(inner, outer, base, cellTop), { fill, opacity: 0.22, tags: { part: "band" } }));
    behind.push(cell(outer.start, inner.start, fill, 0.4), cell(inner.end, outer.end, fill, 0.4));
    over.push(...bandLabel(track, block, pairs, inner, outer, base));
  }

  const centerBlock = ring(palindrome, 0);
  if (lengthOf(centerBlock) > 0) {
    const hollow = arches[0];
    behind.push(cell(hollow.start, hollow.end, "center", 0.18));
    if (isShortened(track, centerBlock) && radiusOf(hollow) > 2 * LABELLED)
      over.push(...bandLabel(track, centerBlock, 1, { ...hollow, height: 0 }, hollow, base));
  }

  const line = rings.length > 24 ? 0.7 : 1.1;
  for (const arch of arches) {
    const d =
      radiusOf(arch) > 0
        ? arcPath(arch, base, cellTop + cellHeight)
        : `M${arch.start} ${base}L${arch.start} ${cellTop + cellHeight}`;
    over.push(path(d, { stroke: "text", line, tags: { part: "arc" } }));
  }
  return { behind, over, legs: [...arches, ...merged].flatMap((arch) => [arch.start, arch.end]) };
}

const isShortened = (track: Track, [start, end]: Span): boolean =>
  !track.legible || track.runs.some((run) => run.folded && run.from < end && start < run.to);

/** A band's text at its crown, as long as fits under the outer arc. */
function bandLabel(
  track: Track,
  block: Span,
  pairs: number,
  inner: Arch,
  outer: Arch,
  base: number,
): Shape[] {
  const { frame, sheet } = track;
  const thickness = outer.height - inner.height;
  if (thickness < 12) return [];
  const size = clamp(thickness * 0.62, 10, isShortened(track, block) ? 11.5 : 14);
  const middle = (inner.height + outer.height) / 2 - (thickness > 2 * LABELLED ? 3 : 0);
  const halfWidth = Math.min(Math.abs(outer.start - outer.apex), Math.abs(outer.end - outer.apex));
  const chord = halfWidth * Math.sqrt(Math.max(0, 1 - ((middle + size * 0.35) / outer.height) ** 2));
  const room = Math.min(24, (2 * Math.min(chord, outer.apex - frame.left, frame.right - outer.apex)) / size);
  if (room < 0.6) return [];

  if (pairs > 1) {
    const text = counted(pairs, "more pair");
    return ems(text) * 0.85 <= room ? [label(outer.apex, base - middle, text, { size, italic: true })] : [];
  }
  let text = sheet.excerpt(...block, room);
  const length = `, ${sheet.count(lengthOf(block))}`;
  if (text.includes("…") && lengthOf(block) > 1 && room - ems(length) >= 3) {
    // The mark keeps a count from being drawn into right-to-left text.
    text = `${sheet.excerpt(...block, room - ems(length))}${sheet.rightToLeft ? "\u200e" : ""}${length}`;
  }
  return [label(outer.apex, base - middle, text, { size, font: "mono", fill: "text" })];
}

/** The paper's names for the blocks, f with a signed index, under those that are wide enough. */
export function blockNames(track: Track, palindrome: Found, middle: number): Shape[] {
  const rings = visibleRings(track, palindrome);
  const blocks = range(0, rings.length).flatMap((i): [number, number, number][] => {
    const [start, end] = ring(palindrome, rings[i]);
    if (i === 0) return [[0, start, end]];
    const [left, right] = ring(palindrome, rings[i - 1]);
    return rings[i] - rings[i - 1] > 1
      ? []
      : [
          [-rings[i], start, left],
          [rings[i], right, end],
        ];
  });
  return blocks.flatMap(([index, start, end]) => {
    const subscript = String(index).replace("-", "−");
    const [x1, x2] = [track.x(start), track.x(end)];
    if (Math.abs(x2 - x1) < 13 + 5.2 * String(Math.abs(index)).length || !track.contains([start, end]))
      return [];
    const x = (x1 + x2) / 2 - subscript.length * 2.6 + 2;
    return [
      label(x, middle, "f", { size: 12, italic: true, anchor: "end" }),
      label(x + 0.5, middle + 4, subscript, { size: 9, anchor: "start" }),
    ];
  });
}
