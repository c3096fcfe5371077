// The overview strip, which works as a scroll bar.

import { html, type TemplateResult } from "lit";
import type { Explorer } from "../../explore/explorer.js";
import { drawOverview, shareAt } from "../../figure/overview.js";
import { drawing, pointOf } from "../draw.js";
import { press } from "../keys.js";

export function strip(explorer: Explorer): TemplateResult {
  const { track, sheet, host, words } = explorer;
  const lookAt = (cut: number): void => explorer.lookAt([cut, cut]);
  const drag = (event: PointerEvent): void => {
    const surface = event.currentTarget as HTMLElement;
    if (event.type === "pointerdown") surface.setPointerCapture(event.pointerId);
    if (surface.hasPointerCapture(event.pointerId))
      lookAt(shareAt(pointOf(event, surface, host.width).x, track) * sheet.length);
  };
  const pan = (widths: number) => () => explorer.move(-widths * track.frame.width);
  const forward = sheet.rightToLeft ? -1 : 1;
  const keys = {
    ArrowLeft: pan(-0.25),
    ArrowRight: pan(0.25),
    PageUp: pan(-forward),
    PageDown: pan(forward),
    Home: () => lookAt(0),
    End: () => lookAt(sheet.length),
  };
  return html`
    <div class="strip" part="overview" role="slider" tabindex="0" aria-label="Part of the text in view"
      aria-valuemin="0" aria-valuemax=${sheet.length} aria-valuenow=${track.span[0]} aria-valuetext=${words.span(track.span)}
      @pointerdown=${drag} @pointermove=${drag} @keydown=${(event: KeyboardEvent) => press(event, keys)}>
      ${drawing(drawOverview(track, host.width, explorer.surveyor.bars, explorer.focus?.center))}
    </div>`;
}
