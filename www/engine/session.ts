// What the widget can ask of one text. This runs in the worker, so all that goes in or out is plain
// data, and no call takes long: long work comes a slice at a time.

import { type Core, type Packed, StreamJob, SurveyJob, TotalsJob } from "#core";
import { checkFilter } from "./arguments.js";
import type { Filter } from "./types.js";

/** A slice is short enough for a click to get in between, and for the main thread to take it. */
const SLICE_MS = 6;

export class Session {
  readonly #core: Core;
  #survey?: SurveyJob;
  #totals?: TotalsJob;
  #stream?: StreamJob;

  constructor(core: Core) {
    this.#core = core;
  }

  largest(start: number, end: number): Uint32Array {
    return this.#core.largest(start, end);
  }

  isMaximal(start: number, end: number): boolean {
    return this.#core.isMaximal(start, end);
  }

  /** Those at one center, best first. */
  ranked(center: number, filter: Filter): Packed {
    return this.#core.ranked(center, checkFilter(filter));
  }

  find(phrase: string): { length: number; starts: Uint32Array } {
    const found = this.#core.find(phrase);
    return { length: found[0], starts: found.subarray(1) };
  }

  beginSurvey(filter: Filter): void {
    const survey = new SurveyJob(this.#core, checkFilter(filter));
    this.#survey?.free();
    this.#survey = survey;
  }

  /** The most blocks at as many of the centers `from` up to `to` as one slice allows. */
  survey(from: number, to: number): Packed & { bars: Uint32Array } {
    const survey = begun(this.#survey);
    return { bars: survey.run(this.#core, from, to, SLICE_MS), ...survey.best() };
  }

  sketch(sums: number[]): Packed {
    return begun(this.#survey).sketch(this.#core, Uint32Array.from(sums));
  }

  /** Counts on for one slice. The histogram comes once every center has been counted. */
  totals(): { counted: number; histogram?: Float64Array } {
    this.#totals ??= new TotalsJob(this.#core);
    const counted = this.#totals.run(this.#core, SLICE_MS);
    return {
      counted,
      histogram: counted >= 2 * this.#core.length - 1 ? this.#totals.histogram() : undefined,
    };
  }

  beginStream(filter: Filter): void {
    const stream = new StreamJob(this.#core, checkFilter(filter));
    this.#stream?.free();
    this.#stream = stream;
  }

  /** The next batch of the enumeration, or nothing at its end. */
  stream(): Packed | undefined {
    return begun(this.#stream).next(this.#core, SLICE_MS);
  }

  close(): void {
    for (const held of [this.#survey, this.#totals, this.#stream, this.#core]) held?.free();
  }
}

function begun<Job>(job: Job | undefined): Job {
  if (!job) throw new Error("The job has not been begun.");
  return job;
}
