// What scripts/bundle.js puts into the bundles as strings.

declare module "inline:wasm" {
  /** The core, gzipped and in base 64. */
  const packed: string;
  export default packed;
}

declare module "inline:worker" {
  const script: string;
  export default script;
}

declare module "*.css" {
  const rules: string;
  export default rules;
}
