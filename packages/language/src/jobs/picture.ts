import { edgeCount, type ExplicitAutomaton } from '#core/alternating/explicit';
import { toAlternating } from '#core/alternating/from-formula';
import { heightOf } from '#core/alternating/structure';
import { toExplicit } from '#core/alternating/to-explicit';
import type { Acceptance } from '#core/deterministic/automaton';
import { readHoa } from '#core/formats/hoa/read';
import type { LabelNames } from '#core/formats/label-writer';
import { legendOf, type LegendLine } from '#core/formats/legend';
import type { Scale } from '#core/formats/scales';
import { asExplicit, pairsOf } from '#core/formats/writable';
import { writeDot, type DotOptions } from '#core/formats/write-dot';
import type { Written, WrittenOperator } from '#core/formula/formula';
import { toNnf } from '#core/formula/nnf';
import { unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import { subformulas } from '#core/formula/traverse';
import { runOn, type Run } from '#core/alternating/run';
import { refusePast } from '#core/past/obstacles';
import { toDrw } from '#core/translation/drw';
import { drawSvg, pictureText } from './automaton-text';
import type { JobTable } from './job';

export type AutomatonKind = 'drw' | 'a1w';

/** The user's names for parts of a packed formula. */
export type PackedNames = readonly { readonly name: string; readonly position: number }[];

export interface Translation {
  readonly kind: AutomatonKind;
  readonly formula: Packed<WrittenOperator>;
  readonly names?: PackedNames;
}

/** A Mealy machine. */
export interface Controller {
  readonly kind: 'controller';
  readonly hoa: string;
  /** The atoms that it sets. */
  readonly outputs: readonly string[];
}

export type AutomatonSource = (Translation | Controller) & { readonly scales?: readonly Scale[] };

/** The state whose moves are drawn, or all of them. */
export type Focus = number | 'all';

export interface SketchInput {
  readonly source: AutomatonSource;
  /** If absent, a crowded automaton shows the moves of its first state, and any other is shown whole. */
  readonly focus?: Focus;
  readonly maxStates: number;
  readonly maxEdges: number;
}

type Measure = { readonly pairs?: number; readonly height?: number };

/** What `drawSvg` takes. */
interface Drawing {
  readonly dot: string;
  readonly boxed?: string;
}

/** A picture before its layout. */
export interface Sketch {
  readonly counts: { readonly states: number; readonly edges: number } & Measure;
  readonly legend: readonly LegendLine[];
  readonly focus: Focus;
  readonly fitsWhole: boolean;
  /** Absent if there is too much to draw. */
  readonly drawing?: Drawing;
}

/** With more arrows than this, their labels do not fit beside an editor at a size that can be read. */
const MAX_LABELLED_ARROWS = 24;

/** Nor do they with more arrows than this, if the atoms' names together would fill a shortened label. */
const MAX_WORDY_ARROWS = 12;
const WORDY_CHARACTERS = 80;

interface Drawable {
  readonly automaton: ExplicitAutomaton<Acceptance>;
  readonly measure: Measure;
  readonly names?: LabelNames;
}

function unpackNames(formula: Written, names: PackedNames): LabelNames {
  const parts = subformulas(formula);
  return new Map(names.map(({ name, position }) => [name, parts[position]]));
}

function drawableOf(source: AutomatonSource, table: FormulaTable): Drawable {
  if (source.kind === 'controller') {
    const machine = readHoa(source.hoa, table.budget);
    return { automaton: { ...machine, acceptance: { kind: 'all' }, controllable: source.outputs }, measure: {} };
  }
  const formula = unpack(table, source.formula);
  const names = source.names && unpackNames(formula, source.names);
  if (source.kind === 'drw') {
    const drw = toDrw(formula);
    return { automaton: asExplicit(drw), names, measure: { pairs: pairsOf(drw.acceptance) } };
  }
  refusePast(formula, 'an alternating automaton');
  const a1w = toAlternating(toNnf(formula));
  return { automaton: toExplicit(a1w), names, measure: { height: heightOf(a1w) } };
}

const arrowCount = ({ edges }: ExplicitAutomaton<unknown>): number =>
  edges.reduce((sum, branches) => sum + new Set(branches.map(({ to }) => to.join())).size, 0);

function sketch({ source, focus: wanted, maxStates, maxEdges }: SketchInput, table: FormulaTable): Sketch {
  const { automaton, measure, names } = drawableOf(source, table);
  const counts = { states: automaton.edges.length, edges: edgeCount(automaton), ...measure };
  const fitsWhole = counts.states <= maxStates && Math.max(counts.edges, automaton.starts.length) <= maxEdges;
  const arrows = arrowCount(automaton);
  const isWordy = automaton.atoms.join('').length > WORDY_CHARACTERS;
  const isCrowded = arrows > (isWordy ? MAX_WORDY_ARROWS : MAX_LABELLED_ARROWS);

  const isThere = wanted === 'all' || (wanted !== undefined && wanted < counts.states);
  const focus = isThere ? wanted : isCrowded && fitsWhole ? (automaton.starts[0]?.[0] ?? 0) : 'all';
  const fits = focus === 'all' ? fitsWhole : automaton.edges[focus].length <= maxEdges;
  const write = (options: DotOptions): string =>
    writeDot(automaton, { legend: false, names, scales: source.scales, labels: 'short', ...options });
  const draw = (): Drawing => {
    if (focus !== 'all') return { dot: write({ focus, boxedLabels: true }) };
    if (arrows > MAX_LABELLED_ARROWS) return { dot: write({ labels: 'none' }) };
    return { dot: write({}), boxed: write({ boxedLabels: true }) };
  };
  return { counts, legend: legendOf(automaton), focus, fitsWhole, drawing: fits ? draw() : undefined };
}

export const pictureJobs = {
  sketch,

  /** A job of its own, so that the counts survive if it gives up. */
  layOut: ({ dot, boxed }: Drawing): Promise<string> => drawSvg(dot, boxed === undefined ? undefined : () => boxed),

  pictureText(input: { source: AutomatonSource; format: 'dot' | 'svg' }, table): string | Promise<string> {
    const { automaton, names } = drawableOf(input.source, table);
    return pictureText(automaton, input.format, { names, scales: input.source.scales });
  },

  /** Each atom's truths are a `0` or `1` a step. Undefined if the automaton reads an atom that is not given. */
  runOn(input: { source: AutomatonSource; length: number; truths: [string, string][] }, table): Run | undefined {
    const { automaton } = drawableOf(input.source, table);
    const known = new Map(input.truths);
    const truths = automaton.atoms.map((atom) => known.get(atom));
    if (truths.includes(undefined)) return undefined;
    return runOn(automaton, input.length, (variable, step) => truths[variable]?.[step] === '1');
  },
} satisfies JobTable;
