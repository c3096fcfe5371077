// The keys of the main figure.

import type { Explorer } from "../../explore/explorer.js";
import { sliceOf } from "../../figure/found.js";
import { clamp } from "../../figure/numbers.js";
import type { KeyActions } from "../keys.js";

export const KEY_HELP =
  "Left and right arrows move between centers, up and down between a center’s palindromes. " +
  "Shift with left or right changes the range. N and P go to the next and previous best find. " +
  "Plus and minus zoom, 0 fits, Page Up and Page Down pan, and Escape shows all centers.";

export const ZOOM_STEP = 2;

/** Goes to the best find that is so many places from the one on show. */
export function stepBest(explorer: Explorer, step: number): void {
  const { best } = explorer.surveyor;
  if (best.length === 0) return;
  const shown =
    explorer.host.settings.slice ?? (explorer.focus?.palindrome && sliceOf(explorer.focus.palindrome));
  const index = best.indexOf(shown);
  explorer.selectSlice(sliceOf(best.at(index < 0 ? 0 : (index + step + best.length) % best.length)));
}

export function figureKeys(explorer: Explorer): KeyActions {
  const { sheet, focus, track, host } = explorer;
  const rightwards = sheet.rightToLeft ? -1 : 1;
  const middle = Math.round(track.span[0] + track.span[1] + 1) / 2;
  const center = host.settings.center ?? focus?.center;

  const step = (by: number) => () =>
    explorer.selectCenter(center === undefined ? middle : center + by * rightwards);
  const choose = (by: number) => focus && (() => explorer.choose(focus.index + by));
  const stretch = (by: number) => (): void => {
    const from = Math.floor(center ?? middle) - 1;
    const [start, end] = host.settings.slice ?? [from, from + 1];
    explorer.selectSlice([start, clamp(end + by * rightwards, start + 1, sheet.length)]);
  };
  const page = (by: number) =>
    explorer.pans ? () => explorer.move(-by * rightwards * track.frame.width * 0.8) : undefined;
  const zoomIn = (): void => explorer.zoom(ZOOM_STEP);

  return {
    ArrowLeft: step(-0.5),
    ArrowRight: step(0.5),
    ArrowUp: choose(-1),
    ArrowDown: choose(1),
    "Shift+ArrowLeft": stretch(-1),
    "Shift+ArrowRight": stretch(1),
    Home: () => explorer.selectCenter(1),
    End: () => explorer.selectCenter(sheet.length),
    PageUp: page(-1),
    PageDown: page(1),
    "+": zoomIn,
    "=": zoomIn,
    "-": () => explorer.zoom(1 / ZOOM_STEP),
    0: () => explorer.fit(),
    n: () => stepBest(explorer, 1),
    p: () => stepBest(explorer, -1),
    Escape: focus && (() => explorer.showAll()),
  };
}
