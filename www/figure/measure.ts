// How symbols look and how wide they are. Widths are estimated from the characters alone, so a
// figure comes out the same in a worker, on the page and in Node.

import type { Reading } from "../engine/open.js";

/** The font size that goes with a cell of width 1. */
export const FONT_PER_CELL = 1.15;
const PADDING = 0.31;
/** The most ems that one word or line, and one stretch of skipped text, may show. */
const LONGEST_SYMBOL = 18;
const LONGEST_GAP = 3.6;

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\p{Emoji_Modifier}\u1160-\u11ff]/u;
const EMOJI = /\p{RI}{2}|(?:\p{Emoji_Presentation}|.\ufe0f)(?:\u200d.|\ufe0f|\p{Emoji_Modifier})*/gu;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\u{20000}-\u{3ffff}]/u;
/** Scripts that have no monospaced font to speak of, and broad letters. */
const BROAD = /[\u0900-\u0dff\u1000-\u109f\u1200-\u137f\u1780-\u17ff]/;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/g;

export function ems(text: string): number {
  let width = 0;
  const plain = text.replace(EMOJI, () => {
    width += 1.25;
    return "";
  });
  for (const c of plain) {
    if (c < "\u0300") width += 0.6;
    else if (!ZERO_WIDTH.test(c)) width += WIDE.test(c) ? 1 : BROAD.test(c) ? 0.75 : 0.62;
  }
  return width;
}

/** As much of a text as fits, with an ellipsis if that is not all. */
export function shorten(text: string, room: number): string {
  const start = text.slice(0, room * 16);
  if (start === text && ems(text) <= room + 0.01) return text;
  let [kept, width] = ["", ems("…")];
  for (const c of start) {
    width += ems(c);
    if (width > room) break;
    kept += c;
  }
  return `${kept}…`;
}

/** Replaces what no font draws, and XML does not allow. */
const printable = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Surrogate}\ufffe\uffff]/gu, (c) =>
      c < " " ? String.fromCharCode(0x2400 + c.charCodeAt(0)) : "\ufffd",
    )
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, "");

/** A symbol as it was typed, with spaces and line ends made visible. */
export function glyph(typed: string): string {
  if (/^(\r\n|[\r\n\x85\u2028\u2029]|)$/.test(typed)) return "↵";
  if (typed === "\t") return "→";
  if (/^\p{Zs}$/u.test(typed)) return "␣";
  if (/^\p{Cf}+$/u.test(typed)) return "◌";
  return shorten(
    printable(
      typed
        .slice(0, 400)
        .replace(/\s+/g, " ")
        .replace(/^ ?(?=\p{M})/u, "◌"),
    ),
    LONGEST_SYMBOL,
  );
}

/** Skipped text, as it is shown between two symbols. */
export const gapText = (skipped: string): string =>
  shorten(
    printable(
      skipped
        .slice(0, 200)
        .replace(/\p{Cf}|\cZ/gu, "")
        .replace(/\s+/g, " "),
    ),
    LONGEST_GAP,
  );

/** Between the lines of a poem or of a sequence there is nothing to show. */
export const showsGaps = ({ format, unit }: Reading): boolean => format === "text" && unit !== "line";

export const gapWidth = (text: string): number =>
  ems(text.replace(/ /g, "")) * FONT_PER_CELL + (text.includes(" ") ? 0.4 : 0);

export interface Measured {
  /** Where each cut lies, in cells. A cut is in the middle of any skipped text. */
  edges: Float64Array;
  /** The width of the whole text, with what is skipped before and after it. */
  extent: number;
  rightToLeft: boolean;
}

interface Text {
  source: string;
  places: Uint32Array;
  reading: Reading;
}

/** What is skipped at a cut, as it is typed. */
export function skippedAt({ source, places }: Omit<Text, "reading">, cut: number): string {
  if (cut === 0) return source.slice(0, places[0]).trimStart();
  return 2 * cut < places.length
    ? source.slice(places[2 * cut - 1], places[2 * cut])
    : source.slice(places[2 * cut - 1]).trimEnd();
}

export function measure(text: Text): Measured {
  const { source, places } = text;
  const length = places.length / 2;
  const symbolWidth = remembered((typed) => Math.max(1, ems(glyph(typed)) * FONT_PER_CELL + PADDING));
  const skippedWidth = remembered((skipped) => gapWidth(gapText(skipped)));
  const gaps = showsGaps(text.reading);
  const unitWidths = new Float64Array(0x10000);

  const edges = new Float64Array(length + 1);
  let extent = 0;
  for (let cut = 0; cut <= length; cut++) {
    const [start, end] = [places[2 * cut], places[2 * cut + 1]];
    const gap = gaps && places[2 * cut - 1] !== start ? skippedWidth(skippedAt(text, cut)) : 0;
    edges[cut] = extent + gap * (cut === 0 ? 1 : cut < length ? 0.5 : 0);
    extent += gap;
    if (end - start === 1) {
      unitWidths[source.charCodeAt(start)] ||= symbolWidth(source[start]);
      extent += unitWidths[source.charCodeAt(start)];
    } else if (cut < length) {
      extent += symbolWidth(source.slice(start, end));
    }
  }

  const sample = source.slice(places[0], places[0] + 20_000).replace(/\P{L}/gu, "");
  return { edges, extent, rightToLeft: (sample.match(RIGHT_TO_LEFT)?.length ?? 0) * 2 > sample.length };
}

function remembered(compute: (text: string) => number): (text: string) => number {
  const known = new Map<string, number>();
  return (text) => {
    const value = known.get(text) ?? compute(text);
    if (known.size < 100_000) known.set(text, value);
    return value;
  };
}
