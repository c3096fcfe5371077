import assert from "node:assert/strict";
import { test } from "node:test";
import { root } from "../../scripts/run.js";
import { runIn } from "../support/files.js";

test("cargo package succeeds", () => {
  runIn(root, "cargo", "package", "--allow-dirty");
  assert.doesNotMatch(
    runIn(root, "cargo", "package", "--allow-dirty", "--list"),
    /^(www|node_modules|dist)\//m,
  );
});

test("a program that uses the crate pulls in no browser crates", () => {
  const tree = runIn(
    root,
    "cargo",
    "tree",
    "--package",
    "block-palindromes",
    "--edges",
    "normal,build",
    "--target",
    "all",
  );
  assert.match(tree, /unicode-segmentation/);
  assert.doesNotMatch(tree, /wasm-bindgen|js-sys|web-sys/);
});
