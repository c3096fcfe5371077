import { html, type TemplateResult } from "lit";
import { EXAMPLES, type Example, FAMILIES } from "./examples.js";
import { press } from "./keys.js";

const LONGEST = 5_000_000;

export function examplesMenu(choose: (example: Example) => void): TemplateResult {
  const menuOf = (event: Event): HTMLDetailsElement =>
    (event.target as Element).closest("details") as HTMLDetailsElement;
  const close = (menu: HTMLDetailsElement): void => {
    menu.open = false;
    menu.querySelector("summary")?.focus();
  };
  const pick = (event: Event, example: Example): void => {
    close(menuOf(event));
    choose(example);
  };
  const generate = (event: Event, word: (length: number) => string): void => {
    const length = menuOf(event).querySelector("input") as HTMLInputElement;
    if (length.reportValidity()) pick(event, { text: word(length.valueAsNumber) });
  };
  const left = (event: FocusEvent): void => {
    const menu = menuOf(event);
    // Safari gives no focus to a clicked button, so a click inside also looks like leaving.
    if (!menu.contains(event.relatedTarget as Node) && (event.relatedTarget || !menu.matches(":hover")))
      menu.open = false;
  };
  const key = (event: KeyboardEvent): void =>
    press(event, menuOf(event).open ? { Escape: () => close(menuOf(event)) } : {});

  const fixed = Object.entries(EXAMPLES).map(
    ([title, examples]) => html`
      <p class="title">${title}</p>
      ${examples.map((example) => html`<button type="button" class="item" @click=${(event: Event) => pick(event, example)}>${example.text}</button>`)}`,
  );
  const generated = Object.entries(FAMILIES).map(
    ([name, word]) =>
      html`<button type="button" @click=${(event: Event) => generate(event, word)}>${name}</button>`,
  );
  return html`
    <details class="menu" @focusout=${left} @keydown=${key}>
      <summary class="button">Examples</summary>
      <div class="card popup" tabindex="-1">
        ${fixed}
        <label class="title">Generate a word of length<input type="number" required min="1" max=${LONGEST} value="34"></label>
        <div class="bar">${generated}</div>
      </div>
    </details>`;
}
