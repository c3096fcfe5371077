// Small pieces of markup that the modes share.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Found, pairCount } from "../figure/found.js";
import { range } from "../figure/numbers.js";
import type { Sheet } from "../figure/sheet.js";
import type { Phrase } from "../figure/words.js";

export const phrase = (parts: Phrase): unknown[] =>
  parts.map((part) =>
    typeof part === "string"
      ? part
      : "strong" in part
        ? html`<b>${part.strong}</b>`
        : html`<bdi class="quoted">${part.quoted}</bdi>`,
  );

interface ButtonOptions {
  /** For a button whose face is a sign. */
  label?: string;
  /** It keeps the keyboard's focus, which a truly disabled button would drop. */
  off?: boolean;
  kind?: "link" | "primary";
}

export const button = (
  face: string,
  click: () => void,
  { label, off, kind }: ButtonOptions = {},
): TemplateResult =>
  html`<button type="button" class=${kind ?? nothing} aria-label=${label ?? nothing} title=${label ?? nothing} aria-disabled=${off ? "true" : nothing} @click=${() => off || click()}>${face}</button>`;

export const checkbox = (
  label: string,
  checked: boolean,
  change: (checked: boolean) => void,
): TemplateResult =>
  html`<label><input type="checkbox" .checked=${live(checked)} @change=${(event: Event) => change((event.target as HTMLInputElement).checked)}>${label}</label>`;

export function select<T extends string | number>(
  label: string,
  choices: [T, string][],
  chosen: T,
  change: (choice: T) => void,
): TemplateResult {
  const options = choices.map(
    ([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
  );
  return html`<select aria-label=${label} @change=${(event: Event) => change(choices[(event.target as HTMLSelectElement).selectedIndex][0])}>${options}</select>`;
}

/** A field for a whole number from `min` up. Left empty, it gives undefined. */
export function numberField(
  label: string,
  value: number | undefined,
  min: number,
  change: (value?: number) => void,
): TemplateResult {
  const changed = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    if (field.reportValidity()) change(field.value === "" ? undefined : field.valueAsNumber);
  };
  const shown = Number.isFinite(value) ? String(value) : "";
  return html`<label>${label}<input type="number" min=${min} placeholder="any" .value=${shown} @change=${changed}></label>`;
}

/** How many of its inner pairs a palindrome shows in a list. */
const LISTED_PAIRS = 12;

/** The blocks of a palindrome with bars between them, long ones shortened to `room` ems. */
export function blockList(
  sheet: Sheet,
  palindrome: Found,
  room = palindrome.size > 7 ? 4.3 : 5.5,
): TemplateResult {
  const { cuts, size } = palindrome;
  const hidden = Math.max(pairCount(palindrome) - LISTED_PAIRS, size >= cuts.length ? 1 : 0);
  const blocks = range(hidden, cuts.length - 1 - hidden).map((i) =>
    sheet.excerpt(cuts[i], cuts[i + 1], size === 1 ? 16 : room),
  );
  const shown = hidden > 0 ? ["…", ...blocks, "…"] : blocks;
  return html`<span class="blocks" dir=${sheet.rightToLeft ? "rtl" : "ltr"}>${shown.map((block) => html`<bdi>${block}</bdi>`)}</span>`;
}
