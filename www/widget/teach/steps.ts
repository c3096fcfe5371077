// Stepping through a recorded run of one of the paper's algorithms.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { OpenText } from "../../engine/engine.js";
import type { Step } from "../../engine/steps.js";
import { clamp, grouped, range } from "../../figure/numbers.js";
import type { Scene } from "../../figure/scene.js";
import { plain, Words } from "../../figure/words.js";
import { enumeratorStory } from "../../teach/enumerator-story.js";
import { largestStory } from "../../teach/largest-story.js";
import { lceStory } from "../../teach/lce-story.js";
import type { Frame, Story } from "../../teach/story.js";
import { tagOf } from "../draw.js";
import { press } from "../keys.js";
import type { Mode, ModeHost } from "../mode.js";
import { button, phrase, select } from "../parts.js";
import { ALGORITHMS, type Algorithm } from "../settings.js";
import { atFullWidth, scrollHint, tooLong, tooLongLine } from "./stage.js";

const LONGEST = 40;
const NAME = "Stepping through";
const STORIES: Record<Algorithm, Story> = {
  largest: largestStory,
  lce: lceStory,
  enumerator: enumeratorStory,
};
/** How long a step stays at normal speed. */
const STEP_MS = 1600;
const SPEEDS = [0.5, 1, 2, 4, 16].map((speed): [number, string] => [speed, `${speed}× speed`]);

interface Run {
  algorithm: Algorithm;
  suffixes: readonly [number, number];
  steps: Step[];
}

export class StepsMode implements Mode {
  ready: Promise<unknown> = Promise.resolve();
  readonly #text: OpenText;
  readonly #host: ModeHost;
  #run?: Run;
  #wanted = "";
  #speed = 1;
  #player?: ReturnType<typeof setTimeout>;
  /** Which of an LCE query's two positions the next click on the picture sets. */
  #picking = 0;

  constructor(text: OpenText, host: ModeHost) {
    this.#text = text;
    this.#host = host;
    this.sync();
  }

  /** By default, the start and the last place that begins like it, or else the last of all. */
  get #suffixes(): readonly [number, number] {
    const { sheet } = this.#text;
    const alike = range(1, sheet.length).findLast(
      (cut) => sheet.signature(cut, cut + 1) === sheet.signature(0, 1),
    );
    const [i, j] = this.#host.settings.suffixes ?? [0, alike ?? Infinity];
    return [Math.min(i, sheet.length - 1), Math.min(j, sheet.length - 1)];
  }

  sync(): void {
    if (this.#text.sheet.length > LONGEST) return;
    const [{ algorithm }, suffixes, text] = [this.#host.settings, this.#suffixes, this.#text];
    const wanted = `${algorithm} ${suffixes}`;
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    const asked =
      algorithm === "lce"
        ? text.ask("traceLce", ...suffixes)
        : text.ask(algorithm === "largest" ? "traceLargest" : "traceEnumerator");
    const show = (steps: Step[]): void => {
      this.#run = { algorithm, suffixes, steps };
      this.#host.redraw();
    };
    this.ready = asked.then(show, (error) => this.#host.fail(error));
  }

  get #count(): number {
    return this.#run ? this.#run.steps.length + Number(STORIES[this.#run.algorithm].epilogue ?? false) : 1;
  }

  /** From 1. */
  get #step(): number {
    return clamp(this.#host.settings.step ?? 1, 1, this.#count);
  }

  get #words(): Words {
    return new Words(this.#text.sheet, this.#host.settings.origin);
  }

  get #frame(): Frame | undefined {
    if (!this.#run) return undefined;
    const { algorithm, steps, suffixes } = this.#run;
    const telling = { words: this.#words, width: this.#host.width, suffixes };
    return STORIES[algorithm].tell(steps.slice(0, this.#step), telling, this.#step > steps.length);
  }

  get announcement(): string {
    const frame = this.#frame;
    if (!frame) return this.#text.sheet.length > LONGEST ? tooLongLine(NAME, this.#text.sheet, LONGEST) : "";
    return `Step ${this.#step} of ${this.#count}. ${plain(frame.phrase)}`;
  }

  scene(): Scene | undefined {
    return this.#frame?.scene;
  }

  stop(): void {
    clearTimeout(this.#player);
    this.#player = undefined;
  }

  #goTo(step: number): void {
    this.stop();
    this.#host.change({ step: clamp(step, 1, this.#count) });
  }

  /** Shows a step, and goes on from it by itself. */
  #play(step: number): void {
    this.#goTo(step);
    if (step < this.#count)
      this.#player = setTimeout(() => this.#play(this.#step + 1), STEP_MS / this.#speed);
  }

  #togglePlay(): void {
    if (this.#player) this.#goTo(this.#step);
    else this.#play(this.#step < this.#count ? this.#step + 1 : 1);
  }

  #pick(which: number, cut: number): void {
    const [i, j] = this.#suffixes;
    this.#picking = 1 - which;
    this.#host.change({ suffixes: which === 0 ? [cut, j] : [i, cut] });
  }

  render(): unknown {
    const [host, { sheet }, frame] = [this.#host, this.#text, this.#frame];
    if (sheet.length > LONGEST) return tooLong(NAME, sheet, LONGEST, host);
    if (!frame || !this.#run) return nothing;
    const story = STORIES[this.#run.algorithm];
    const keys = {
      ArrowLeft: () => this.#goTo(this.#step - 1),
      ArrowRight: () => this.#goTo(this.#step + 1),
      Home: () => this.#goTo(1),
      End: () => this.#goTo(Infinity),
      " ": () => this.#togglePlay(),
    };
    const clicked = (event: Event): void => {
      const cut = tagOf(event, "suffix");
      if (cut !== undefined) this.#pick(this.#picking, cut);
    };
    return html`
      <div class="columns two">
        <div class="card" part="figure">
          ${this.#chooser()}
          ${this.#controls()}
          <p class="sentence told" part="sentence">${phrase(frame.phrase)}</p>
          ${scrollHint(frame.scene, host)}
          ${host.gauge}
          <div class="surface scrolls" role="application" tabindex="0" aria-roledescription="figure" aria-label=${story.title}
            aria-description="Left and right arrows step, and Space plays or pauses."
            @keydown=${(event: KeyboardEvent) => press(event, keys)} @click=${clicked}>${atFullWidth(frame.scene)}</div>
        </div>
        <div class="card" part="panel">
          <p class="title">The algorithm</p>
          <ol class="code" part="code">
            ${story.code.map((line, i) => html`<li aria-current=${i === frame.line ? "step" : nothing}>${line}</li>`)}
          </ol>
          <p class="note">${story.idea}</p>
        </div>
      </div>`;
  }

  #chooser(): TemplateResult {
    const [host, words] = [this.#host, this.#words];
    const choose = (algorithm: Algorithm): void => {
      this.stop();
      host.change({ algorithm, step: undefined });
    };
    const tab = (algorithm: Algorithm): TemplateResult =>
      html`<button type="button" aria-pressed=${algorithm === host.settings.algorithm} @click=${() => choose(algorithm)}>${STORIES[algorithm].title}</button>`;
    const positions = range(0, words.sheet.length).map((cut): [number, string] => [cut, words.position(cut)]);
    const picker = (cut: number, which: number): TemplateResult =>
      select(
        `Position ${"ij"[which]}`,
        positions.map(([value, text]) => [value, `${"ij"[which]} = ${text}`]),
        cut,
        (picked) => this.#pick(which, picked),
      );
    return html`
      <div class="bar">
        <div class="bar tabs" role="group" aria-label="Algorithm">${ALGORITHMS.map(tab)}</div>
        ${host.settings.algorithm === "lce" ? html`<div class="bar tools">${this.#suffixes.map(picker)}<span class="note">or click the text</span></div>` : nothing}
      </div>`;
  }

  #controls(): TemplateResult {
    const [step, count] = [this.#step, this.#count];
    return html`
      <div class="bar tools player">
        ${button(this.#player ? "Pause" : "Play", () => this.#togglePlay(), { kind: "primary" })}
        ${button("Back", () => this.#goTo(step - 1), { off: step === 1 })}
        ${button("Forward", () => this.#goTo(step + 1), { off: step === count })}
        <input type="range" aria-label="Step" min="1" max=${count} .value=${live(String(step))}
          @input=${(event: Event) => this.#goTo((event.target as HTMLInputElement).valueAsNumber)}>
        <span class="note">Step ${grouped(step)} of ${grouped(count)}</span>
        ${select("Speed", SPEEDS, this.#speed, (speed) => {
          this.#speed = speed;
        })}
      </div>`;
  }
}
