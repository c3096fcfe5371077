// Installs what building and testing need, and only what is missing.
// This runs before `npm ci`, so it imports no package.

import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { attempt, fail, output, root, run, say, which } from "./run.js";

const TARGET = "wasm32-unknown-unknown";
const RUSTUP_TIME_LIMIT = 90_000;
const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];
/** Shared by all checkouts, because compiling the tools takes minutes. */
const tools = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "block-palindromes", "tools");

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), "utf8");

export function setUpPackages() {
  const { packages } = JSON.parse(read("package-lock.json"));
  const names = Object.keys({ ...packages[""].dependencies, ...packages[""].devDependencies });
  const current = names.every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    const version = existsSync(join(root, manifest)) && JSON.parse(read(manifest)).version;
    return version === packages[`node_modules/${name}`].version;
  });
  if (current) return;
  say("Installing the npm packages (under a minute).");
  run(["npm", "ci", "--ignore-scripts", "--include=dev"]);
}

/** @param {string[]} packages @param {string} purpose */
function installFromDebian(packages, purpose) {
  if (!which("apt-get")) fail(`Please install ${purpose}, and run this again.`);
  say(`Installing ${purpose} from Debian's packages: ${packages.join(", ")} (a minute or two).`);
  const apt = [
    ...(process.getuid?.() === 0 ? [] : ["sudo"]),
    "env",
    "DEBIAN_FRONTEND=noninteractive",
    "apt-get",
  ];
  run([...apt, "update", "-qq"]);
  run([...apt, "install", "-y", "-qq", "--no-install-recommends", ...packages]);
}

/** Whether the Rust on the PATH is new enough for the crate. */
function rustIsRecent() {
  const minor = (/** @type {string | undefined} */ text) => Number(text?.match(/1\.(\d+)/)?.[1]);
  return minor(output(["rustc", "--version"])) >= minor(read("Cargo.toml").match(/rust-version.*/)?.[0]);
}

/** The environment in which the Rust on the PATH builds wasm, if it can. */
function installedToolchain() {
  const libraries = output(["rustc", "--print", "target-libdir", "--target", TARGET]);
  return libraries && existsSync(libraries) && rustIsRecent() ? {} : undefined;
}

/** The environment in which Debian's Rust builds wasm from the standard library's source, if it can. */
function debianToolchain() {
  const sysroot = output(["/usr/bin/rustc", "--print", "sysroot"]);
  if (!sysroot || !existsSync(join(sysroot, "lib/rustlib/src/rust/library")) || !which("wasm-ld-22")) {
    return undefined;
  }
  return {
    PATH: `/usr/bin${delimiter}${process.env.PATH}`,
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_UNSTABLE_BUILD_STD: "std,panic_abort",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
  };
}

/** @returns {NodeJS.ProcessEnv} */
function findToolchain() {
  const ready = installedToolchain() ?? debianToolchain();
  if (ready) return ready;
  if (which("rustup") && rustIsRecent()) {
    say(`Asking rustup for the ${TARGET} target (at most ${RUSTUP_TIME_LIMIT / 1000} seconds).`);
    attempt(["rustup", "target", "add", TARGET], { timeout: RUSTUP_TIME_LIMIT });
    const added = installedToolchain();
    if (added) return added;
  }
  installFromDebian([...DEBIAN_RUST, "gcc", "libc6-dev"], `a current Rust with the ${TARGET} target`);
  return debianToolchain() ?? fail("Debian's Rust was installed, but cannot build wasm.");
}

/** Returns the environment in which wasm-pack builds. @returns {NodeJS.ProcessEnv} */
export function setUpWasm() {
  const toolchain = findToolchain();
  const PATH = [join(tools, "bin"), toolchain.PATH ?? process.env.PATH].join(delimiter);
  const bindgen = read("Cargo.lock").match(/name = "wasm-bindgen"\r?\nversion = "(.*)"/)?.[1];

  /** @param {string} crate @param {string[]} args */
  const install = (crate, ...args) => {
    say(`Compiling ${crate} into ${tools} (about three minutes, once).`);
    const env = rustIsRecent() ? {} : { PATH };
    run(["cargo", "install", "--debug", "--quiet", "--force", "--root", tools, crate, ...args], { env });
  };
  if (!output(["wasm-pack", "--version"], { env: { PATH } })) install("wasm-pack");
  if (output(["wasm-bindgen", "--version"], { env: { PATH } })?.split(" ")[1] !== bindgen) {
    install("wasm-bindgen-cli", "--version", `${bindgen}`);
  }
  return { ...toolchain, PATH };
}

export const findChromium = () =>
  process.env.CHROMIUM ??
  which(
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  );

export const findFirefox = () =>
  process.env.FIREFOX ?? which("firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox");

export function setUpChromium() {
  const fonts = ["fonts-noto-core", "fonts-noto-cjk", "fonts-noto-color-emoji"];
  if (!findChromium()) installFromDebian(["chromium", ...fonts], "Chromium");
}

/** Returns the environment in which cargo checks and tests. @returns {NodeJS.ProcessEnv} */
export function setUpChecks() {
  const env = rustIsRecent() ? {} : { PATH: `/usr/bin${delimiter}${process.env.PATH}` };
  const linters = () => ["clippy", "fmt"].every((name) => output(["cargo", name, "--version"], { env }));
  if (!linters() && which("rustup")) {
    say("Asking rustup for clippy and rustfmt.");
    attempt(["rustup", "component", "add", "clippy", "rustfmt"], { timeout: RUSTUP_TIME_LIMIT });
  }
  if (!linters()) installFromDebian(["rust-web-clippy", "rustfmt-web"], "clippy and rustfmt");

  setUpChromium();
  if (!findFirefox()) installFromDebian(["firefox-esr"], "Firefox");
  if (!which("rsvg-convert")) installFromDebian(["librsvg2-bin"], "rsvg-convert");
  if (!which("pdftotext")) installFromDebian(["poppler-utils"], "pdftotext");
  if (!which("pdflatex") || !output(["kpsewhich", "tikz.sty"])) {
    installFromDebian(["texlive-latex-base", "texlive-pictures"], "pdflatex with TikZ");
  }
  return env;
}
