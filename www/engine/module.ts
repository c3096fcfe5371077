// The compiled core. It travels inside the script, so there is no second file to serve.

import packed from "inline:wasm";

let compiled: Promise<WebAssembly.Module> | undefined;

export function compile(): Promise<WebAssembly.Module> {
  compiled ??= unpack()
    .then((bytes) => WebAssembly.compile(bytes))
    .catch(explain);
  return compiled;
}

function unpack(): Promise<ArrayBuffer> {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

function explain(cause: unknown): never {
  const blocked = /content.security.policy|\bCSP\b|unsafe-eval/i.test(String(cause));
  const message = blocked
    ? "This page's Content Security Policy blocks WebAssembly. Add 'wasm-unsafe-eval' to its script-src directive."
    : `This needs WebAssembly with SIMD, which could not be started here (${cause}).`;
  throw new Error(message, { cause });
}
