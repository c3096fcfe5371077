// The element's attributes, and their properties.

import type { PropertyDeclaration } from "lit";
import { bound, type Check, cut, number, oneOf, refuse, span } from "../engine/arguments.js";
import type { Format, Unit } from "../engine/types.js";
import type { Selection } from "../explore/host.js";
import type { Origin } from "../figure/numbers.js";

const MODES = ["explore", "steps", "practice", "map", "count"] as const;
export const ALGORITHMS = ["largest", "lce", "enumerator"] as const;
export type Algorithm = (typeof ALGORITHMS)[number];
export type ModeName = (typeof MODES)[number];
export type Theme = "auto" | "light" | "dark";

export interface Settings extends Selection {
  unit: Unit;
  format: Format;
  matchCase: boolean;
  lettersOnly: boolean;
  ignoreAccents: boolean;
  encoding?: string;
  record?: number | string;
  mode: ModeName;
  algorithm: Algorithm;
  step?: number;
  suffixes?: readonly [number, number];
  origin: Origin;
  theme: Theme;
  editable: boolean;
  controls: boolean;
}

export const DEFAULTS = {
  unit: "character",
  format: "auto",
  matchCase: false,
  lettersOnly: false,
  ignoreAccents: false,
  mode: "explore",
  algorithm: "largest",
  origin: 1,
  theme: "auto",
  editable: false,
  controls: false,
} as const satisfies Settings;

/** What depends on the places of the symbols, and so is void once they change. */
export const NO_SELECTION = {
  center: undefined,
  slice: undefined,
  view: undefined,
  step: undefined,
  suffixes: undefined,
} as const;

/** How an attribute's text is read. What cannot be read is kept as it is, for the error to quote. */
type Parse = (text: string) => unknown;

const asNumber: Parse = (text) =>
  text === "none" ? Infinity : Number.isNaN(Number(text)) ? text : Number(text);
const asSpan: Parse = (text) =>
  text
    .trim()
    .split(/[\s,]+/)
    .map(Number);

const twoCuts: Check = (value, name) =>
  Array.isArray(value) && value.length === 2
    ? value.map((one) => cut(one, name))
    : refuse(name, 'two cuts, such as "0 13"', String(value));

/** Each setting that has a value: how it is read, and how it is checked unless the engine does that. */
const VALUES: Record<string, [Parse, Check?]> = {
  center: [asNumber, number],
  slice: [asSpan, span(true)],
  view: [asSpan, span(false)],
  minSize: [asNumber, bound],
  maxCenter: [asNumber, bound],
  unit: [String],
  format: [String],
  encoding: [String],
  record: [asNumber],
  mode: [String, oneOf(...MODES)],
  algorithm: [String, oneOf(...ALGORITHMS)],
  step: [asNumber, bound],
  suffixes: [asSpan, twoCuts],
  origin: [asNumber, oneOf(0, 1)],
  theme: [String, oneOf("auto", "light", "dark")],
};
const FLAGS = ["matchCase", "lettersOnly", "ignoreAccents", "editable", "controls"];

const attributeOf = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
const defaultOf = (name: string): unknown => DEFAULTS[name as keyof typeof DEFAULTS];

function declaration(name: string): PropertyDeclaration {
  const shared = { attribute: attributeOf(name), reflect: true };
  if (!VALUES[name]) return { ...shared, type: Boolean };
  return {
    ...shared,
    hasChanged: (now, before) => String(now) !== String(before),
    converter: {
      fromAttribute: (text) => (text ? VALUES[name][0](text) : defaultOf(name)),
      toAttribute: (value) =>
        (value ?? defaultOf(name)) === defaultOf(name)
          ? null
          : value === Infinity
            ? "none"
            : [value].flat().join(" "),
    },
  };
}

export const PROPERTIES = Object.fromEntries(
  [...Object.keys(VALUES), ...FLAGS].map((name) => [name, declaration(name)]),
);

/** The element's settings. One that is wrong gives way to its default, and is named in `problem`. */
export function readSettings(element: object): { settings: Settings; problem?: Error } {
  const given = element as Record<string, unknown>;
  const settings: Record<string, unknown> = Object.fromEntries(
    FLAGS.map((name) => [name, Boolean(given[name])]),
  );
  let problem: Error | undefined;
  for (const [name, [parse, check]] of Object.entries(VALUES)) {
    const value = typeof given[name] === "string" && given[name] ? parse(given[name]) : (given[name] ?? "");
    settings[name] = defaultOf(name);
    if (value === "") continue;
    try {
      check?.(value, attributeOf(name));
      settings[name] = value;
    } catch (error) {
      problem ??= error as Error;
    }
  }
  return { settings: settings as unknown as Settings, problem };
}
