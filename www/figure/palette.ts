/** Every colour, light then dark. The hues follow Okabe and Ito's colour-blind-safe set. */
export const PALETTE = {
  background: ["#ffffff", "#181b21"],
  text: ["#171a21", "#e9ebf0"],
  muted: ["#59616f", "#a3abba"],
  faint: ["#aab3c0", "#5d6675"],
  border: ["#dfe3e9", "#313743"],
  accent: ["#1d4ed8", "#8ab0ff"],
  error: ["#b3261e", "#ff9a90"],
  center: ["#8a93a3", "#8a93a3"],
  "block-1": ["#0072b2", "#3f9be0"],
  "block-2": ["#e69f00", "#e6a92e"],
  "block-3": ["#009e73", "#22b98d"],
  "block-4": ["#cc79a7", "#de8cbb"],
  "block-5": ["#d55e00", "#f07a32"],
  "block-6": ["#7a68c4", "#a291ee"],
  "block-7": ["#56b4e9", "#7fd4f0"],
  "block-8": ["#9a9a1e", "#bdbd4a"],
  // The map's scale, from few blocks to many. It darkens, so that it also reads in grey.
  "size-1": ["#f3e07a", "#5c5320"],
  "size-2": ["#a8d96c", "#3f7a46"],
  "size-3": ["#3fb98a", "#27a08f"],
  "size-4": ["#2487a3", "#56b4e9"],
  "size-5": ["#3d4b9c", "#c3b5ff"],
  "size-6": ["#4a0d5c", "#ffe6fa"],
} as const;

export type Paint = keyof typeof PALETTE;

export const FONTS = {
  sans: "Inter, system-ui, 'Segoe UI', 'Noto Sans', sans-serif",
  mono: "'JetBrains Mono', ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', 'Noto Sans Hebrew', monospace",
} as const;

export const HUES = 8;
export const hue = (index: number): Paint => `block-${(index % HUES) + 1}` as Paint;

/** Gives each new signature the next hue. */
export function hues(): (signature: string) => Paint {
  const given = new Map<string, Paint>();
  return (signature) => {
    const paint = given.get(signature) ?? hue(given.size);
    given.set(signature, paint);
    return paint;
  };
}
