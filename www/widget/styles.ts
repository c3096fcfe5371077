import { type CSSResult, unsafeCSS } from "lit";
import { FONTS, PALETTE } from "../figure/palette.js";
import base from "./base.css";
import explore from "./explore/explore.css";
import teach from "./teach/teach.css";

/** Each colour and font is read from its public custom property into a private one. */
const variables = [
  ...Object.entries(PALETTE).map(
    ([name, [light, dark]]) => `--_${name}:var(--bp-${name},light-dark(${light},${dark}))`,
  ),
  ...Object.entries(FONTS).map(([name, stack]) => `--_${name}:var(--bp-font-${name},${stack})`),
];

export const styles: CSSResult = unsafeCSS([`.root{${variables.join(";")}}`, base, explore, teach].join(""));
