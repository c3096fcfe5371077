// The worker's entry. It is built on its own and inlined as a string.

import { expose, transfer } from "comlink";
import { type Service, service } from "./service.js";

/** Hands over the typed arrays of a result rather than copying them. */
function moved<T>(result: T): T {
  if (typeof result !== "object" || result === null) return result;
  const parts = ArrayBuffer.isView(result) ? [result] : Object.values(result);
  return transfer(
    result,
    parts.filter(ArrayBuffer.isView).map((view) => view.buffer as ArrayBuffer),
  );
}

expose({
  start: service.start,
  open: (...args) => moved(service.open(...args)),
  ask: (...args) => moved(service.ask(...args)),
} satisfies Service);
