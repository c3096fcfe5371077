// The engine behind all the widgets of a page: their texts, by number.

import { initSync } from "#core";
import { measure } from "../figure/measure.js";
import type { SheetData } from "../figure/sheet.js";
import { open, type Reading } from "./open.js";
import { Session } from "./session.js";
import type { Options } from "./types.js";

export interface Opened extends Omit<SheetData, "source"> {
  id: number;
  /** Only for bytes: whoever sent a string has it already. */
  source?: string;
}

const sessions = new Map<number, Session>();
let lastId = 0;

export const service = {
  start(module: WebAssembly.Module): void {
    initSync({ module });
  },

  open(input: string | Uint8Array, options: Options): Opened {
    const core = open(input, options);
    const reading: Reading = core.reading();
    const source: string = typeof input === "string" ? input : core.source();
    const text = { places: core.places(), symbols: core.symbols(), reading };
    sessions.set(++lastId, new Session(core));
    return {
      id: lastId,
      source: typeof input === "string" ? undefined : source,
      ...text,
      ...measure({ source, ...text }),
    };
  },

  ask(id: number, question: keyof Session, args: unknown[]): unknown {
    const session = sessions.get(id);
    if (question === "close") sessions.delete(id);
    return session && Reflect.apply(session[question], session, args);
  },
};

export type Service = typeof service;
