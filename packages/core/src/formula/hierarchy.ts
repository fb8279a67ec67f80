import { isA, type Levels, type WrittenOperator } from './formula';

/** A class of the syntactic hierarchy, such as Σ₂. */
export interface SyntacticClass {
  readonly kind: 'Sigma' | 'Pi' | 'Delta';
  readonly level: number;
}

/** The classes of languages in the safety-progress hierarchy. */
export type LanguageClass = 'safety' | 'guarantee' | 'obligation' | 'recurrence' | 'persistence' | 'reactivity';

/** Theorem 6: the syntax that expresses exactly each class of languages. */
export const SYNTAX_OF: Readonly<Record<LanguageClass, SyntacticClass>> = {
  guarantee: { kind: 'Sigma', level: 1 },
  safety: { kind: 'Pi', level: 1 },
  obligation: { kind: 'Delta', level: 1 },
  persistence: { kind: 'Sigma', level: 2 },
  recurrence: { kind: 'Pi', level: 2 },
  reactivity: { kind: 'Delta', level: 2 },
};

const temporal = (sigma: number, pi: number): Levels => ({ sigma, pi, delta: Math.min(sigma, pi) });

/**
 * Def. 5, one operator at a time. A written formula has the levels of its negation normal form. A past operator counts
 * as a Boolean one, after Manna and Pnueli.
 */
export function levelsOf(op: WrittenOperator, args: readonly Levels[]): Levels {
  let sigma = 0;
  let pi = 0;
  let delta = 0;
  const isParity = isA(op, 'parity');
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    const positive = op !== 'not' && (op !== 'implies' || index === 1);
    const negative = !positive || isParity;
    sigma = Math.max(sigma, positive ? arg.sigma : 0, negative ? arg.pi : 0);
    pi = Math.max(pi, positive ? arg.pi : 0, negative ? arg.sigma : 0);
    delta = Math.max(delta, arg.delta);
  }
  switch (op) {
    case 'X':
      return temporal(Math.max(sigma, 1), Math.max(pi, 1));
    case 'F':
    case 'U':
    case 'M':
      return temporal(Math.max(sigma, 1), Math.max(sigma, 1) + 1);
    case 'G':
    case 'W':
    case 'R':
      return temporal(Math.max(pi, 1) + 1, Math.max(pi, 1));
    case 'true':
    case 'false':
    case 'atom':
    case 'notAtom':
    case 'not':
    case 'and':
    case 'or':
    case 'implies':
    case 'iff':
    case 'xor':
    case 'Y':
    case 'Z':
    case 'O':
    case 'H':
    case 'S':
    case 'T':
      return { sigma, pi, delta };
  }
}

export function isInClass({ sigma, pi, delta }: Levels, { kind, level }: SyntacticClass): boolean {
  return (kind === 'Sigma' ? sigma : kind === 'Pi' ? pi : delta) <= level;
}

/** The smallest classes that hold a formula. There can be two: `X a` is in Σ₁ and in Π₁. */
export function smallestClasses({ sigma, pi, delta }: Levels): SyntacticClass[] {
  if (delta === 0 || delta < Math.min(sigma, pi)) return [{ kind: 'Delta', level: delta }];
  const classes: SyntacticClass[] = [];
  if (sigma <= pi) classes.push({ kind: 'Sigma', level: sigma });
  if (pi <= sigma) classes.push({ kind: 'Pi', level: pi });
  return classes;
}

/** The everyday name of a class. Δ₀ and the classes above Δ₂ have none. */
export function languageClassOf({ kind, level }: SyntacticClass): LanguageClass | undefined {
  const names = Object.keys(SYNTAX_OF) as LanguageClass[];
  return names.find((name) => SYNTAX_OF[name].kind === kind && SYNTAX_OF[name].level === level);
}

/** As JSON has it: `Sigma2`. */
export const className = ({ kind, level }: SyntacticClass): string => `${kind}${level}`;

/** As people read it: `Σ₂`. */
export function classSymbol({ kind, level }: SyntacticClass): string {
  const subscript = String(level).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
  return { Sigma: 'Σ', Pi: 'Π', Delta: 'Δ' }[kind] + subscript;
}

/** `Π₂`, or `Σ₁ ∩ Π₁` for a formula with two smallest classes. */
export const classLabel = (levels: Levels): string => smallestClasses(levels).map(classSymbol).join(' ∩ ');
