// What was dropped or guessed in reading, each with the choice that would change it.

import { html, nothing, type TemplateResult } from "lit";
import type { Reading } from "../engine/open.js";
import type { Format } from "../engine/types.js";
import type { ModeHost } from "./mode.js";
import { numberField, select } from "./parts.js";
import { NO_SELECTION, type Settings } from "./settings.js";

const ENCODINGS =
  `utf-8 utf-16le utf-16be windows-1252 shift_jis euc-jp iso-2022-jp gbk gb18030 big5 euc-kr windows-1250
  windows-1251 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 windows-1258 windows-874
  koi8-r koi8-u ibm866 iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8 iso-8859-10
  iso-8859-13 iso-8859-14 iso-8859-15 iso-8859-16 macintosh x-mac-cyrillic`.split(/\s+/);

const FORMATS: [Format, string][] = [
  ["auto", "Format: detect"],
  ["text", "Format: Text"],
  ["fasta", "Format: FASTA"],
  ["exact", "Format: exact"],
];

/** A file with more records than this gets a field for the number, and not a menu. */
const LISTED_RECORDS = 500;

export function notices(reading: Reading | undefined, host: ModeHost): TemplateResult | typeof nothing {
  if (!reading) return nothing;
  const { editable, controls, format } = host.settings;
  const { encoding, records, record } = reading;
  const reread = (patch: Partial<Settings>): void => host.change({ ...NO_SELECTION, ...patch });
  const choices: TemplateResult[] = [];

  if (records.length > LISTED_RECORDS) {
    choices.push(
      numberField("Record", record, 1, (chosen = 1) => reread({ record: Math.min(chosen, records.length) })),
    );
  } else if (records.length > 1) {
    const titles = records.map((title, i): [number, string] => [i + 1, `${i + 1}. ${title.slice(0, 60)}`]);
    choices.push(select("Record", titles, record, (chosen) => reread({ record: chosen })));
  }
  if (editable || controls) {
    if (
      format === "text" ||
      reading.format === "fasta" ||
      reading.notices.some((notice) => notice.includes("FASTA"))
    ) {
      choices.push(
        select("Format", FORMATS, format, (chosen) => reread({ format: chosen, record: undefined })),
      );
    }
    if (encoding) {
      const names = [...new Set([...ENCODINGS, encoding])].map((name): [string, string] => [
        name,
        `Encoding: ${name.toUpperCase()}`,
      ]);
      choices.push(select("Encoding", names, encoding, (chosen) => reread({ encoding: chosen })));
    }
  }
  if (reading.notices.length + choices.length === 0) return nothing;
  return html`<div class="bar notices" part="notices"><span class="note" role="status">${reading.notices.join(" ")}</span>${choices}</div>`;
}
