// The operations of `ltl aut`: which automata each takes, and what it says about the others.
import type { WeakAutomaton } from '#core/alternating/automaton';
import { branchesUniversally, isDeterministic } from '#core/alternating/explicit';
import { toAww2 } from '#core/alternating/from-deterministic';
import { asWeak, type NotWeak } from '#core/alternating/from-explicit';
import { normaliseAutomaton, toFormula } from '#core/alternating/to-formula';
import { heightOf, isVeryWeak, startKindOf, stateGraphOf, type StartKind } from '#core/alternating/structure';
import { toExplicit } from '#core/alternating/to-explicit';
import { Refusal } from '#core/budget';
import { determinise, type DeterministicKind } from '#core/deterministic/determinise';
import { MalformedHoa } from '#core/formats/hoa/cursor';
import { readHoa, type HoaAutomaton } from '#core/formats/hoa/read';
import type { HoaSpan } from '#core/formats/hoa/tokens';
import { pack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import { simplestForm } from '#core/search/minimise';
import { automatonText, type AutomatonFormat } from './automaton-text';
import type { Scale } from '#core/formats/scales';

export interface AutomatonInfo {
  readonly states: number;
  readonly deterministic: boolean;
  readonly weak: boolean;
  readonly veryWeak: boolean;
  /** This and `start` are null unless the automaton is weak. */
  readonly height: number | null;
  readonly start: StartKind | null;
}

export interface AlternatingText {
  readonly text: string;
  readonly states: number;
  readonly height: number;
}

export interface AutInput {
  /** One automaton in HOA. */
  readonly hoa: string;
  readonly format?: AutomatonFormat;
}

export type AutOutput<Value> =
  | { readonly name: string | undefined; readonly value: Value }
  | { readonly malformed: HoaSpan & { readonly message: string } };

interface Subject {
  readonly automaton: HoaAutomaton;
  readonly weak: WeakAutomaton | NotWeak;
  readonly table: FormulaTable;
  readonly format: AutomatonFormat;
}

const HOA_PROPERTIES: Readonly<Record<DeterministicKind, readonly string[]>> = {
  'terminal-accepting': ['terminal', 'weak'],
  'terminal-rejecting': ['weak'],
  weak: ['weak'],
  buchi: [],
  'co-buchi': [],
  rabin: [],
};

export async function alternatingText(
  automaton: WeakAutomaton,
  format: AutomatonFormat,
  name: string | undefined,
  scales?: readonly Scale[],
): Promise<AlternatingText> {
  const explicit = toExplicit(automaton);
  const properties = isVeryWeak(stateGraphOf(automaton)) ? ['weak', 'very-weak'] : ['weak'];
  const text = await automatonText(explicit, format, { name, properties, scales });
  return { text, states: explicit.edges.length, height: heightOf(automaton) };
}

const isWeak = (weak: Subject['weak']): weak is WeakAutomaton => 'states' in weak;

const veryWeakOf = ({ weak }: Subject): WeakAutomaton | undefined =>
  isWeak(weak) && isVeryWeak(stateGraphOf(weak)) ? weak : undefined;

function weaknessOf({ weak }: Subject): string {
  if (!isWeak(weak)) return `not weak (the marks differ along the cycles through state ${weak.mixedState})`;
  const cycle = stateGraphOf(weak).classes.find((members) => members.length > 1);
  if (!cycle) return `very weak, of height ${heightOf(weak)}`;
  return `weak, of height ${heightOf(weak)}, but not very weak (states ${cycle[0]} and ${cycle[1]} share a cycle)`;
}

function refuse(subject: Subject, needed: string): never {
  const { automaton } = subject;
  const choices = branchesUniversally(automaton) ? 'alternating' : 'nondeterministic';
  const branching = isDeterministic(automaton) ? 'deterministic' : choices;
  throw new Refusal(`this automaton is ${branching} and ${weaknessOf(subject)}; ${needed}`);
}

function autJob<Value>(
  operation: (subject: Subject) => Value | Promise<Value>,
): (input: AutInput, table: FormulaTable) => Promise<AutOutput<Value>> {
  return async ({ hoa, format = 'hoa' }, table) => {
    try {
      const automaton = readHoa(hoa, table.budget);
      return { name: automaton.name, value: await operation({ automaton, weak: asWeak(automaton), table, format }) };
    } catch (error) {
      if (!(error instanceof MalformedHoa)) throw error;
      return { malformed: { message: error.message, start: error.span.start, end: error.span.end } };
    }
  };
}

export const autJobs = {
  autInfo: autJob((subject): AutomatonInfo => {
    const { automaton, weak } = subject;
    return {
      states: automaton.edges.length,
      deterministic: isDeterministic(automaton),
      weak: isWeak(weak),
      veryWeak: veryWeakOf(subject) !== undefined,
      height: isWeak(weak) ? heightOf(weak) : null,
      start: isWeak(weak) ? startKindOf(weak) : null,
    };
  }),

  autDeterminise: autJob(async (subject): Promise<{ text: string; states: number; kind: DeterministicKind }> => {
    const { automaton, weak, table, format } = subject;
    const low = isWeak(weak) && heightOf(weak) <= 2 ? weak : veryWeakOf(subject);
    if (!low) return refuse(subject, 'determinise needs one that is very weak, or weak and of height at most 2');
    const { kind, result } = determinise(normaliseAutomaton(low, table));
    const text = await automatonText(result, format, { name: automaton.name, properties: HOA_PROPERTIES[kind] });
    return { text, states: result.edges.length, kind };
  }),

  autNormalise: autJob((subject) => {
    const veryWeak = veryWeakOf(subject) ?? refuse(subject, 'normalise needs a very weak one');
    return alternatingText(normaliseAutomaton(veryWeak, subject.table), subject.format, subject.automaton.name);
  }),

  autToLtl: autJob((subject): Packed => {
    const veryWeak = veryWeakOf(subject) ?? refuse(subject, 'to-ltl needs a very weak one');
    return pack(simplestForm(toFormula(veryWeak, subject.table)));
  }),

  autToAww2: autJob((subject) => {
    const { automaton, format } = subject;
    if (!isDeterministic(automaton)) refuse(subject, 'to-aww2 needs a deterministic one');
    return alternatingText(toAww2(automaton), format, automaton.name);
  }),
};
