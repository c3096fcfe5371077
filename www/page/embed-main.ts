// The page that an iframe shows: the element alone, as its fragment says.

import type { BlockPalindromesElement } from "../widget/index.js";
import { fromFragment } from "./link.js";
import { apply } from "./state.js";

const element = document.querySelector("block-palindromes") as BlockPalindromesElement;
const problem = document.getElementById("problem") as HTMLElement;

async function follow(): Promise<void> {
  const state = await fromFragment(location.hash).catch((error: Error) => {
    problem.textContent = error.message;
  });
  [problem.hidden, element.hidden] = [Boolean(state), !state];
  if (!state) return;
  apply(element, state);
  problem.after(element);
}

const extras = new URLSearchParams(location.search);
Object.assign(element, { editable: extras.has("editable"), controls: extras.has("controls") });
if (extras.get("theme") === "light")
  [element.theme, document.documentElement.style.colorScheme] = ["light", "light"];

// It is off the page until it has its text, so that it is ready only once.
element.remove();
addEventListener("hashchange", follow);
void follow();
