// The palindromes of a text as CSV or JSON.

import type { OpenText } from "../engine/engine.js";
import type { Filter, Palindrome } from "../engine/types.js";
import { eachCuts, toPalindrome } from "../engine/unpack.js";

/** A browser cannot be trusted to hold a larger file. */
export const LARGEST_FILE = 1e9;
const SAMPLED_CENTERS = 48;
/** How long formatting may go on before the page gets a turn. */
const TURN_MS = 12;

interface DataFormat {
  type: string;
  opening: string;
  separator: string;
  closing: string;
  row(palindrome: Palindrome): string;
}

/**
 * A list as one CSV cell, in JSON. It starts with a bracket, so no spreadsheet takes a block for a
 * formula, a number or a date. Semicolons are escaped for those that split cells there.
 */
const listCell = (list: unknown[]): string =>
  `"${JSON.stringify(list).replace(/;/g, "\\u003b").replace(/"/g, '""')}"`;

export const FORMATS = {
  csv: {
    type: "text/csv",
    // Without the byte-order mark Excel reads UTF-8 as something else.
    opening: "\ufeffcenter,size,cuts,blocks",
    separator: "",
    closing: "\r\n",
    row: ({ center, size, cuts, blocks }) => `\r\n${center},${size},${listCell(cuts)},${listCell(blocks)}`,
  },
  json: {
    type: "application/json",
    opening: "[",
    separator: ",",
    closing: "\n]\n",
    row: (one) => `\n${JSON.stringify(one)}`,
  },
} satisfies Record<string, DataFormat>;

/** Roughly how many bytes the file will have, from some evenly spaced centers. */
export async function estimateBytes(text: OpenText, filter: Filter): Promise<number> {
  const { length, source } = text.sheet;
  const centers = 2 * length - 1;
  const samples = Math.min(centers, SAMPLED_CENTERS);
  let bytes = 0;
  for (let i = 0; i < samples; i++) {
    const { packed } = await text.ask("ranked", 1 + Math.floor(((i + 0.5) * centers) / samples) / 2, filter);
    for (const cuts of eachCuts(packed)) {
      bytes +=
        30 +
        cuts.length * (`${length}`.length + 5) +
        ((cuts[cuts.length - 1] - cuts[0]) * source.length) / length;
    }
  }
  return (bytes * centers) / samples;
}

/** Resolves to undefined if it is cancelled. `progress` gets the share of the centers that is done. */
export async function writeData(
  text: OpenText,
  filter: Filter,
  format: DataFormat,
  cancel: AbortSignal,
  progress: (share: number) => void,
): Promise<Blob | undefined> {
  const parts = [new Blob([format.opening])];
  let [pending, separator, share, bytes, turnEnd] = ["", "", 0, 0, 0];
  const takeTurns = async (): Promise<void> => {
    parts.push(new Blob([pending]));
    [bytes, pending] = [bytes + pending.length, ""];
    if (bytes > LARGEST_FILE)
      throw new Error(
        "The file has passed 1 GB, which is too large to hold in memory. Narrow the filter, or use maximal() in Node.",
      );
    progress(share);
    await new Promise((resolve) => setTimeout(resolve));
    turnEnd = performance.now() + TURN_MS;
  };

  await text.ask("beginStream", filter);
  for (let batch = await text.ask("stream"); batch && !cancel.aborted; batch = await text.ask("stream")) {
    for (const cuts of eachCuts(batch.packed)) {
      const palindrome = toPalindrome(text.sheet, cuts);
      pending += separator + format.row(palindrome);
      [separator, share] = [format.separator, palindrome.center / text.sheet.length];
      if (performance.now() > turnEnd) await takeTurns();
      if (cancel.aborted) return undefined;
    }
  }
  return cancel.aborted ? undefined : new Blob([...parts, pending, format.closing], { type: format.type });
}
