import type { Dialect } from '../../model/dialect';

/** How formulas are written in TLSF. They are read by its own grammar, so it is not among the `DIALECTS`. */
export const TLSF: Dialect = {
  name: 'tlsf',
  title: 'TLSF',
  hasSign: () => false,
  lineComments: ['//'],
  needsSemicolons: true,
  extraSpellings: {},
  toolSpellings: {
    implies: ['->', 'IMPLIES'],
    iff: ['<->', 'EQUIV'],
    or: ['||', 'OR'],
    and: ['&&', 'AND'],
    U: ['U'],
    W: ['W'],
    R: ['R'],
    not: ['!', 'NOT'],
    X: ['X'],
    F: ['F'],
    G: ['G'],
    true: ['true'],
    false: ['false'],
  },
  toolHasBounds: true,
  glue: 'warn',
};

/** A signal such as `grant[0]`, or a call. */
export const isOneWord = (atom: string): boolean =>
  /^[\p{L}\p{M}\p{N}_@']+(\(.*\)|\[.*\])?$/su.test(atom) && !/^(AND|OR|FORALL|EXISTS)\[/.test(atom);
