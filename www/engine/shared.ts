// The one engine that all the widgets of a page share.

import script from "inline:worker";
import { wrap } from "comlink";
import { type Engine, localEngine } from "./engine.js";
import { compile } from "./module.js";
import type { Service } from "./service.js";

/** Some browsers say nothing when a worker is blocked. */
const WORKER_START_MS = 4000;

let shared: Promise<Engine> | undefined;

/** In a worker if the page allows one, and otherwise in time slices on this thread. */
export function sharedEngine(): Promise<Engine> {
  shared ??= compile().then((module) => workerEngine(module).catch(localEngine));
  return shared;
}

/** The worker is made from a blob, which works from disk and from a script on another origin. */
async function workerEngine(module: WebAssembly.Module): Promise<Engine> {
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = new Worker(url);
  const remote = wrap<Service>(worker);
  try {
    await new Promise((resolve, reject) => {
      worker.onerror = reject;
      setTimeout(reject, WORKER_START_MS);
      remote.start(module).then(resolve, reject);
    });
  } catch (failure) {
    worker.terminate();
    throw failure;
  } finally {
    URL.revokeObjectURL(url);
  }
  return { open: (...args) => remote.open(...args), ask: (...args) => remote.ask(...args) };
}
