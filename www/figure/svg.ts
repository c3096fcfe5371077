// From a scene to SVG: a tree of nodes for the live figure, and a file from that tree.

import { FONTS, PALETTE, type Paint } from "./palette.js";
import { round, type Scene, type Shape } from "./scene.js";

export type Attributes = Record<string, string | number | undefined>;

export interface SvgNode {
  tag: string;
  attributes: Attributes;
  content?: string | SvgNode[];
}

/** How colours and fonts are written, and whether tags are. */
export interface Dialect {
  paint(paint: Paint): string;
  font(font: keyof typeof FONTS): string;
  tags: boolean;
}

export function toNode(shape: Shape, height: number, dialect: Dialect): SvgNode {
  if (shape.kind === "group") {
    const content = shape.shapes.map((inner) => toNode(inner, height, dialect));
    if (!shape.clip) return { tag: "g", attributes: {}, content };
    // A nested viewport clips, and unlike a clip path it needs no id.
    const [x, width] = [round(shape.clip.left), round(shape.clip.right - shape.clip.left)];
    return { tag: "svg", attributes: { x, width, height, viewBox: `${x} 0 ${width} ${height}` }, content };
  }

  const style: Attributes = {
    fill: shape.fill ? dialect.paint(shape.fill) : "none",
    "fill-opacity": shape.opacity,
    stroke: shape.stroke && dialect.paint(shape.stroke),
    "stroke-width": shape.line,
    "stroke-dasharray": shape.dashed ? "4 3" : undefined,
    ...(dialect.tags && shape.tags),
  };
  if (shape.kind === "path") return { tag: "path", attributes: { d: shape.d, ...style } };
  const [x, y] = [round(shape.x), round(shape.y)];
  if (shape.kind === "circle")
    return { tag: "circle", attributes: { cx: x, cy: y, r: round(shape.radius), ...style } };
  if (shape.kind === "rect") {
    const size = {
      width: round(shape.width),
      height: round(shape.height),
      rx: round(shape.radius) || undefined,
    };
    return { tag: "rect", attributes: { x, y, ...size, ...style } };
  }
  const font = {
    "font-family": dialect.font(shape.font ?? "sans"),
    "font-size": round(shape.size),
    "font-weight": shape.bold ? "bold" : undefined,
    "font-style": shape.italic ? "italic" : undefined,
    "text-anchor": shape.anchor,
  };
  return { tag: "text", attributes: { x, y, ...font, ...style }, content: shape.text };
}

export const escapeMarkup = (text: string): string =>
  text.replace(/[&<>"\r]/g, (c) => `&#${c.charCodeAt(0)};`);

function write({ tag, attributes, content }: SvgNode): string {
  const present = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const opening = [tag, ...present.map(([name, value]) => `${name}="${escapeMarkup(String(value))}"`)].join(
    " ",
  );
  if (content === undefined) return `<${opening}/>\n`;
  const inside = typeof content === "string" ? escapeMarkup(content) : `\n${content.map(write).join("")}`;
  return `<${opening}>${inside}</${tag}>\n`;
}

/** A standalone file in the light colours, with plain attributes that any editor reads. */
export function toSvg({ width, height, top = 0, title, shapes }: Scene): string {
  const dialect: Dialect = { paint: (paint) => PALETTE[paint][0], font: (font) => FONTS[font], tags: false };
  return write({
    tag: "svg",
    attributes: {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height: height - top,
      viewBox: `0 ${top} ${width} ${height - top}`,
      role: "img",
    },
    content: [
      { tag: "title", attributes: {}, content: title },
      { tag: "rect", attributes: { width, height, fill: dialect.paint("background") } },
      ...shapes.map((shape) => toNode(shape, height, dialect)),
    ],
  });
}
