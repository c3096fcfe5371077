// What the widget can ask of one text. This runs in the worker, so all that goes in or out is plain
// data, and no call takes long: long work comes a slice at a time.

import { type Core, MergerList, type Packed, StreamJob, SurveyJob, TotalsJob } from "#core";
import { checkFilter } from "./arguments.js";
import type { Step, Verdict } from "./steps.js";
import type { Filter } from "./types.js";
import { fromBigInt, toBigInt } from "./unpack.js";

/** A slice is short enough for a click to get in between, and for the main thread to take it. */
const SLICE_MS = 6;

export class Session {
  readonly #core: Core;
  #survey?: SurveyJob;
  #totals?: TotalsJob;
  #stream?: StreamJob;
  #mergers?: MergerList;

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

  /** The start and the end of each occurrence. */
  find(phrase: string): Uint32Array {
    return this.#core.find(phrase);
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

  traceLargest(): Step[] {
    return this.#core.traceLargest();
  }

  traceLce(i: number, j: number): Step[] {
    return this.#core.traceLce(i, j);
  }

  traceEnumerator(): Step[] {
    return this.#core.traceEnumerator();
  }

  map(): Uint16Array {
    return this.#core.map();
  }

  judge(cuts: number[]): Verdict {
    return this.#core.judge(Uint32Array.from(cuts));
  }

  /** How many block palindromes the text has, and the cuts of up to `most` of them from number `first`. */
  mergers(first: bigint, most: number): { count: bigint; page: Uint32Array[] } {
    this.#mergers ??= new MergerList(this.#core);
    const count = toBigInt(this.#mergers.count());
    const page: Uint32Array[] = [];
    for (let number = first; number < count && page.length < most; number++)
      page.push(this.#mergers.nth(this.#core, fromBigInt(number)));
    return { count, page };
  }

  close(): void {
    for (const held of [this.#survey, this.#totals, this.#stream, this.#mergers, this.#core]) held?.free();
  }
}

function begun<Job>(job: Job | undefined): Job {
  if (!job) throw new Error("The job has not been begun.");
  return job;
}
