/** Two cuts, or two positions: from and to. */
export type Span = readonly [number, number];

/** Whether positions are shown from 0 or from 1. */
export type Origin = 0 | 1;

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

/** The first whole number from `low` up to `high` that passes a test, or `high`. All later ones must pass too. */
export function firstWhere(low: number, high: number, test: (i: number) => boolean): number {
  let [from, to] = [low, high];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (test(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

export const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, i) => from + i);

/** With commas between the thousands, whatever the locale: the words around it are English. */
export const grouped = (value: number | bigint): string =>
  String(value).replace(/\B(?=(\d{3})+(?!\d))/g, ",");

export const counted = (count: number | bigint, noun: string): string =>
  `${grouped(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;

/** Rounds down, so that 100% is never said too early. */
export const percent = (share: number): string => `${Math.floor(share * 1000) / 10}%`;
