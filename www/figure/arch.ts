// The geometry of arcs and of the bands between them.

import { round } from "./scene.js";

/** How far a cubic curve's handles reach for it to pass for a quarter ellipse. */
const KAPPA = 0.5523;

/**
 * An arc from one cut to its mirror image: two quarter ellipses that meet above the center.
 * Arcs that share an apex and rise with their width can never cross, even where cells differ in width.
 */
export interface Arch {
  start: number;
  apex: number;
  end: number;
  height: number;
}

const points = (...values: number[]): string => values.map(round).join(" ");

function curve({ start, apex, end, height }: Arch, base: number): string {
  const [top, shoulder] = [base - height, base - height * KAPPA];
  const up = points(start, shoulder, apex + (start - apex) * KAPPA, top, apex, top);
  return `C${up}C${points(apex + (end - apex) * KAPPA, top, end, shoulder, end, base)}`;
}

/** The path of an arc that springs from `base`, on straight legs that stand at `foot`. */
export const arcPath = (arch: Arch, base: number, foot: number): string =>
  `M${points(arch.start, foot)}L${points(arch.start, base)}${curve(arch, base)}L${points(arch.end, foot)}`;

/** The path around the band between two arcs. */
export function bandPath(inner: Arch, outer: Arch, base: number, foot: number): string {
  const back = arcPath({ ...inner, start: inner.end, end: inner.start }, base, foot);
  return `${arcPath(outer, base, foot)}L${back.slice(1)}Z`;
}

export const radiusOf = ({ start, end }: Arch): number => Math.abs(end - start) / 2;
