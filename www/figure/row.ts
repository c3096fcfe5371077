// The row of cells, with its ruler.

import { gapWidth } from "./measure.js";
import { grouped, type Origin, range } from "./numbers.js";
import { box, label, line, type Shape } from "./scene.js";
import type { Track } from "./track.js";

export const RULER_HEIGHT = 16;

const STAND_INS = /^[␣↵→◌]$/;

/** The symbols between two cuts, as far as the track shows them. */
export function symbols(track: Track, middle: number, size: number, from = 0, to = Infinity): Shape[] {
  const { sheet, scale } = track;
  const shapes: Shape[] = [];
  const forward = sheet.rightToLeft ? -scale : scale;
  const style = { font: "mono", size } as const;
  for (const run of track.runs) {
    const [start, end] = [Math.max(from, run.from), Math.min(to, run.to)];
    if (start >= end) continue;
    if (run.folded) {
      shapes.push(label((track.x(start) + track.x(end)) / 2, middle, "…", style));
      continue;
    }
    const gaps = range(start, end + 1).map((cut) => sheet.gap(cut));
    gaps.forEach((gap, i) => {
      const cut = start + i;
      // Skipped text straddles its cut, except before the first symbol and after the last.
      const outwards = cut === 0 ? -1 : cut === sheet.length ? 1 : 0;
      const inside = (i > 0 && cut < end) || (outwards !== 0 && to === Infinity);
      if (inside && gap.trim()) {
        const blank = (gap.startsWith(" ") ? 0.2 : 0) - (gap.endsWith(" ") ? 0.2 : 0);
        const x = track.x(cut) + ((outwards * gapWidth(gap)) / 2 + blank) * forward;
        shapes.push(label(x, middle, gap.trim(), { ...style, opacity: 0.6, tags: { part: "skipped" } }));
      }
      if (cut === end) return;
      const shift =
        ((cut > 0 ? gapWidth(gap) : 0) - (cut + 1 < sheet.length ? gapWidth(gaps[i + 1]) : 0)) / 4;
      const glyph = sheet.glyph(cut);
      const tags = to === Infinity ? { "data-symbol": cut + 1 } : undefined;
      shapes.push(
        label(track.x(cut + 0.5) + shift * forward, middle, glyph, {
          ...style,
          fill: STAND_INS.test(glyph) ? "muted" : "text",
          tags,
        }),
      );
    });
  }
  return shapes;
}

/** The text, or a plain bar where it is too small to read. */
export function textRow(track: Track, top: number, height: number): Shape[] {
  if (track.legible) {
    // Lines have spaces inside them, so the spaces between them would not show where they end.
    const cuts =
      track.sheet.reading.unit === "line" ? track.shown.flatMap(({ from, to }) => range(from + 1, to)) : [];
    const dividers = cuts.map((cut) =>
      line(track.x(cut), top + 6, track.x(cut), top + height - 6, { stroke: "faint" }),
    );
    return [...dividers, ...symbols(track, top + height / 2, track.fontSize)];
  }
  const [from, to] = track.span;
  return [box(track.x(from), track.x(to), top + height / 2 - 3, 6, { fill: "faint", opacity: 0.6 }, 3)];
}

/** Round positions above their symbols, leaving out any that would touch a line at one of `avoid`. */
export function ruler(track: Track, top: number, origin: Origin, avoid: number[] = []): Shape[] {
  const { frame } = track;
  const halfWidth = (text: string): number => text.length * 2.9;
  const shown = track.shown;
  const perSymbol =
    track.runs.reduce((sum, run) => sum + (run.folded ? 0 : run.width), 0) /
    shown.reduce((sum, run) => sum + run.to - run.from, 0);
  const needed = (2 * halfWidth(grouped(track.span[1])) + 22) / perSymbol;
  const power = 10 ** Math.floor(Math.log10(Math.max(1, needed)));
  const step = [1, 5, 10].map((factor) => factor * power).find((candidate) => candidate >= needed) ?? power;

  const shapes: Shape[] = [];
  let last = -Infinity;
  for (const { from, to } of shown) {
    for (let position = Math.ceil((from + origin) / step) * step; position < to + origin; position += step) {
      const [text, x] = [grouped(position), track.x(position - origin + 0.5)];
      const half = halfWidth(text);
      const clear = x - half > frame.left && x + half < frame.right && Math.abs(x - last) > 2 * half + 8;
      if (!clear || avoid.some((line) => Math.abs(line - x) < half + 1)) continue;
      shapes.push(label(x, top + RULER_HEIGHT / 2 + 1, text, { size: 10 }));
      last = x;
    }
  }
  return shapes;
}
