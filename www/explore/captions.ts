// The lines that go with the explorer's picture.

import { counted, grouped, percent } from "../figure/numbers.js";
import { type Phrase, plain } from "../figure/words.js";
import type { Explorer } from "./explorer.js";

export const heading = ({ focus, words }: Explorer): string =>
  focus ? `Center ${words.center(focus.center)}` : "All centers";

/** "center block of at most 8 characters", and the like. */
export function limits({ surveyFilter: { minSize, maxCenter }, sheet }: Explorer): string {
  const center = maxCenter === Infinity ? "any center block" : `center block up to ${sheet.count(maxCenter)}`;
  return minSize > 2 ? `${grouped(minSize)} blocks or more, ${center}` : center;
}

export function subheading(explorer: Explorer): string {
  const { focus } = explorer;
  if (!focus) {
    const shown = explorer.sketches.length;
    const where = explorer.camera.fitsText ? "" : " in view";
    return `${shown > 0 ? `${shown} of the best${where} · ` : ""}${limits(explorer)}`;
  }
  const { list, singles, others } = focus;
  const withSingles = (explorer.host.settings.minSize ?? 2) <= 1;
  const all = others + (withSingles ? singles : 0);
  const count = `${list.length < all ? `${grouped(list.length)} of ` : ""}${counted(all, "maximal block palindrome")}`;
  return singles > 0 && !withSingles ? `${count}, and ${grouped(singles)} of a single block` : count;
}

/** How much of the text has been searched, if not all of it. */
export function progress({ surveyor }: Explorer): string | undefined {
  if (surveyor.complete) return undefined;
  const { searched, centers } = surveyor.bars;
  return `${surveyor.resting ? "Paused" : "Searching"}: ${grouped(searched)} of ${grouped(centers)} centers searched (${percent(searched / centers)}).`;
}

/** One plain sentence or two about what is on show. */
export function sentence(explorer: Explorer): Phrase {
  const { focus, sheet, words, surveyor } = explorer;
  if (sheet.length === 1) {
    return [
      `One ${sheet.noun} is a block palindrome of a single block. It takes a repeat to make more: try “bonobo”.`,
    ];
  }
  if (!focus) {
    if (!surveyor.complete || surveyor.best.length > 0)
      return [
        "Click a center: a taller bar under it means more blocks. Or drag over the text for the largest block palindrome of a range.",
      ];
    const { minSize, maxCenter } = explorer.surveyFilter;
    return minSize > 2 || maxCenter < sheet.length
      ? ["Nothing passes the filter. Ask for fewer blocks, or allow a longer center block."]
      : [
          `No ${sheet.noun} occurs twice, so there are no equal blocks to pair. Try a text with a repeat, such as “bonobo”.`,
        ];
  }
  if (focus.palindrome) return words.describe(focus.palindrome, focus.maximal);
  if (focus.others > 0)
    return ["None here passes the filter. Ask for fewer blocks, or allow a longer center block."];
  const atEnd = focus.center === 1 || focus.center === sheet.length;
  const why = atEnd
    ? "This center is at the edge of the text, so nothing lies around it."
    : "No pair of equal blocks lies around this center.";
  return [`${why} Try one that has a bar under it.`];
}

/** The whole picture in words, for a screen reader and for the title of a file. */
export const caption = (explorer: Explorer): string =>
  `${heading(explorer)}: ${subheading(explorer)}.${explorer.focus ? ` ${plain(sentence(explorer))}` : ""}`;
