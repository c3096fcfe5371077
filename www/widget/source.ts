// The element's text: where it came from, and its copy in the engine.

import { OpenText } from "../engine/engine.js";
import { sharedEngine } from "../engine/shared.js";
import type { Options } from "../engine/types.js";

/** The core has this limit too, but a file is refused before any of it is read. */
const MAX_FILE_BYTES = 50_000_000;

export interface Content {
  text: string;
  /** The file that the text was decoded from, kept so that the encoding can be changed. */
  bytes?: Uint8Array;
}

interface Listener {
  /** `opened` has changed. */
  opened(): void;
  fail(error: unknown): void;
}

function checkSize(size: number, name: string): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new Error(`${name} is over the limit of 50 MB, so it was not read. Use a part of it.`);
}

export class Source {
  content: Content = { text: "" };
  /** Until a new text has been read, this is still the old one. */
  opened?: OpenText;

  readonly #listener: Listener;
  #options: Options = {};
  #stale = true;
  #reading = false;
  #download?: AbortController;
  /** Counts the changes of content, so that a slow file can tell that it has been overtaken. */
  #version = 0;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  get busy(): boolean {
    return this.#reading || this.#stale || this.#download !== undefined;
  }

  set(content: Content): void {
    this.#download?.abort();
    this.#download = undefined;
    this.content = content;
    this.#stale = true;
    this.#version++;
  }

  /** Reads the content if it or the options have changed. At most one read is under way. */
  sync(options: Options): void {
    this.#stale ||= JSON.stringify(options) !== JSON.stringify(this.#options);
    this.#options = options;
    if (this.#stale && !this.#reading && !this.#download) void this.#read();
  }

  async #read(): Promise<void> {
    const { content } = this;
    [this.#reading, this.#stale] = [true, false];
    let failure: unknown;
    const opened = await open(content.bytes ?? content.text, this.#options).catch((error) => {
      failure = error;
      return undefined;
    });
    this.#reading = false;
    if (this.#stale || content !== this.content) {
      opened?.close();
      this.#listener.opened();
      return;
    }
    if (opened) content.text = opened.sheet.source;
    this.#adopt(opened);
    if (!opened) this.#listener.fail(failure);
  }

  #adopt(opened?: OpenText): void {
    this.opened?.close();
    this.opened = opened;
    this.#listener.opened();
  }

  /** Takes a file's text, unless it is refused: then this throws, and the present text stays. */
  async openFile(file: File, accepted: () => void): Promise<void> {
    checkSize(file.size, file.name);
    const version = ++this.#version;
    const options = { ...this.#options, encoding: undefined, record: undefined };
    const bytes = new Uint8Array(await file.arrayBuffer());
    const opened = await open(bytes, options).catch((error) => {
      throw new Error(`${file.name} was not opened. ${error.message}`);
    });
    if (version !== this.#version) return opened.close();
    accepted();
    this.set({ text: opened.sheet.source, bytes });
    [this.#options, this.#stale] = [options, false];
    this.#adopt(opened);
  }

  async fetch(url: string): Promise<void> {
    this.set({ text: "" });
    const download = new AbortController();
    this.#download = download;
    try {
      const bytes = await fetchBytes(url, download.signal);
      if (download.signal.aborted) return;
      this.set({ text: "", bytes });
      this.sync(this.#options);
    } catch (error) {
      if (download.signal.aborted) return;
      download.abort();
      [this.#download, this.#stale] = [undefined, false];
      this.#adopt(undefined);
      this.#listener.fail(error);
    }
  }

  /** Frees the engine's copy. The next `sync` reads the content again. */
  close(): void {
    this.opened?.close();
    this.opened = undefined;
    this.#stale = true;
    this.#version++;
  }
}

const open = async (input: string | Uint8Array, options: Options): Promise<OpenText> =>
  OpenText.open(await sharedEngine(), input, options);

async function fetchBytes(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal }).catch(() => {
    const why =
      location.protocol === "file:"
        ? "A page opened from disk may not read other files"
        : "It may be unreachable, or on a site that does not allow this (CORS)";
    throw new Error(`Could not load ${url}. ${why}; the text can go in the tag instead.`);
  });
  if (!response.ok) throw new Error(`Could not load ${url}: the server answered ${response.status}.`);
  checkSize(Number(response.headers.get("content-length")), url);
  let size = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      checkSize(size, url);
      controller.enqueue(chunk);
    },
  });
  const body = new Response(response.body?.pipeThrough(limited)).arrayBuffer();
  return new Uint8Array(await body.finally(() => checkSize(size, url)));
}
