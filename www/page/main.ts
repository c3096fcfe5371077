// The main page: history, and the buttons around the element.

import type { BlockPalindromesElement } from "../widget/index.js";
import { INTERNALS } from "../widget/internals.js";
import { perform } from "./dialog.js";
import { showExport } from "./export.js";
import { PageHistory } from "./history.js";
import { followModes } from "./navigation.js";
import { originSwitch } from "./origin.js";
import { copyLink, showEmbed } from "./share.js";
import { capture } from "./state.js";

const element = document.querySelector("block-palindromes") as BlockPalindromesElement;
const problem = document.getElementById("problem") as HTMLElement;

const pageHistory = new PageHistory(element, (message) => {
  problem.hidden = !message;
  problem.textContent = message ?? "";
});

followModes(element, () => pageHistory.record());
originSwitch([element], () => pageHistory.record());

const ACTIONS: Record<string, () => unknown> = {
  link: () => copyLink(capture(element)),
  embed: () => showEmbed(capture(element)),
  export: () => showExport(element[INTERNALS]),
};

for (const [id, act] of Object.entries(ACTIONS)) {
  const button = document.getElementById(id) as HTMLElement;
  const face = button.textContent ?? "";
  button.addEventListener("click", () => perform(button, face, act));
}
