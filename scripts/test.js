// `npm test`: set up, build, and run every check.

import "./build.js";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root, run, say, tool } from "./run.js";
import { setUpChecks } from "./setup.js";

const env = setUpChecks();

say("Formatting, lints and types.");
run(["cargo", "fmt", "--all", "--check"], { env });
for (const features of [[], ["--all-features"]]) {
  run(["cargo", "clippy", "--quiet", "--workspace", "--all-targets", ...features, "--", "-Dwarnings"], {
    env,
  });
}
run(["cargo", "doc", "--quiet", "--no-deps"], { env: { ...env, RUSTDOCFLAGS: "-Dwarnings" } });
run(tool("@biomejs/biome/bin/biome", "ci", "--error-on-warnings"));
run(tool("typescript/bin/tsc", "-p", "scripts"));

say("The crate's tests.");
run(["cargo", "test", "--quiet"], { env });

// The last of these rebuild the package, so the folders take turns.
for (const folder of ["node", "browser", "package"]) {
  say(`The ${folder} tests.`);
  const files = readdirSync(join(root, "tests", folder)).filter((name) => name.endsWith(".test.js"));
  run(
    [
      process.execPath,
      "--test",
      "--test-concurrency=1",
      "--test-reporter=spec",
      ...files.map((name) => join("tests", folder, name)),
    ],
    { env },
  );
}
