// The entry that defines the element. Loading it twice, or where there is no page, does no harm.

import { BlockPalindromesElement } from "./element.js";

export type { AnswerDetail, CenterChangeDetail, ErrorDetail } from "./events.js";
export type { BlockPalindromesElement };

declare global {
  interface HTMLElementTagNameMap {
    "block-palindromes": BlockPalindromesElement;
  }
}

if (globalThis.document && !customElements.get("block-palindromes")) {
  customElements.define("block-palindromes", BlockPalindromesElement);
}
