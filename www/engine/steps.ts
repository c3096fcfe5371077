// What the core sends to the teaching modes. src/observer.rs and src/teaching/judge.rs describe the fields.

/** The sum of a pair's mirrored cuts, and the cuts around its right block. */
export type Triple = [sum: number, start: number, end: number];

export type Step =
  | { kind: "slice"; from: number; to: number }
  | { kind: "try"; length: number; lce: number }
  | { kind: "cut"; length: number }
  | { kind: "largest"; cuts: number[] }
  | { kind: "suffixes"; suffixes: number[] }
  | { kind: "lcp"; lcp: number[] }
  | { kind: "ranks"; ranks: [number, number] }
  | { kind: "range"; from: number; to: number }
  | { kind: "lce"; lce: number }
  | { kind: "left"; left: number; later: number[] }
  | { kind: "right"; right: number; lce: number; longest: number }
  | { kind: "triple"; triple: Triple }
  | { kind: "skip"; from: number; to: number }
  | { kind: "bordered"; from: number; to: number; intervals: [number, number][] }
  | { kind: "sorted"; triples: Triple[] }
  | { kind: "write"; triple: Triple; joins: boolean }
  | { kind: "report"; cuts: number[] };

export type Verdict =
  | { kind: "differs"; block: number }
  | { kind: "bordered"; block: number; border: number }
  | { kind: "largest" };

/** The steps of one kind. */
export const only = <Kind extends Step["kind"]>(steps: Step[], kind: Kind): Extract<Step, { kind: Kind }>[] =>
  steps.filter((step): step is Extract<Step, { kind: Kind }> => step.kind === kind);
