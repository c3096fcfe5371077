// The links in the header change the element's mode, and keep the text.

import type { BlockPalindromesElement } from "../widget/index.js";

export function followModes(element: BlockPalindromesElement, changed: () => void): void {
  const links = [...document.querySelectorAll<HTMLElement>("nav [data-mode]")];
  const mark = (): void => {
    // The map and the count are views of Explore.
    const current = links.find((link) => link.dataset.mode === element.mode) ?? links[0];
    for (const link of links) link.removeAttribute("aria-current");
    current.setAttribute("aria-current", "page");
  };
  new MutationObserver(mark).observe(element, { attributeFilter: ["mode"] });

  for (const link of links) {
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      Object.assign(element, { mode: link.dataset.mode, step: undefined });
      void element.updateComplete.then(changed);
    });
  }
}
