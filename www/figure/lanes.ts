// A palindrome in one line: its blocks as tiles.

import { foldedTrack } from "./fold.js";
import { type Found, lengthOf, ring, sliceOf } from "./found.js";
import { counted, grouped } from "./numbers.js";
import { type Painter, visibleRings } from "./rainbow.js";
import { symbols } from "./row.js";
import { box, group, label, type Shape } from "./scene.js";
import type { Track } from "./track.js";

export const LANE_HEIGHT = 34;

export interface Lane {
  palindrome: Found;
  /** Its place in the list that a click chooses from. */
  index: number;
  selected: boolean;
}

/** Lines up with the text if it fits there, and otherwise is folded to fit on its own. */
export function lane(
  shared: Track,
  { palindrome, index, selected }: Lane,
  top: number,
  paint: Painter,
): Shape {
  const { sheet, frame } = shared;
  const slice = sliceOf(palindrome);
  const aligned = shared.legible && shared.contains(slice) && (selected || !shared.folded);
  const track = aligned ? shared : foldedTrack(sheet, frame, palindrome);
  const tile = (
    start: number,
    end: number,
    fill: Parameters<typeof box>[4]["fill"],
    opacity: number,
  ): Shape =>
    box(
      track.x(start),
      track.x(end),
      top + 5,
      LANE_HEIGHT - 10,
      { fill, opacity },
      4,
      track.scale > 14 ? 1.25 : 0.6,
    );

  const rings = visibleRings(track, palindrome);
  const tiles = rings.flatMap((pair, i) => {
    const [start, end] = ring(palindrome, pair);
    if (i === 0) return start < end ? [tile(start, end, "center", 0.18)] : [];
    const [left, right] = ring(palindrome, rings[i - 1]);
    const fill = pair - rings[i - 1] === 1 ? paint(start, left) : "faint";
    return [tile(start, left, fill, 0.4), tile(right, end, fill, 0.4)];
  });

  const middle = top + LANE_HEIGHT / 2;
  const name = frame.narrow
    ? palindrome.size < 1000
      ? grouped(palindrome.size)
      : "1k+"
    : counted(palindrome.size, "block");
  const toScale = aligned && !track.folded;
  const note =
    toScale || frame.narrow
      ? []
      : [
          label(frame.left - 10, middle + 7, `${grouped(lengthOf(slice))} long`, {
            anchor: "end",
            size: 9.5,
          }),
        ];
  return group([
    box(
      0,
      frame.right + 5,
      top,
      LANE_HEIGHT,
      { fill: "accent", opacity: selected ? 0.09 : 0, tags: { "data-lane": index } },
      7,
    ),
    label(frame.left - (frame.narrow ? 4 : 10), middle - (note.length ? 5 : 0), name, {
      anchor: "end",
      size: name.length > 12 ? 9.5 : 11,
      bold: selected,
    }),
    ...note,
    ...tiles,
    ...symbols(track, middle, Math.min(14, track.fontSize), ...slice),
  ]);
}
