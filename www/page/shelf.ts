// Texts too long for a history entry. They are kept in this browser, so that a reload finds them.

import { createStore, del, delMany, get, keys, set } from "idb-keyval";

const KEPT = 12;

const store = createStore("block-palindromes", "texts");

/** Where storage is refused, as in some private windows, texts last until the page is left. */
const inMemory = new Map<string, string>();
const quietly = <T>(work: () => Promise<T>): Promise<T | undefined> =>
  Promise.resolve()
    .then(work)
    .catch(() => undefined);

/** Returns the text's key. Keys sort by age. */
export function shelve(text: string): string {
  const key = `${Date.now()}-${Math.random()}`;
  inMemory.set(key, text);
  for (const old of [...inMemory.keys()].slice(0, -KEPT)) inMemory.delete(old);
  void quietly(async () => {
    await set(key, text, store);
    await delMany((await keys(store)).slice(0, -KEPT), store);
  });
  return key;
}

export function discard(key: string): void {
  inMemory.delete(key);
  void quietly(() => del(key, store));
}

export const retrieve = async (key: string): Promise<string | undefined> =>
  inMemory.get(key) ?? quietly(() => get<string>(key, store));
