// Export: the figure on screen as a file, and the palindromes as data.

import { html, type TemplateResult } from "lit";
import type { OpenText } from "../engine/engine.js";
import { counted, grouped, percent } from "../figure/numbers.js";
import type { Scene } from "../figure/scene.js";
import { toSvg } from "../figure/svg.js";
import { toTikz } from "../figure/tikz.js";
import type { Internals } from "../widget/internals.js";
import { estimateBytes, FORMATS, LARGEST_FILE, writeData } from "./data.js";
import { action, download, showDialog, untilClosed } from "./dialog.js";

const NAME = "block-palindromes";
const PNG_SCALE = 3;
/** A larger file gets a warning first. */
const HUGE_BYTES = 20e6;

async function toPng(scene: Scene): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(scene))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

const figureButtons = (scene: Scene): TemplateResult[] => [
  action("SVG", () => download(`${NAME}.svg`, toSvg(scene), "image/svg+xml")),
  action("PNG", async () => download(`${NAME}.png`, await toPng(scene), "image/png")),
  action("TikZ", () => download(`${NAME}.tex`, toTikz(scene), "application/x-tex")),
];

const sizeOf = (bytes: number): string =>
  bytes < 1e9 ? `${Math.round(bytes / 1e6)} MB` : `${grouped(Math.round(bytes / 1e9))} GB`;

export function showExport({ text, scene, filter }: Internals): void {
  if (!text?.sheet.length) throw new Error("There is nothing to export yet. Type or paste a text first.");
  const { minSize = 2, maxCenter = Infinity } = filter;
  const limit = maxCenter === Infinity ? "" : `, with a center block up to ${text.sheet.count(maxCenter)}`;
  const closed = untilClosed();

  const show = (status?: TemplateResult): void => {
    if (closed.aborted) return;
    showDialog(
      "Export",
      html`
        ${scene && html`<h3>The figure on screen</h3><div class="row">${figureButtons(scene)}</div>`}
        <h3>The data</h3>
        <p>The maximal block palindromes of ${counted(minSize, "block")} or more, at all centers${limit}. Centers count from 1, and cut k lies after the k-th ${text.sheet.noun}.</p>
        <div class="row">${action("CSV", () => begin("csv"))}${action("JSON", () => begin("json"))}</div>
        <div class="row" role="status">${status}</div>`,
    );
  };

  let job: AbortController | undefined;
  const cancel = (): void => {
    job?.abort();
    show(html`<p>Cancelled.</p>`);
  };
  const write = async (opened: OpenText, kind: keyof typeof FORMATS, signal: AbortSignal): Promise<void> => {
    const progress = (share: number): void => {
      if (!signal.aborted)
        show(
          html`<progress aria-label="Centers written" value=${share}></progress><span aria-hidden="true">${percent(share)}</span>${action("Cancel", cancel)}`,
        );
    };
    progress(0);
    const file = await writeData(opened, filter, FORMATS[kind], signal, progress);
    if (!file) return;
    download(`${NAME}.${kind}`, file, file.type);
    show(html`<p>Saved.</p>`);
  };
  const begin = async (kind: keyof typeof FORMATS): Promise<void> => {
    job?.abort();
    job = new AbortController();
    const signal = AbortSignal.any([job.signal, closed]);
    show(html`<p>Estimating the size…</p>`);
    const bytes = await estimateBytes(text, filter);
    if (signal.aborted) return;
    if (bytes < HUGE_BYTES) return write(text, kind, signal);
    const fits = bytes < LARGEST_FILE;
    show(html`
      <p><b>That file would be about ${sizeOf(bytes)}${fits ? "" : ", too large to hold in memory"}.</b> For a smaller one, ask for more blocks or a shorter center block.</p>
      ${fits ? action("Export it anyway", () => write(text, kind, signal)) : ""}`);
  };
  show();
}
