// Practice: the student places the cuts, and the core judges them.

import { html, nothing } from "lit";
import type { OpenText } from "../../engine/engine.js";
import { clamp, counted } from "../../figure/numbers.js";
import type { Scene } from "../../figure/scene.js";
import { isNarrow } from "../../figure/track.js";
import { plain, Words } from "../../figure/words.js";
import { Board } from "../../teach/board.js";
import { Attempt } from "../../teach/practice.js";
import { pointOf } from "../draw.js";
import type { AnswerDetail } from "../events.js";
import { press } from "../keys.js";
import type { Mode, ModeHost } from "../mode.js";
import { button, phrase } from "../parts.js";
import { atFullWidth, exerciseButtons, scrollHint, tooLong } from "./stage.js";

const LONGEST = 80;

export class PracticeMode implements Mode {
  readonly ready: Promise<unknown>;
  announcement = "";
  readonly #text: OpenText;
  readonly #host: ModeHost;
  #attempt?: Attempt;
  #cursor?: number;

  constructor(text: OpenText, host: ModeHost) {
    this.#text = text;
    this.#host = host;
    const begin = (solution: Uint32Array): void => {
      this.#attempt = new Attempt([...solution]);
      host.redraw();
    };
    this.ready =
      text.sheet.length > LONGEST ? Promise.resolve() : text.ask("largest", 0, text.sheet.length).then(begin);
  }

  sync(): void {}

  stop(): void {}

  get #board(): Board {
    const { settings, width, roomy } = this.#host;
    return new Board(
      new Words(this.#text.sheet, settings.origin),
      width,
      roomy ? 140 : 90,
      isNarrow(width) ? 14 : 60,
    );
  }

  scene(): Scene | undefined {
    return this.#attempt?.draw(this.#board);
  }

  #say(attempt: Attempt): void {
    this.announcement = plain(attempt.describe(this.#board.words));
    this.#host.redraw();
  }

  /** Moves the cursor to a gap, and with `toggles` adds or removes the cut there. */
  #point(attempt: Attempt, to: number, toggles = false): void {
    const { words } = this.#board;
    if (words.sheet.length < 2) return;
    const cut = clamp(to, 1, words.sheet.length - 1);
    this.#cursor = cut;
    if (toggles) attempt.toggle(cut);
    const between = plain([words.quote([cut - 1, cut]), " and ", words.quote([cut, cut + 1])]);
    this.announcement = `${attempt.has(cut) ? "Cut" : "No cut"} after ${words.span([cut - 1, cut])}, between ${between}.`;
    this.#host.redraw();
  }

  #check(attempt: Attempt): void {
    const { cuts, hints, solutionShown } = attempt;
    const judged = this.#text.ask("judge", cuts).then((verdict) => {
      if (`${cuts}` !== `${attempt.cuts}`) return;
      attempt.verdict = verdict;
      this.#say(attempt);
      const outcome = {
        isBlockPalindrome: verdict.kind !== "differs",
        isLargest: verdict.kind === "largest",
      };
      this.#host.emit("answer", { cuts, ...outcome, hints, solutionShown } satisfies AnswerDetail);
    });
    judged.catch((error) => this.#host.fail(error));
  }

  render(): unknown {
    const [host, { sheet }, attempt] = [this.#host, this.#text, this.#attempt];
    const more = host.settings.editable || host.settings.controls ? exerciseButtons(host) : nothing;
    if (sheet.length > LONGEST) return tooLong("Practice", sheet, LONGEST, host, more);
    if (!attempt) return nothing;

    const board = this.#board;
    const scene = attempt.draw(board, this.#cursor);
    const gapAt = (event: MouseEvent): number => {
      const { x } = pointOf(
        event,
        (event.currentTarget as Element).firstElementChild as HTMLElement,
        board.width,
      );
      return Math.round(board.track.cutAt(x));
    };
    const hover = (cut?: number): void => {
      if (cut === this.#cursor) return;
      this.#cursor = cut;
      host.redraw();
    };
    const clicked = (event: MouseEvent): void => {
      if (gapAt(event) % sheet.length > 0) this.#point(attempt, gapAt(event), true);
    };
    const move = (by: number) => () =>
      this.#point(attempt, this.#cursor === undefined ? 1 : this.#cursor + (sheet.rightToLeft ? -by : by));
    const keys = {
      ArrowLeft: move(-1),
      ArrowRight: move(1),
      Home: () => this.#point(attempt, 1),
      End: () => this.#point(attempt, Infinity),
      " ": () => this.#point(attempt, this.#cursor ?? 1, true),
      Enter: () => this.#check(attempt),
    };
    const act = (change: () => void) => (): void => {
      change();
      this.#say(attempt);
    };
    const solve = (): void => {
      attempt.solutionShown = true;
      attempt.place(attempt.solution);
      this.#check(attempt);
    };
    return html`
      <div class="card" part="figure">
        <div class="bar"><p class="spacer"><b>Practice</b> <span class="note">${counted(attempt.cuts.length - 1, "block")} so far</span></p>${more}</div>
        <p class="sentence told" part="sentence">${phrase(attempt.describe(board.words))}</p>
        ${host.gauge}
        <div class="surface scrolls cutting" role="application" tabindex="0" aria-roledescription="figure" aria-label="The text to cut"
          aria-description="Left and right arrows move between the gaps, Space adds or removes a cut, and Enter checks."
          @keydown=${(event: KeyboardEvent) => press(event, keys)} @click=${clicked}
          @pointermove=${(event: MouseEvent) => hover(gapAt(event))} @pointerleave=${() => hover()}>${atFullWidth(scene)}</div>
        ${scrollHint(scene, host)}
        <div class="bar tools">
          ${button("Check", () => this.#check(attempt), { kind: "primary" })}
          ${button(
            "Hint",
            act(() => attempt.hint()),
          )}
          ${button("Show the solution", solve)}
          ${button(
            "Start again",
            act(() => attempt.place([])),
          )}
          <span class="note keys">Keys: ← → move, Space cuts, Enter checks.</span>
        </div>
      </div>`;
  }
}
