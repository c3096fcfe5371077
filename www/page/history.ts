// Back, forward and reload. Each entry holds its state, and the address bar follows as a link.

import type { BlockPalindromesElement } from "../widget/index.js";
import { fromFragment, toFragment } from "./link.js";
import { discard, retrieve, shelve } from "./shelf.js";
import { apply, capture, type State } from "./state.js";
import { remembered } from "./storage.js";

/** A longer text goes on the shelf, and is not tried as a link unless the user asks. */
const LONGEST_INLINE = 50_000;
/** Browsers refuse many writes a second, so a burst of changes is written at its start and its end. */
const SETTLE_MS = 200;
/** An edit that changes the length by less than this is typing, and needs no entry of its own. */
const TYPED = 20;

const LAST_ENTRY = "block-palindromes.last";

interface Entry {
  version: 1;
  attributes: State["attributes"];
  text?: string;
  key?: string;
}

export class PageHistory {
  readonly #element: BlockPalindromesElement;
  readonly #show: (problem?: string) => void;
  /** The state that the page opens on without a link. */
  readonly #opening: State;
  #written: State;
  /** The shelf's key for the written text, and whether no other entry uses it. */
  #shelved?: { key: string; own: boolean };
  #typing = false;
  #timer?: ReturnType<typeof setTimeout>;
  /** Counts writes and moves, so that slow work can tell that it has been overtaken. */
  #turn = 0;

  constructor(element: BlockPalindromesElement, show: (problem?: string) => void) {
    this.#element = element;
    this.#show = show;
    this.#opening = capture(element);
    this.#written = this.#opening;
    element.addEventListener("change", () => this.record());
    addEventListener("popstate", () => void this.#restore());
    void this.#restore();
  }

  /** Notes that the element has changed. */
  record(): void {
    const { text } = this.#element;
    if (this.#timer === undefined || (text !== this.#written.text && text.length <= LONGEST_INLINE))
      this.#write();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#write();
      void this.#updateAddress();
    }, SETTLE_MS);
  }

  #write(): void {
    const [state, before] = [capture(this.#element), this.#written];
    const edited = state.text !== before.text;
    const typed = edited && Math.abs(state.text.length - before.text.length) < TYPED && this.#isEditing();
    const moved = ["center", "mode"].some((name) => state.attributes[name] !== before.attributes[name]);
    const push = edited ? !(typed && this.#typing) : moved;
    if (push) this.#typing = typed;
    if (push || edited) this.#show();

    if (edited) {
      if (this.#shelved?.own && !push) discard(this.#shelved.key);
      this.#shelved = undefined;
    } else if (push && this.#shelved) {
      this.#shelved.own = false;
    }
    if (state.text.length > LONGEST_INLINE) this.#shelved ??= { key: shelve(state.text), own: true };

    const content = this.#shelved ? { key: this.#shelved.key } : { text: state.text };
    const { origin: _, ...attributes } = state.attributes;
    const entry: Entry = { version: 1, attributes, ...content };
    // Until the new link is ready, no link is better than one to something else.
    history[push ? "pushState" : "replaceState"](entry, "", push || edited ? bareAddress() : location.href);
    remembered("sessionStorage", LAST_ENTRY, JSON.stringify(entry));
    this.#written = state;
    this.#turn++;
  }

  #isEditing(): boolean {
    return this.#element.shadowRoot?.activeElement?.localName === "textarea";
  }

  async #updateAddress(): Promise<void> {
    const turn = this.#turn;
    const fragment = this.#shelved ? undefined : await toFragment(this.#written);
    if (turn === this.#turn) history.replaceState(history.state, "", bareAddress() + (fragment ?? ""));
  }

  async #restore(): Promise<void> {
    clearTimeout(this.#timer);
    [this.#timer, this.#typing] = [undefined, false];
    const turn = ++this.#turn;
    const entry = history.state?.version === 1 ? (history.state as Entry) : this.#entryForMode();
    try {
      const state = await (entry ? stateOf(entry) : this.#stateOfAddress());
      if (turn !== this.#turn) return;
      this.#written = state;
      this.#shelved = entry?.key ? { key: entry.key, own: false } : undefined;
      remembered("sessionStorage", LAST_ENTRY, JSON.stringify(entry ?? { version: 1, ...state }));
      this.#show();
      apply(this.#element, state);
    } catch (error) {
      this.#show((error as Error).message);
    }
  }

  /** The lesson's links name a mode, and go on with the text that this tab last had. */
  #entryForMode(): Entry | undefined {
    const mode = /^#(explore|steps|practice|map|count)$/.exec(location.hash)?.[1];
    if (!mode) return undefined;
    const last: Entry = JSON.parse(remembered("sessionStorage", LAST_ENTRY) ?? "null") ?? {
      version: 1,
      ...this.#opening,
    };
    const entry = { ...last, attributes: { ...last.attributes, mode } };
    history.replaceState(entry, "");
    return entry;
  }

  async #stateOfAddress(): Promise<State> {
    return location.hash ? fromFragment(location.hash) : this.#opening;
  }
}

async function stateOf({ attributes, key, text }: Entry): Promise<State> {
  const found = key ? await retrieve(key) : text;
  if (found === undefined)
    throw new Error("The long text that was here is no longer kept in this browser. Paste or open it again.");
  return { text: found, attributes };
}

export const bareAddress = (): string => location.href.split("#")[0];
