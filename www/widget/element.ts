// The element's public face: its properties, and its life on the page. The work is in `Widget`.

import { type CSSResultGroup, LitElement, type PropertyDeclarations, type PropertyValues } from "lit";
import type { Format, Unit } from "../engine/types.js";
import { centerOf } from "../engine/unpack.js";
import { INTERNALS, type Internals } from "./internals.js";
import { containKeys } from "./keys.js";
import { type Algorithm, DEFAULTS, type ModeName, PROPERTIES, readSettings, type Theme } from "./settings.js";
import { styles } from "./styles.js";
import { Widget } from "./widget.js";

/** `<block-palindromes>`. Each property has an attribute of the same name, with hyphens. */
export class BlockPalindromesElement extends LitElement {
  /** @internal */
  static override styles: CSSResultGroup = styles;
  /** @internal */
  static override properties: PropertyDeclarations = {
    ...PROPERTIES,
    text: { noAccessor: true },
    src: { reflect: true },
  };

  /** The address of a file to show. */
  declare src: string | undefined;
  /** The selected center. Without one, all centers are shown. */
  declare center: number | undefined;
  /** The two ends of the palindrome on show, which is the largest one of that slice. */
  declare slice: readonly [number, number] | undefined;
  /** The cuts at the two edges of the figure. */
  declare view: readonly [number, number] | undefined;
  declare minSize: number | undefined;
  declare maxCenter: number | undefined;
  declare unit: Unit;
  declare format: Format;
  declare matchCase: boolean;
  declare lettersOnly: boolean;
  declare ignoreAccents: boolean;
  declare encoding: string | undefined;
  declare record: number | string | undefined;
  declare mode: ModeName;
  /** Which algorithm the `steps` mode shows. */
  declare algorithm: Algorithm;
  /** From 1: the step of that algorithm, or in the `count` mode the block palindrome on show. */
  declare step: number | undefined;
  /** The cuts that the `lce` algorithm compares from. */
  declare suffixes: readonly [number, number] | undefined;
  /** Whether positions are shown from 0 or from 1. Attributes and events do not change with it. */
  declare origin: 0 | 1;
  declare theme: Theme;
  /** Adds the text box and the options for reading. */
  declare editable: boolean;
  /** Adds the best finds, the filter and the search. */
  declare controls: boolean;

  readonly #widget = new Widget(this);
  readonly #children = new MutationObserver(() => this.#followChildren());
  /** Whether the text has come from anywhere but the element's own content. */
  #textGiven = false;

  constructor() {
    super();
    Object.assign(this, DEFAULTS);
  }

  /** The text: as it was set, typed, or read from a file; or else the element's own content. */
  get text(): string {
    return this.#widget.source.content.text;
  }

  set text(text: string | null | undefined) {
    this.#textGiven = text !== null && text !== undefined;
    this.#setText(String(text ?? this.textContent));
  }

  #setText(text: string): void {
    const before = this.text;
    if (text === before && !this.src) return;
    this.#widget.source.set({ text });
    this.requestUpdate("text", before);
    this.requestUpdate();
  }

  #followChildren(): void {
    // Content is indented along with the markup around it, which is no part of the text.
    const content = this.textContent ?? "";
    if (!this.#textGiven && !this.src && !this.#widget.edited)
      this.#setText(this.format === "exact" ? content : content.trim());
  }

  /** @internal */
  get [INTERNALS](): Internals {
    return this.#widget.internals;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    this.#followChildren();
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children.disconnect();
    this.#widget.close();
  }

  /** @internal */
  protected override firstUpdated(): void {
    containKeys(this.renderRoot);
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    if (this.hasUpdated && !this.#widget.changedByUser) this.#reconcile(changed);
    if (changed.has("src")) {
      if (this.src) void this.#widget.source.fetch(this.src);
      else this.#followChildren();
    }
    if (this.isConnected) this.#widget.sync([...changed.keys()]);
  }

  /** A script has set some properties. Those that it left alone must not contradict them. */
  #reconcile(changed: PropertyValues): void {
    const newText = changed.has("text") || changed.has("src");
    const { slice } = readSettings(this).settings;
    if (changed.has("slice") && slice && !changed.has("center")) this.center = centerOf(...slice);
    else if (!changed.has("slice") && (newText || changed.has("center"))) this.slice = undefined;
    if (newText && !changed.has("view")) this.view = undefined;
  }

  /** @internal */
  protected override render(): unknown {
    return this.#widget.render();
  }

  /** @internal */
  protected override updated(): void {
    this.#widget.updated();
  }
}
