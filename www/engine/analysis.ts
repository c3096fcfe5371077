import { type Core, StreamJob } from "#core";
import { checkFilter, cut, number } from "./arguments.js";
import type { Reading } from "./open.js";
import type { Analysis, Filter, Palindrome } from "./types.js";
import { eachCuts, type Placed, toBigInt, toPalindrome, toPalindromes } from "./unpack.js";

/** How far ahead of its reader an enumeration may work. */
const BATCH_MS = 4;

/** The public face of a text in wasm memory. */
export class CoreAnalysis implements Analysis {
  readonly length: number;
  readonly notices: string[];
  readonly records: string[];
  #core: Core | undefined;
  readonly #text: Placed;
  readonly #streams = new Set<WeakRef<StreamJob>>();

  constructor(core: Core, source: string) {
    const reading: Reading = core.reading();
    this.length = core.length;
    this.notices = reading.notices;
    this.records = reading.records;
    this.#core = core;
    this.#text = { source, places: core.places() };
  }

  get #live(): Core {
    if (!this.#core) throw new Error("This text has been freed. Call analyze() again.");
    return this.#core;
  }

  largest(start = 0, end = this.length): Palindrome {
    return toPalindrome(this.#text, this.#live.largest(cut(start, "start"), cut(end, "end")));
  }

  at(center: number, filter?: Filter): Palindrome[] {
    return toPalindromes(this.#text, this.#live.at(number(center, "The center"), checkFilter(filter)).packed);
  }

  maximal(filter?: Filter): IterableIterator<Palindrome> {
    const job = new StreamJob(this.#live, checkFilter(filter));
    const held = new WeakRef(job);
    this.#streams.add(held);
    return this.#batches(job, () => this.#streams.delete(held) && job.free());
  }

  *#batches(job: StreamJob, release: () => void): Generator<Palindrome> {
    try {
      for (;;) {
        const core = this.#live;
        const batch = job.next(core, BATCH_MS);
        if (!batch) return;
        for (const cuts of eachCuts(batch.packed)) yield toPalindrome(this.#text, cuts);
      }
    } finally {
      release();
    }
  }

  best(filter?: Filter): Palindrome[] {
    return toPalindromes(this.#text, this.#live.best(checkFilter(filter)).packed);
  }

  count(): bigint {
    return toBigInt(this.#live.count());
  }

  lce(a: number, b: number): number {
    return this.#live.lce(cut(a, "The first argument"), cut(b, "The second argument"));
  }

  free(): void {
    for (const stream of this.#streams) stream.deref()?.free();
    this.#streams.clear();
    this.#core?.free();
    this.#core = undefined;
  }

  declare [Symbol.dispose]: () => void;
}

// Where the platform has no `Symbol.dispose`, compilers fall back on the registered one.
Object.assign(CoreAnalysis.prototype, {
  [Symbol.dispose ?? Symbol.for("Symbol.dispose")]: CoreAnalysis.prototype.free,
});
