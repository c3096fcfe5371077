// Drives the survey of a text, one slice at a time: the part in view first, then the rest.

import type { OpenText } from "../engine/engine.js";
import type { Filter } from "../engine/types.js";
import { Bars } from "../figure/bars.js";
import { type Found, FoundList } from "../figure/found.js";
import type { Span } from "../figure/numbers.js";
import { type Host, PROGRESS_MS } from "./host.js";

const BEST_FINDS = 50;
/** How many centers in view are looked at for arcs, and from how many buckets they are picked. */
const CANDIDATES = 40;
const BUCKETS = 160;
/** On a periodic text the whole survey can take hours, so it rests after this long. */
const PATIENCE_MS = 20_000;
/** While it rests it still serves a view of up to this many centers. */
const SMALL_VIEW = 1000;
/** About how long a new picture takes to reach the screen. */
const DRAWING_MS = 30;

export class Surveyor {
  readonly bars: Bars;
  /** The best finds so far, abridged. */
  best = new FoundList();
  /** The best at each of the most promising centers in view, best first. */
  candidates: Found[] = [];
  /** Resolves once the first view has been searched. */
  readonly firstView: Promise<void>;
  /** Resolves when there is no work left for now. */
  idle: Promise<void> = Promise.resolve();

  readonly #text: OpenText;
  readonly #host: Host;
  #begun: Promise<void>;
  #held?: Promise<void>;
  #viewSearched = (): void => {};
  #view: Span[] = [];
  #wantsCandidates = false;
  #moved = false;
  #sketched = "";
  #spent = 0;
  #working = false;
  #stopped = false;

  constructor(text: OpenText, host: Host, filter: Filter) {
    this.#text = text;
    this.#host = host;
    this.bars = new Bars(text.sheet.length);
    this.#begun = text.ask("beginSurvey", { ...filter, limit: BEST_FINDS });
    this.firstView = new Promise((resolve) => {
      this.#viewSearched = resolve;
    });
  }

  get complete(): boolean {
    return this.bars.pending.length === 0;
  }

  get resting(): boolean {
    return !this.complete && this.#spent > PATIENCE_MS;
  }

  /** Says which centers are in view, and whether arcs are wanted for them. */
  look(view: Span[], wantsCandidates: boolean): void {
    if (`${view}` === `${this.#view}` && wantsCandidates === this.#wantsCandidates) return;
    [this.#view, this.#wantsCandidates, this.#moved] = [view, wantsCandidates, true];
    this.#wake();
  }

  /** Holds the next slice back until other work has been done and drawn. */
  giveWay(work: Promise<unknown>): void {
    const drawn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, DRAWING_MS));
    this.#held = work.then(drawn, () => {});
  }

  rest(): void {
    this.#spent = Infinity;
  }

  resume(): void {
    this.#spent = -Infinity;
    this.#wake();
  }

  stop(): void {
    this.#stopped = true;
    this.#viewSearched();
  }

  /** The best one at a center, abridged. */
  async sketch(sums: number[]): Promise<Found[]> {
    return new FoundList(await this.#text.ask("sketch", sums)).slice();
  }

  #wake(): void {
    if (this.#working) return;
    this.#working = true;
    this.idle = this.#work().catch((error) => this.#host.fail(error));
  }

  async #work(): Promise<void> {
    await this.#begun;
    let drawn = performance.now();
    for (await this.#held; !this.#stopped; await this.#held) {
      const next = this.#next();
      const viewWasOpen = this.#openInView() !== undefined;
      if (next) await this.#search(next);
      else if (!this.#moved) break;

      const viewDone = this.#openInView() === undefined;
      const due = performance.now() - drawn > PROGRESS_MS;
      if (this.#moved || due || (viewWasOpen && viewDone) || !this.#next()) {
        this.#moved = false;
        await this.#refreshCandidates();
        this.#host.redraw();
        drawn = performance.now();
        if (viewDone || !this.#next()) this.#viewSearched();
      }
    }
    this.#working = false;
  }

  #openInView(): Span | undefined {
    return this.#view.flatMap((stretch) => this.bars.pendingIn(stretch))[0];
  }

  #next(): Span | undefined {
    const inView = this.#openInView();
    if (!this.resting) return inView ?? this.bars.pending[0];
    return this.#view.reduce((sum, [from, to]) => sum + to - from, 0) <= SMALL_VIEW ? inView : undefined;
  }

  async #search([from, to]: Span): Promise<void> {
    const start = performance.now();
    const { bars, ...best } = await this.#text.ask("survey", from, to);
    this.#spent += performance.now() - start;
    this.bars.fill(from, bars);
    this.best = new FoundList(best);
  }

  async #refreshCandidates(): Promise<void> {
    if (!this.#wantsCandidates || this.#stopped) return;
    const { sizes } = this.bars;
    const peaks = this.#view.flatMap((stretch) => this.bars.peaks(stretch, BUCKETS));
    const sums = peaks.sort((a, b) => sizes[b] - sizes[a]).slice(0, CANDIDATES);
    if (`${sums}` === this.#sketched) return;
    this.#sketched = `${sums}`;
    this.candidates = await this.sketch(sums);
  }
}
