// From a scene to TikZ. The file compiles by itself, and can be \input where TikZ is loaded.

import { PALETTE } from "./palette.js";
import { round, type Scene, type Shape, type Style } from "./scene.js";

/** Points for each pixel. */
const POINTS = 0.5;
/** Text is set at this size and scaled, so that no font is needed in other sizes. */
const BASE_SIZE = 10;

const COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  " ": "\\ ",
  "␣": "\\textvisiblespace{}",
  "…": "$\\ldots$",
  "↵": "$\\hookleftarrow$",
  "→": "$\\rightarrow$",
  "◌": "$\\circ$",
  "−": "$-$",
  "·": "$\\cdot$",
  "≥": "$\\geq$",
  "≠": "$\\neq$",
  "✓": "$\\surd$",
  "\u200e": "",
};

/** What pdfLaTeX has letters for. */
const LATIN = /^[ -~¡-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț‘’‚“”„–—€]$/u;

/** A font for each script that the default one lacks. */
const SCRIPT_FONTS: [RegExp, string][] = [
  [/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u, "{Noto Sans CJK JP}"],
  ...["Hebrew", "Arabic", "Devanagari", "Bengali", "Tamil", "Thai"].map((script): [RegExp, string] => [
    new RegExp(`\\p{sc=${script}}`, "u"),
    `[Script=${script}]{Noto Sans ${script}}`,
  ]),
  [/./su, "{Noto Sans}"],
];

function escapeCharacter(c: string): string {
  if (c in COMMANDS) return COMMANDS[c];
  if ("{}$&#_%".includes(c)) return `\\${c}`;
  // Braces keep these from joining into ligatures, and from being a language's shorthands.
  return /[-<>,'`!?":;]/.test(c) ? `\\symbol{${c.charCodeAt(0)}}{}` : c;
}

const fontCommand = (index: number): string => `\\bpfont${String.fromCharCode(65 + index)}`;

/** Text in TeX. The fonts that it needs beyond Latin are added to `fonts`. */
function escapeText(text: string, fonts: Set<string>): string {
  const composed = text.normalize("NFC");
  const foreign = [...composed].filter((c) => !LATIN.test(c) && !(c in COMMANDS)).join("");
  const font = SCRIPT_FONTS.find(([script]) => script.test(foreign))?.[1];
  if (!font) return [...composed].map(escapeCharacter).join("");

  fonts.add(font);
  const command = fontCommand([...fonts].indexOf(font));
  const inFont = (c: string, run?: string): string => (run ? `{${command} ${run}}` : escapeCharacter(c));
  const set = (part: string): string => part.replace(/([^ -~␣…↵→◌\u200e]+)|./gsu, inFont);
  // What follows a left-to-right mark is our own count of symbols.
  const [own, ours = ""] = composed.split("\u200e");
  return /Hebrew|Arabic/.test(font) ? `\\mbox{\\beginR ${set(own)}\\endR}${set(ours)}` : set(composed);
}

const point = (x: number, y: number): string => `(${round(x)},${round(y)})`;

function options({ fill, opacity, stroke, line = 1, dashed }: Style, ...more: (string | false)[]): string {
  const all = [
    fill && `fill=bp-${fill}`,
    opacity !== undefined && `fill opacity=${opacity}`,
    stroke && `draw=bp-${stroke},line width=${round(line * POINTS)}pt`,
    dashed && "dash pattern=on 2pt off 1.5pt",
    ...more,
  ];
  return all.filter(Boolean).join(",");
}

function pathOf(d: string): string {
  return d.replace(/([MLCZ])([^MLCZ]*)/g, (_, command: string, rest: string) => {
    const numbers = rest.split(" ").map(Number);
    const at = (i: number): string => point(numbers[2 * i], numbers[2 * i + 1]);
    if (command === "C") return ` .. controls ${at(0)} and ${at(1)} .. ${at(2)}`;
    return command === "Z" ? " -- cycle" : command === "L" ? ` -- ${at(0)}` : `\n  ${at(0)}`;
  });
}

function commands(shape: Shape, height: number, fonts: Set<string>): string[] {
  if (shape.kind === "group") {
    const inner = shape.shapes.flatMap((one) => commands(one, height, fonts));
    if (!shape.clip) return inner;
    return [
      "\\begin{scope}",
      `\\clip ${point(shape.clip.left, 0)} rectangle ${point(shape.clip.right, height)};`,
      ...inner,
      "\\end{scope}",
    ];
  }
  if (shape.kind === "path") return shape.d ? [`\\path[${options(shape)}]${pathOf(shape.d)};`] : [];
  const at = point(shape.x, shape.y);
  if (shape.kind === "circle")
    return [`\\path[${options(shape)}] ${at} circle[radius=${round(shape.radius * POINTS)}pt];`];
  if (shape.kind === "rect") {
    const corners = shape.radius > 0 && `rounded corners=${round(shape.radius * POINTS)}pt`;
    return [
      `\\path[${options(shape, corners)}] ${at} rectangle ${point(shape.x + shape.width, shape.y + shape.height)};`,
    ];
  }
  const anchor = { start: "base west", middle: "base", end: "base east" }[shape.anchor ?? "middle"];
  const font = `${shape.font === "mono" ? "\\ttfamily" : "\\sffamily"}${shape.bold ? "\\bfseries" : ""}${shape.italic ? "\\slshape" : ""}`;
  const style = `anchor=${anchor},text=bp-${shape.fill},text opacity=${shape.opacity ?? 1},scale=${round((shape.size * POINTS) / BASE_SIZE)}`;
  return [`\\node[${style}] at ${at} {${font} ${escapeText(shape.text, fonts)}};`];
}

export function toTikz({ width, height, top = 0, shapes }: Scene): string {
  const fonts = new Set<string>();
  const body = shapes.flatMap((shape) => commands(shape, height, fonts));
  const latin = fonts.size === 0;
  const engine = latin
    ? "% Compile with pdflatex"
    : `% This text is not all Latin: it needs xelatex, and these fonts: ${[...fonts].map((font) => font.replace(/.*{|}/g, "")).join(", ")}.\n% Compile with that`;
  return [
    `${engine}, or \\input this into a document that loads tikz${latin ? "" : " and fontspec"}.`,
    "\\ifdefined\\tikzpicture\\let\\bpfinish\\relax\\else",
    "\\documentclass{article}",
    `\\usepackage[paperwidth=${width * POINTS + 8}pt,paperheight=${(height - top) * POINTS + 8}pt,margin=3pt]{geometry}`,
    latin
      ? "\\usepackage[T1]{fontenc}\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}"
      : "\\usepackage{fontspec}",
    "\\usepackage{tikz}",
    "\\def\\bpfinish{\\end{document}}",
    "\\begin{document}\\thispagestyle{empty}\\noindent",
    "\\fi",
    `\\begin{tikzpicture}[x=${POINTS}pt,y=-${POINTS}pt,inner sep=0pt,font=${latin ? "\\fontencoding{T1}" : ""}\\fontsize{${BASE_SIZE}}{${BASE_SIZE}}\\selectfont]`,
    ...(latin ? [] : ["\\TeXXeTstate=1"]),
    ...[...fonts].map((font, i) => `\\def${fontCommand(i)}{\\fontspec${font}}`),
    ...Object.entries(PALETTE).map(
      ([name, [light]]) => `\\definecolor{bp-${name}}{HTML}{${light.slice(1).toUpperCase()}}`,
    ),
    `\\useasboundingbox ${point(0, top)} rectangle ${point(width, height)};`,
    ...body,
    "\\end{tikzpicture}%",
    "\\bpfinish",
    "",
  ].join("\n");
}
