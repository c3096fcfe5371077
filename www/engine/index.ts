// The package's main entry.

import { initSync } from "#core";
import { CoreAnalysis } from "./analysis.js";
import { compile } from "./module.js";
import { open } from "./open.js";
import type { Analysis, Options } from "./types.js";

export type { Analysis, Filter, Format, Options, Palindrome, Unit } from "./types.js";

/** Reads a string, or a file's bytes, and returns it ready to be asked for its block palindromes. */
export async function analyze(input: string | Uint8Array, options?: Options): Promise<Analysis> {
  initSync({ module: await compile() });
  const core = open(input, options);
  return new CoreAnalysis(core, typeof input === "string" ? input : core.source());
}
