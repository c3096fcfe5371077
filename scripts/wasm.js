// Builds a crate to wasm, with its JavaScript glue.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, run, tool } from "./run.js";
import { setUpWasm } from "./setup.js";

/** What the compiler uses, which wasm-opt has to be told. */
const FEATURES = [
  "simd",
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
];

/**
 * Leaves `core.js`, its types and `core.wasm` in `out`.
 * @param {string} crate @param {string} out @param {string[]} cargoArgs
 */
export function buildWasm(crate, out, ...cargoArgs) {
  // Panic messages would otherwise carry the builder's folders into the published script.
  const flags = [
    "-Ctarget-feature=+simd128",
    `--remap-path-prefix=${process.env.CARGO_HOME ?? join(homedir(), ".cargo")}=`,
  ];
  const env = {
    ...setUpWasm(),
    CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"),
    // The wasm toolchain may not be the native one, and each would rebuild the other's work.
    CARGO_TARGET_DIR: join(root, "target", "wasm"),
  };
  const options = ["--mode", "force", "--no-opt", "--no-pack", "--target", "web", "--out-name", "core"];
  run(["wasm-pack", "--quiet", "build", crate, ...options, "--out-dir", out, "--", ...cargoArgs], { env });

  const [built, optimized, stamp] = [join(out, "core_bg.wasm"), join(out, "core.wasm"), join(out, "stamp")];
  const hash = createHash("sha256").update(readFileSync(built)).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  const enabled = FEATURES.map((feature) => `--enable-${feature}`);
  run(tool("binaryen/bin/wasm-opt", "-O3", "--strip-producers", ...enabled, built, "-o", optimized));
  writeFileSync(stamp, hash);
}
