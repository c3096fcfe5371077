// A text in an engine, as its user sees it, wherever that engine runs.

import { Sheet } from "../figure/sheet.js";
import { compile } from "./module.js";
import { type Opened, service } from "./service.js";
import type { Session } from "./session.js";
import type { Options } from "./types.js";

export interface Engine {
  open(input: string | Uint8Array, options: Options): Promise<Opened>;
  ask(id: number, question: keyof Session, args: unknown[]): Promise<unknown>;
}

/** An engine on this thread. Each call is a task of its own, so that input and drawing get their turns. */
export async function localEngine(): Promise<Engine> {
  service.start(await compile());
  const turn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
  return {
    open: (...args) => turn().then(() => service.open(...args)),
    ask: (...args) => turn().then(() => service.ask(...args)),
  };
}

/** What a question is rejected with once its text has been closed. It is no fault. */
export class Closed extends Error {
  constructor() {
    super("The text has changed.");
  }
}

export class OpenText {
  readonly sheet: Sheet;
  readonly #engine: Engine;
  readonly #id: number;
  #closed = false;

  static async open(engine: Engine, input: string | Uint8Array, options: Options): Promise<OpenText> {
    const opened = await engine.open(input, options);
    return new OpenText(
      engine,
      opened.id,
      new Sheet({ ...opened, source: opened.source ?? (input as string) }),
    );
  }

  private constructor(engine: Engine, id: number, sheet: Sheet) {
    this.#engine = engine;
    this.#id = id;
    this.sheet = sheet;
  }

  async ask<Q extends keyof Session>(
    question: Q,
    ...args: Parameters<Session[Q]>
  ): Promise<ReturnType<Session[Q]>> {
    const answer = await this.#engine.ask(this.#id, question, args);
    if (this.#closed) throw new Closed();
    return answer as ReturnType<Session[Q]>;
  }

  close(): void {
    this.#closed = true;
    void this.#engine.ask(this.#id, "close", []);
  }
}
