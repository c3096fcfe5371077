// A state as a URL fragment: "#v1." and then its JSON, deflated with zlib's checksum, in base64url.
// Every later release has to read this.

import type { State } from "./state.js";

/** Mail programs and course systems cut longer addresses. */
const LONGEST_LINK = 8000;
/** No link of ours is this long, and a longer one could unpack to gigabytes. */
const LONGEST_READ = 64_000;

const piped = (data: BlobPart, stream: GenericTransformStream): Response =>
  new Response(new Blob([data]).stream().pipeThrough(stream));

/** The fragment for a state, or undefined if it would be too long. */
export async function toFragment(state: State): Promise<string | undefined> {
  const bytes = new Uint8Array(
    await piped(JSON.stringify(state), new CompressionStream("deflate")).arrayBuffer(),
  );
  if ((bytes.length * 4) / 3 > LONGEST_LINK) return undefined;
  return `#v1.${btoa(String.fromCharCode(...bytes))
    .replace(/\+/g, "-")
    .replace(/\//g, "_")
    .replace(/=/g, "")}`;
}

/** Throws an error that is fit to show. */
export async function fromFragment(fragment: string): Promise<State> {
  const [, version, payload] = /^#v(\d+)\.([\w-]*)/.exec(fragment) ?? [];
  if (Number(version) > 1) {
    throw new Error(
      "This link was made by a newer version of this page. Open it there, or ask its sender for the text.",
    );
  }
  try {
    if (version !== "1" || payload.length > LONGEST_READ) throw new Error("Not a link of ours.");
    const bytes = Uint8Array.from(atob(payload.replace(/-/g, "+").replace(/_/g, "/")), (c) =>
      c.charCodeAt(0),
    );
    const { text, attributes } = await piped(bytes, new DecompressionStream("deflate")).json();
    if (typeof text !== "string" || Object.values(attributes).some((value) => typeof value !== "string"))
      throw new Error("Not a state.");
    return { text, attributes };
  } catch (cause) {
    const advice =
      "Ask its sender for the whole link, or for the HTML file from Embed; or paste the text yourself.";
    throw new Error(`This link is damaged: it may have been cut short on its way. ${advice}`, { cause });
  }
}
