// Fitting a palindrome that is too wide to read, by folding away the insides of its long blocks.

import { type Found, pairCount, ring } from "./found.js";
import type { Span } from "./numbers.js";
import type { Sheet } from "./sheet.js";
import { FOLD, type Frame, type Run, runWidth, Track, widestCell } from "./track.js";

/** Pixels per cell: the least that folding aims for, and the most that it gives. */
const READABLE = 11;
const ROOMY = 22;
/** How many symbols a folded block may keep at each end, from generous to none. */
const KEPT_ENDS = [16, 12, 9, 7, 5, 4, 3, 2, 1, 0];
/** Of the pairs that fit, this share is taken from the outside, and the rest from the inside. */
const OUTER_SHARE = 0.3;

/**
 * A track on which the whole palindrome fits, with `context` symbols on either side. Long blocks
 * lose their middles first. If that is not enough, a stretch of pairs is folded away as well.
 */
export function foldedTrack(sheet: Sheet, frame: Frame, palindrome: Found, context = 0): Track {
  const room = frame.width / (frame.narrow ? READABLE - 2 : READABLE);
  const pairs = pairCount(palindrome);
  const fitting = (ends: number, kept: number): Run[] | undefined => {
    const runs = kept * 2 > room ? undefined : foldedRuns(sheet, palindrome, ends, kept, context);
    return runs && runs.reduce((sum, run) => sum + runWidth(sheet, run), 0) <= room ? runs : undefined;
  };

  let runs: Run[] | undefined;
  for (const ends of KEPT_ENDS) runs ??= fitting(ends, pairs);
  for (let kept = Math.min(pairs - 2, 12); kept >= 2; kept--) runs ??= fitting(2, kept) ?? fitting(0, kept);
  runs ??= foldedRuns(sheet, palindrome, 0, Math.min(pairs, 1), 0);
  return Track.fitted(sheet, frame, runs, Math.min(ROOMY, widestCell(sheet)));
}

function foldedRuns(sheet: Sheet, palindrome: Found, ends: number, kept: number, context: number): Run[] {
  const pairs = pairCount(palindrome);
  const outer = kept < pairs ? Math.ceil(kept * OUTER_SHARE) : 0;
  const folds: Span[] = [];
  const fold = (from: number, to: number): void => {
    if (to > from && sheet.position(to) - sheet.position(from) > FOLD + (ends > 0 ? 1 : 0))
      folds.push([from, to]);
  };

  for (let pair = 1; pair <= pairs; pair++) {
    const [left, right] = ring(palindrome, pair - 1);
    if (kept < pairs && pair === kept - outer + 1) {
      pair = pairs - outer;
      const [start, end] = ring(palindrome, pair);
      folds.push([start, left], [right, end]);
    } else {
      const [start, end] = ring(palindrome, pair);
      fold(start + ends, left - ends);
      fold(right + ends, end - ends);
    }
  }

  // The center block keeps its middle too, so that the center itself stays in sight.
  const [left, right] = ring(palindrome, 0);
  const [middle, around] = [(left + right) / 2, Math.ceil(ends / 2)];
  fold(left + ends, Math.floor(middle) - around);
  fold(Math.ceil(middle) + around, right - ends);

  const [start, end] = ring(palindrome, pairs);
  const margin = ends > 1 ? context : 0;
  const runs: Run[] = [];
  let from = Math.max(0, start - margin);
  for (const [foldFrom, to] of folds.sort((a, b) => a[0] - b[0])) {
    runs.push({ from, to: foldFrom, folded: false }, { from: foldFrom, to, folded: true });
    from = to;
  }
  runs.push({ from, to: Math.min(sheet.length, end + margin), folded: false });
  return runs.filter((run) => run.to > run.from);
}
