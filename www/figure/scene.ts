// A picture as plain data, in pixels. The live figure, SVG, PNG and TikZ all come from this.

import type { FONTS, Paint } from "./palette.js";

export interface Style {
  fill?: Paint;
  /** Of the fill. */
  opacity?: number;
  stroke?: Paint;
  /** The stroke's width. */
  line?: number;
  dashed?: boolean;
  /** Attributes for the live figure only: parts, and what a click means. */
  tags?: Record<string, string | number>;
}

export interface TextStyle extends Style {
  size?: number;
  anchor?: "start" | "middle" | "end";
  font?: keyof typeof FONTS;
  bold?: boolean;
  italic?: boolean;
}

export type Shape =
  /** `d` is an SVG path of absolute M, L, C and Z commands. */
  | ({ kind: "path"; d: string } & Style)
  | ({ kind: "rect"; x: number; y: number; width: number; height: number; radius: number } & Style)
  | ({ kind: "circle"; x: number; y: number; radius: number } & Style)
  /** `y` is the baseline. */
  | ({ kind: "text"; x: number; y: number; text: string; size: number } & TextStyle)
  | { kind: "group"; shapes: Shape[]; clip?: { left: number; right: number } };

export interface Scene {
  width: number;
  height: number;
  /** How much of the height a file leaves out, because it is empty. */
  top?: number;
  /** What it shows, in a sentence. */
  title: string;
  shapes: Shape[];
}

export const round = (value: number): number => Math.round(value * 100) / 100;

export const path = (d: string, style: Style): Shape => ({ kind: "path", d, ...style });

export const line = (x1: number, y1: number, x2: number, y2: number, style: Style): Shape =>
  path(`M${round(x1)} ${round(y1)}L${round(x2)} ${round(y2)}`, style);

/** A rectangle between two x's in either order, since a row may run from right to left. */
export function box(
  x1: number,
  x2: number,
  y: number,
  height: number,
  style: Style,
  radius = 0,
  inset = 0,
): Shape {
  const width = Math.max(0.75, Math.abs(x2 - x1) - 2 * inset);
  return {
    kind: "rect",
    x: (x1 + x2 - width) / 2,
    y,
    width,
    height,
    radius: Math.min(radius, width / 2),
    ...style,
  };
}

export const circle = (x: number, y: number, radius: number, style: Style): Shape => ({
  kind: "circle",
  x,
  y,
  radius,
  ...style,
});

/** Text around a point, unless it has another anchor. */
export function label(x: number, middle: number, text: string, style: TextStyle = {}): Shape {
  const { size = 11 } = style;
  return { kind: "text", x, y: middle + size * 0.35, text, fill: "muted", anchor: "middle", ...style, size };
}

export const group = (shapes: Shape[], clip?: { left: number; right: number }): Shape => ({
  kind: "group",
  shapes,
  clip,
});

function highest(shape: Shape): number {
  if (shape.kind === "group") return Math.min(...shape.shapes.map(highest));
  if (shape.kind === "path")
    return Math.min(...Array.from(shape.d.matchAll(/[-\d.]+ ([-\d.]+)/g), ([, y]) => Number(y)));
  return shape.y - (shape.kind === "text" ? shape.size : shape.kind === "circle" ? shape.radius : 0);
}

/** The scene without the empty room above it. */
export const cropped = (scene: Scene): Scene => ({
  ...scene,
  top: Math.max(0, Math.floor(highest(group(scene.shapes))) - 6),
});
