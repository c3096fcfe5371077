// What is found at the selected center, and which of it is on show.

import type { OpenText } from "../engine/engine.js";
import type { Filter } from "../engine/types.js";
import { type Found, FoundList, found } from "../figure/found.js";
import type { Span } from "../figure/numbers.js";

export interface Findings {
  center: number;
  /** Best first. */
  list: FoundList;
  /** How many there are before the filter: of one block, and of more. */
  singles: number;
  others: number;
}

export interface Focus extends Findings {
  palindrome?: Found;
  /** The palindrome's place in the list, or -1. */
  index: number;
  /** False for the largest block palindrome of a range that could still grow. */
  maximal: boolean;
}

export async function findAt(text: OpenText, center: number, filter: Filter): Promise<Findings> {
  const ranked = await text.ask("ranked", center, filter);
  const findings = { center, list: new FoundList(ranked), singles: 0, others: 0 };
  const totals = ranked.totals ?? [];
  for (let i = 0; i < totals.length; i += 2)
    findings[totals[i] === 1 ? "singles" : "others"] += totals[i + 1];
  return findings;
}

export const focusOn = (findings: Findings, index: number): Focus => ({
  ...findings,
  index,
  palindrome: index >= 0 ? findings.list.at(index) : undefined,
  maximal: true,
});

/** Shows the largest block palindrome of a slice, whether or not it is in the list. */
export async function focusOnSlice(text: OpenText, findings: Findings, slice: Span): Promise<Focus> {
  const index = findings.list.indexOf(slice);
  if (index >= 0) return focusOn(findings, index);
  const [cuts, maximal] = await Promise.all([text.ask("largest", ...slice), text.ask("isMaximal", ...slice)]);
  return { ...findings, index, palindrome: found(cuts), maximal };
}
