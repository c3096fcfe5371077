// The built wasm without the public functions around it, for the tests that choose an algorithm.

import { readFileSync } from "node:fs";
import { initSync } from "../../build/wasm/core.js";

initSync({ module: readFileSync(new URL("../../build/wasm/core.wasm", import.meta.url)) });

export * from "../../build/wasm/core.js";

export function unpack({ packed }) {
  const all = [];
  for (let at = 0; at < packed.length; at += packed[at] + 1)
    all.push([...packed.subarray(at + 1, at + 1 + packed[at])]);
  return all;
}
