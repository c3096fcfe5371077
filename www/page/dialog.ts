// The one dialog of the page, and what its contents share.

import { html, render, type TemplateResult } from "lit";

const dialog = document.querySelector("dialog") as HTMLDialogElement;

export function showDialog(title: string, content: TemplateResult): void {
  const closer = html`<button type="button" @click=${() => dialog.close()}>Close</button>`;
  render(html`<div class="row"><h2 id="dialog-title">${title}</h2>${closer}</div>${content}`, dialog);
  if (!dialog.open) dialog.showModal();
}

/** Is aborted when the dialog is next closed. */
export function untilClosed(): AbortSignal {
  const closed = new AbortController();
  dialog.addEventListener("close", () => closed.abort(), { once: true });
  return closed.signal;
}

/** A button whose failure is shown. What its action returns stands on it for a moment. */
export function action(face: string, act: () => unknown): TemplateResult {
  return html`<button type="button" aria-live="polite" .textContent=${face} @click=${(event: Event) => perform(event.target as HTMLElement, face, act)}></button>`;
}

const CONFIRM_MS = 1800;

export async function perform(button: HTMLElement, face: string, act: () => unknown): Promise<void> {
  try {
    const outcome = await act();
    if (typeof outcome !== "string") return;
    button.textContent = outcome;
    setTimeout(() => button.replaceChildren(face), CONFIRM_MS);
  } catch (error) {
    showDialog("That did not work", html`<p role="alert">${(error as Error).message}</p>`);
  }
}

export const codeBox = (name: string, code: string): TemplateResult =>
  html`<textarea readonly rows="4" aria-label=${name} .value=${code} @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}></textarea>`;

/** Copies a text, or where the browser will not, shows it to be copied by hand. */
export async function copy(text: string): Promise<string | undefined> {
  try {
    await navigator.clipboard.writeText(text);
    return "Copied";
  } catch {
    showDialog(
      "Copy this",
      html`<p>The browser did not allow copying. Select all of this, and copy it yourself.</p>${codeBox("Text to copy", text)}`,
    );
    return undefined;
  }
}

export function download(name: string, content: BlobPart, type: string): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
