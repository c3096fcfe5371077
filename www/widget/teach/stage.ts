// Markup that the teaching modes share.

import { html, nothing, type TemplateResult } from "lit";
import type { Scene } from "../../figure/scene.js";
import type { Sheet } from "../../figure/sheet.js";
import { exercise, LEVELS } from "../../teach/exercises.js";
import { drawing } from "../draw.js";
import type { ModeHost } from "../mode.js";
import { button } from "../parts.js";

/** A drawing at its own width, for inside a box that scrolls. */
export const atFullWidth = (scene: Scene): TemplateResult =>
  html`<div class="board" .style=${`--width:${scene.width}px`}>${drawing(scene)}</div>`;

export const tooLongLine = (what: string, sheet: Sheet, limit: number): string =>
  `${what} takes up to ${sheet.count(limit)}, and this text has ${sheet.count(sheet.length)}.`;

/** Says that the text is too long for a mode, and offers to go on with its start. */
export function tooLong(
  what: string,
  sheet: Sheet,
  limit: number,
  host: ModeHost,
  also: unknown = nothing,
): TemplateResult {
  const { unit, format, matchCase, lettersOnly, ignoreAccents, editable } = host.settings;
  const shorten = (): void =>
    host.replaceText(sheet.source.slice(sheet.places[0], sheet.places[2 * limit - 1]), {
      ...{ unit, matchCase, lettersOnly, ignoreAccents },
      format: sheet.reading.format === "fasta" ? "fasta" : format,
    });
  return html`
    <div class="card empty">
      <p>${tooLongLine(what, sheet, limit)}</p>
      <div class="bar centered">${editable ? button(`Use the first ${sheet.count(limit)}`, shorten) : nothing}${also}</div>
    </div>`;
}

/** The way back from a view that the panel led to. */
export const backButton = (host: ModeHost): unknown =>
  host.settings.controls
    ? button("Back to the arcs", () => host.change({ mode: "explore", step: undefined }))
    : nothing;

export function exerciseButtons(host: ModeHost): TemplateResult {
  const levels = Object.entries(LEVELS).map(([name, level]) =>
    button(name, () => host.replaceText(exercise(level))),
  );
  return html`<span class="bar"><span class="note">New exercise:</span>${levels}</span>`;
}

/** A touch screen shows no scroll bar. */
export const scrollHint = (scene: Scene, host: ModeHost): unknown =>
  scene.width > host.width
    ? html`<p class="note tools">The picture is wider than the screen: scroll it sideways →</p>`
    : nothing;
