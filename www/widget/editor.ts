// The card above the figure: the text box, the ways to fill it, and the options for reading it.

import { html, nothing, type TemplateResult } from "lit";
import type { Unit } from "../engine/types.js";
import type { Example } from "./examples.js";
import { examplesMenu } from "./examples-menu.js";
import type { ModeHost } from "./mode.js";
import { button, checkbox, select } from "./parts.js";
import { DEFAULTS, NO_SELECTION, type Settings } from "./settings.js";
import type { Content, Source } from "./source.js";
import { TextBox } from "./text-box.js";

const UNDO_DEPTH = 20;
/** What goes with one text and not with the next. */
const FORGOTTEN = { ...NO_SELECTION, encoding: undefined, record: undefined };

const UNITS: [Unit | "exact", string][] = [
  ["character", "Compare characters"],
  ["word", "Compare words"],
  ["line", "Compare lines"],
  ["exact", "Compare exact code points"],
];

export interface EditorHost extends ModeHost {
  /** Sets the content as the user's own doing. */
  setContent(content: Content): void;
}

export class Editor {
  readonly #host: EditorHost;
  readonly #source: Source;
  readonly #box: TextBox;
  readonly #undo: { content: Content; settings: Settings }[] = [];
  /** The last text that came from the menu. Losing that one is no loss. */
  #example?: string;

  constructor(host: EditorHost, source: Source) {
    this.#host = host;
    this.#source = source;
    this.#box = new TextBox({
      get text() {
        return source.content.text;
      },
      edit: (text, sweeping) => {
        if (sweeping) this.#remember();
        host.setContent({ text });
        host.change(FORGOTTEN);
      },
      redraw: () => host.redraw(),
    });
  }

  #remember(): void {
    const { content } = this.#source;
    if (content.text === "" || (content.text === this.#example && this.#undo.length > 0)) return;
    this.#undo.push({ content, settings: this.#host.settings });
    if (this.#undo.length > UNDO_DEPTH) this.#undo.shift();
  }

  #restore(): void {
    const { content, settings } = this.#undo.pop() ?? {};
    if (!content || !settings) return;
    const { mode, origin, theme, editable, controls } = this.#host.settings;
    this.#host.setContent(content);
    this.#host.change({ ...settings, mode, origin, theme, editable, controls });
  }

  replace({ text, settings }: Example): void {
    const { unit, format, matchCase, lettersOnly, ignoreAccents } = DEFAULTS;
    this.#remember();
    this.#example = text;
    this.#host.setContent({ text });
    this.#host.change({
      ...FORGOTTEN,
      unit,
      format,
      matchCase,
      lettersOnly,
      ignoreAccents,
      minSize: undefined,
      maxCenter: undefined,
      ...settings,
    });
  }

  open(file?: File): void {
    if (!file) return;
    const accepted = (): void => {
      this.#remember();
      this.#host.change(FORGOTTEN);
    };
    this.#source.openFile(file, accepted).catch((error) => this.#host.fail(error));
  }

  /** Takes a file that is dragged onto the element. Dragged text is left to the browser. */
  readonly drag = (event: DragEvent): void => {
    if (!this.#host.settings.editable || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") this.open(event.dataTransfer.files[0]);
  };

  render(notices: unknown): TemplateResult {
    const { settings } = this.#host;
    const sheet = this.#source.opened?.sheet;
    const exact = settings.format === "exact";
    const reread = (patch: Partial<Settings>): void => this.#host.change({ ...NO_SELECTION, ...patch });
    const compare = (unit: Unit | "exact"): void =>
      reread(
        unit === "exact"
          ? { unit: "character", format: "exact" }
          : { unit, format: exact ? "auto" : settings.format },
      );
    const picked = ({ target }: Event): void => {
      const picker = target as HTMLInputElement;
      this.open(picker.files?.[0]);
      picker.value = "";
    };
    return html`
      <div class="card editor" part="editor">
        ${this.#box.render()}
        <div class="bar">
          ${examplesMenu((example) => this.replace(example))}
          <label class="button">Open file<input type="file" class="unseen" @change=${picked}></label>
          ${select("What to compare", UNITS, exact ? "exact" : settings.unit, compare)}
          ${
            exact
              ? nothing
              : [
                  checkbox("Match case", settings.matchCase, (matchCase) =>
                    this.#host.change({ matchCase, slice: undefined }),
                  ),
                  checkbox("Letters and digits only", settings.lettersOnly, (lettersOnly) =>
                    reread({ lettersOnly }),
                  ),
                  checkbox("Ignore accents", settings.ignoreAccents, (ignoreAccents) =>
                    reread({ ignoreAccents }),
                  ),
                ]
          }
          <span class="spacer"></span>
          ${this.#undo.length > 0 ? button("Undo", () => this.#restore(), { label: "Undo: bring back the previous text" }) : nothing}
          <span class="note">${sheet?.count(sheet.length)}</span>
        </div>
        ${notices}
      </div>`;
  }
}
