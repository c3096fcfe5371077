// Bundles the TypeScript. The core and the worker go inside the scripts, as strings.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipAsync } from "@gfx/zopfli";
import { build, transform } from "esbuild";
import { root } from "./run.js";

/** @typedef {import("esbuild").BuildOptions} BuildOptions */

/**
 * Base 64 hides the bytes from a server's gzip, so they are compressed first.
 * @type {Promise<Uint8Array> | undefined}
 */
let packedCore;

/** @type {import("esbuild").Plugin} */
const inline = {
  name: "inline",
  setup(bundler) {
    bundler.onResolve({ filter: /^inline:/ }, ({ path }) => ({ path, namespace: "inline" }));
    bundler.onLoad({ filter: /^inline:wasm$/, namespace: "inline" }, async () => {
      packedCore ??= gzipAsync(readFileSync(join(root, "build/wasm/core.wasm")), {
        numiterations: 5,
        blocksplittingmax: 60,
      });
      return { contents: Buffer.from(await packedCore).toString("base64"), loader: "text" };
    });
    bundler.onLoad({ filter: /^inline:worker$/, namespace: "inline" }, async () => {
      const { outputFiles = [] } = await bundle({
        entryPoints: ["www/engine/worker.ts"],
        format: "iife",
        minify: true,
        write: false,
      });
      return { contents: outputFiles[0]?.text, loader: "text" };
    });
    bundler.onLoad({ filter: /widget.*\.css$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, "utf8"), { loader: "css", minify: true });
      return { contents: code, loader: "text" };
    });
  },
};

/** @param {BuildOptions} options */
export function bundle(options) {
  return build({
    absWorkingDir: root,
    bundle: true,
    target: "es2022",
    alias: { "#core": "./build/wasm/core.js" },
    // The glue's loader mentions `import.meta`. It is never called, and is shaken out.
    logOverride: { "empty-import-meta": "silent" },
    plugins: [inline],
    ...options,
  });
}
