import { edgeCount, type ExplicitAutomaton } from '#core/alternating/explicit';
import { toAlternating } from '#core/alternating/from-formula';
import { heightOf } from '#core/alternating/structure';
import { toExplicit } from '#core/alternating/to-explicit';
import type { Acceptance } from '#core/deterministic/automaton';
import { legendOf, type LegendLine } from '#core/formats/legend';
import { asExplicit, pairsOf } from '#core/formats/writable';
import { writeDot } from '#core/formats/write-dot';
import type { Formula, WrittenOperator } from '#core/formula/formula';
import { toNnf } from '#core/formula/nnf';
import { unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import { toDrw } from '#core/translation/drw';
import { drawSvg } from './automaton-text';

export type AutomatonKind = 'drw' | 'a1w';

export interface SketchInput {
  readonly formula: Packed<WrittenOperator>;
  readonly kind: AutomatonKind;
  readonly maxStates: number;
  readonly maxEdges: number;
}

/** A picture before its layout. */
export interface Sketch {
  readonly counts: { readonly states: number; readonly edges: number } & ({ pairs: number } | { height: number });
  readonly legend: readonly LegendLine[];
  /** Absent if the automaton is too large. */
  readonly dot?: string;
}

function automatonOf(
  formula: Formula,
  kind: AutomatonKind,
): { automaton: ExplicitAutomaton<Acceptance>; measure: { pairs: number } | { height: number } } {
  if (kind === 'drw') {
    const drw = toDrw(formula);
    return { automaton: asExplicit(drw), measure: { pairs: pairsOf(drw.acceptance) } };
  }
  const a1w = toAlternating(formula);
  return { automaton: toExplicit(a1w), measure: { height: heightOf(a1w) } };
}

/** The layout is a job of its own, so that the counts survive if it gives up. */
export const pictureJobs = {
  sketch({ formula, kind, maxStates, maxEdges }: SketchInput, table: FormulaTable): Sketch {
    const { automaton, measure } = automatonOf(toNnf(unpack(table, formula)), kind);
    const states = automaton.edges.length;
    const edges = edgeCount(automaton);
    const fits = states <= maxStates && Math.max(edges, automaton.starts.length) <= maxEdges;
    const dot = fits ? writeDot(automaton, { legend: false }) : undefined;
    return { counts: { states, edges, ...measure }, legend: legendOf(automaton), dot };
  },

  layOut: (dot: string): Promise<string> => drawSvg(dot),
};
