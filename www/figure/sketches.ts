// Many palindromes at once: each a nest of arcs in one colour.

import { type Arch, arcPath, bandPath, radiusOf } from "./arch.js";
import { type Found, pairCount, sliceOf } from "./found.js";
import { clamp, grouped, range, type Span } from "./numbers.js";
import type { Paint } from "./palette.js";
import { archesOf, type Levels, visibleRings } from "./rainbow.js";
import { label, line, path, type Shape } from "./scene.js";
import type { Track } from "./track.js";

/** A palindrome narrower than a pin is drawn as one: an emblem above its place, not to scale. */
const PIN_RADIUS = 21;
const PIN_ARCS = 5;
/** The width that each nest is allowed on average, and each pin. */
const ROOM_PER_NEST = 130;
const ROOM_PER_PIN = 64;

export interface Sketch {
  palindrome: Found;
  paint: Paint;
}

/** A pin at the edge leans inwards, so that it is not cut off. */
const pinX = ({ frame }: Track, x: number): number =>
  clamp(x, frame.left + PIN_RADIUS, frame.right - PIN_RADIUS);

function extent(track: Track, palindrome: Found): Span {
  const [x1, x2] = sliceOf(palindrome).map((cut) => track.x(cut));
  if (track.legible || Math.abs(x2 - x1) >= 2 * PIN_RADIUS) return [Math.min(x1, x2), Math.max(x1, x2)];
  const middle = pinX(track, (x1 + x2) / 2);
  return [middle - PIN_RADIUS - 2, middle + PIN_RADIUS + 2];
}

/** As many of the candidates, best first, as stay legible together. */
export function legible(track: Track, candidates: Found[]): Found[] {
  const { frame } = track;
  const most = Math.max(3, frame.width / (track.legible ? ROOM_PER_NEST : ROOM_PER_PIN));
  const overlaps = track.legible ? 2 : 0;
  const chosen: { palindrome: Found; span: Span; crossings: number }[] = [];
  for (const palindrome of candidates) {
    const [x, span] = [track.centerX(palindrome.center), extent(track, palindrome)];
    if (chosen.length >= most || x < frame.left || x > frame.right) continue;
    const crossed = chosen.filter((other) => other.span[0] < span[1] - 1 && span[0] + 1 < other.span[1]);
    if (crossed.length > overlaps || crossed.some((other) => other.crossings > overlaps)) continue;
    for (const other of crossed) other.crossings++;
    chosen.push({ palindrome, span, crossings: crossed.length });
  }
  return chosen.map(({ palindrome }) => palindrome);
}

export function nest(track: Track, { palindrome, paint }: Sketch, { room, base, cellTop }: Levels): Shape[] {
  const [x1, x2] = sliceOf(palindrome).map((cut) => track.x(cut));
  const pinned = !track.legible && Math.abs(x2 - x1) < 2 * PIN_RADIUS;
  const x = track.centerX(palindrome.center);
  const apex = pinned ? pinX(track, x) : x;
  const lift = pinned ? 14 : 0;
  const arches = pinned
    ? pin(apex, pairCount(palindrome))
    : archesOf(track, palindrome, visibleRings(track, palindrome), room - 14, 0);
  const [spring, foot] = [base - lift, pinned ? base - lift : cellTop];

  const tags = { "data-pick": palindrome.center };
  const bands = range(1, arches.length).map((i) => {
    const opacity = (arches.length - i) % 2 ? 0.2 : 0.07;
    return path(bandPath(arches[i - 1], arches[i], spring, foot), { fill: paint, opacity, tags });
  });
  const drawn = arches.filter((arch) => radiusOf(arch) > 0);
  const arcs = drawn.map((arch) =>
    path(arcPath(arch, spring, foot), { stroke: paint, line: 1.1, tags: { ...tags, part: "arc" } }),
  );
  if (track.legible) return [...bands, ...arcs];
  const crown = spring - arches[arches.length - 1].height;
  const size = label(apex, crown - 9, grouped(palindrome.size), { fill: "text", bold: true, tags });
  return [
    ...bands,
    ...arcs,
    size,
    ...(pinned ? [line(apex, spring, x, cellTop + 12, { stroke: paint })] : []),
  ];
}

function pin(apex: number, pairs: number): Arch[] {
  const count = Math.min(pairs + 1, PIN_ARCS);
  return range(1, count + 1).map((i) => {
    const radius = (PIN_RADIUS * i) / count;
    return { start: apex - radius, apex, end: apex + radius, height: radius };
  });
}

/** Dashed arcs that show what a click would bring up. */
export function preview(
  track: Track,
  palindrome: Found,
  { room, base, cellTop, cellHeight }: Levels,
): Shape[] {
  const arches = archesOf(track, palindrome, visibleRings(track, palindrome), room - 14, 0);
  const style = { stroke: "accent", line: 1.25, dashed: true, tags: { part: "preview" } } as const;
  return arches.map((arch) => path(arcPath(arch, base, cellTop + cellHeight), style));
}
