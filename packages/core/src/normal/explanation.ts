import type { Theorem } from './choices';

/** A member of M or of N, and the conjunct that verifies it. */
export interface Member<F> {
  readonly formula: F;
  readonly check: F;
}

export interface ExplainedChoice<F> {
  readonly M: readonly Member<F>[];
  readonly N: readonly Member<F>[];
  /** φ[M]^Σ2, φ[N]^Π2 or φ[M]^Π1. */
  readonly substituted: F;
  readonly disjunct: F;
}

/** One use of the theorem. */
export interface ExplainedPart<F> {
  readonly formula: F;
  readonly mu: readonly F[];
  readonly nu: readonly F[];
  readonly choices: readonly ExplainedChoice<F>[];
}

/** The steps to a normal form, with formulas of type `F`. */
export interface Explanation<F> {
  readonly theorem: Theorem;
  readonly nnf: F;
  /** Absent if simplification changes nothing. */
  readonly simplified?: F;
  readonly parts: readonly ExplainedPart<F>[];
  readonly normalForm: F;
}

/** The same explanation with every formula converted. */
export function mapExplanation<F, G>(explanation: Explanation<F>, convert: (formula: F) => G): Explanation<G> {
  const member = ({ formula, check }: Member<F>): Member<G> => ({ formula: convert(formula), check: convert(check) });
  const { theorem, nnf, simplified, parts, normalForm } = explanation;
  return {
    theorem,
    nnf: convert(nnf),
    simplified: simplified === undefined ? undefined : convert(simplified),
    parts: parts.map(({ formula, mu, nu, choices }) => ({
      formula: convert(formula),
      mu: mu.map((each) => convert(each)),
      nu: nu.map((each) => convert(each)),
      choices: choices.map(({ M, N, substituted, disjunct }) => ({
        M: M.map(member),
        N: N.map(member),
        substituted: convert(substituted),
        disjunct: convert(disjunct),
      })),
    })),
    normalForm: convert(normalForm),
  };
}
