// The switch between positions from 0 and from 1. The choice holds on every page of the site.

import type { BlockPalindromesElement } from "../widget/index.js";
import { remembered } from "./storage.js";

const KEY = "block-palindromes.origin";

export function originSwitch(elements: BlockPalindromesElement[], changed?: () => void): void {
  const menu = document.getElementById("origin") as HTMLSelectElement;
  const show = (choice: string | null): void => {
    const origin = choice === "0" ? 0 : 1;
    menu.value = `${origin}`;
    for (const element of elements) element.origin = origin;
    for (const number of document.querySelectorAll<HTMLElement>("[data-position]")) {
      number.textContent = `${Number(number.dataset.position) - 1 + origin}`;
    }
  };
  show(remembered("localStorage", KEY));
  menu.addEventListener("change", () => {
    remembered("localStorage", KEY, menu.value);
    show(menu.value);
    void elements[0].updateComplete.then(changed);
  });
  // A link may bring its own.
  new MutationObserver(() => show(elements[0].getAttribute("origin"))).observe(elements[0], {
    attributeFilter: ["origin"],
  });
}
