// What a link, a snippet and a history entry all hold: the text, and the element's attributes.

import type { BlockPalindromesElement } from "../widget/index.js";

export interface State {
  text: string;
  attributes: Record<string, string>;
}

/** Only these travel. Nothing in a link can make the page fetch a file or run a handler. */
const SHARED = [
  "mode",
  "algorithm",
  "step",
  "suffixes",
  "unit",
  "format",
  "match-case",
  "letters-only",
  "ignore-accents",
  "record",
  "min-size",
  "max-center",
  "center",
  "slice",
  "view",
  "origin",
];

export function capture(element: BlockPalindromesElement): State {
  const present = SHARED.filter((name) => element.hasAttribute(name));
  return {
    text: element.text,
    attributes: Object.fromEntries(present.map((name) => [name, element.getAttribute(name) ?? ""])),
  };
}

export function apply(element: BlockPalindromesElement, { text, attributes }: State): void {
  const set = (): void => {
    for (const name of SHARED) {
      if (Object.hasOwn(attributes, name)) element.setAttribute(name, attributes[name]);
      // How positions are counted is the reader's own choice, unless the state makes one.
      else if (name !== "origin") element.removeAttribute(name);
    }
  };
  element.text = text;
  set();
  // The element takes a slice or a view that did not change along with the text for a stale one.
  void element.updateComplete.then(set);
}
