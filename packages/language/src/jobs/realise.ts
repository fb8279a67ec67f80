import { STEPS } from '#core/allowances';
import { Refusal } from '#core/budget';
import type { DeterministicAutomaton } from '#core/deterministic/automaton';
import { livelyExample, shortExample } from '#core/decide/examples';
import { Semantics } from '#core/decide/semantics';
import { exists } from '#core/diagrams/substitute';
import { LabelWriter, printRow } from '#core/formats/label-writer';
import { scalesOf, type Scale } from '#core/formats/scales';
import { writeHoa } from '#core/formats/write-hoa';
import { answersTo } from '#core/synthesis/answer';
import { longestPlay } from '#core/synthesis/longest-play';
import { asExplicit } from '#core/formats/writable';
import { always } from '#core/formula/build';
import type { Written, WrittenOperator } from '#core/formula/formula';
import { unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import type { FalseAssumptions } from '#core/synthesis/false-assumptions';
import { withLength } from '#core/synthesis/play';
import { controllerFor, counterStrategyFor } from '#core/synthesis/realise';
import type { Witness } from '#core/values/witness';
import { automatonText, type AutomatonFormat } from './automaton-text';
import type { JobTable } from './job';
import type { GameSetting } from '#core/synthesis/numbers/ties';
import { ValueGame, type FiniteGame } from '#core/synthesis/numbers/value-game';
import { signalsIn, spelledOut } from '#core/synthesis/derived';

type Sent = Packed<WrittenOperator>;

export interface GameInput extends GameSetting {
  readonly formula: Sent;
}

export interface MachineText {
  readonly text: string;
  readonly states: number;
  /** The atoms that the controller sets, and what the atoms say of values. */
  readonly outputs: readonly string[];
  readonly scales: readonly Scale[];
}

/** The signals that a person is to read. */
interface Shown {
  readonly shown: readonly string[];
  readonly scales: readonly Scale[];
}

/** Enough for the user to change one step without changing them all. */
const FEWEST_STEPS_TO_PLAY = 6;

/** Beyond this many lines, a strategy is better looked at as a picture. */
const MOST_ROWS = 24;

const gameOf = (input: GameInput, table: FormulaTable): ValueGame => new ValueGame(unpack(table, input.formula), input);

const realisable = (input: GameInput, table: FormulaTable): boolean => gameOf(input, table).isRealisable();

function assumptionsBroken(
  input: GameInput & { assumptions: readonly Sent[] },
  table: FormulaTable,
): FalseAssumptions | undefined {
  return gameOf(input, table).falseAssumptions(input.assumptions.map((each) => unpack(table, each)));
}

/** The same signals in the game's atoms. */
function shownIn(game: FiniteGame, input: Shown): Shown {
  const shown = game.atomsFor(input.shown);
  const [present, bits] = [new Set(shown), new Set(game.bits.comparisons.map(([atom]) => atom))];
  const kept = input.scales.filter(({ atoms }) => atoms.every((atom) => present.has(atom) && !bits.has(atom)));
  const added = scalesOf(
    game.bits,
    shown.filter((atom) => bits.has(atom)),
  );
  return { shown, scales: [...kept, ...added] };
}

function won(machine: DeterministicAutomaton | undefined): DeterministicAutomaton {
  if (!machine) throw new Error('internal error: the winner has no strategy');
  return machine;
}

const textOf = async (
  { outputs }: FiniteGame,
  machine: DeterministicAutomaton,
  { scales }: Shown,
  format: AutomatonFormat,
  name: string,
): Promise<MachineText> => ({
  text: await automatonText(machine, format, { name, scales }),
  states: machine.edges.length,
  outputs: [...outputs],
  scales,
});

/** The machine without a word on those of its own atoms that are not shown. */
function asShown(machine: DeterministicAutomaton, input: Shown): DeterministicAutomaton {
  const { bdd, atoms } = machine;
  const shown = new Set(input.shown);
  const hidden = new Set(machine.controllable?.filter((atom) => !shown.has(atom)));
  const edges = machine.edges.map((own) =>
    own.map((edge) => ({ ...edge, label: exists(bdd, edge.label, (variable) => hidden.has(atoms[variable])) })),
  );
  return { ...machine, edges };
}

/** For a realisable game. */
function controller(
  input: GameInput & Shown & { assumption: Sent; format: AutomatonFormat },
  table: FormulaTable,
): Promise<MachineText> {
  const game = gameOf(input, table).finite();
  const machine = won(controllerFor(game, game.restated(unpack(table, input.assumption))));
  return textOf(game, machine, shownIn(game, input), input.format, 'controller');
}

/** One move of a strategy, with its label as `what it reads / what it sets`. */
export interface Row {
  readonly from: number;
  readonly label: string;
  readonly to: number;
}

/** For a game that is not realisable. A small strategy also comes as rows. */
async function counterStrategy(
  input: GameInput & Shown & { format: AutomatonFormat },
  table: FormulaTable,
): Promise<MachineText & { rows?: Row[] }> {
  const game = gameOf(input, table).finite();
  const [whole, signals] = [won(counterStrategyFor(game)), shownIn(game, input)];
  const machine = asShown(whole, signals);
  const text = await textOf(game, input.format === 'hoa' ? whole : machine, signals, input.format, 'counter-strategy');
  if (machine.edges.flat().length > MOST_ROWS) return text;
  const writer = new LabelWriter(asExplicit(machine), signals);
  const rows = machine.edges.flatMap((edges, from) =>
    edges.flatMap(({ label, to }) => writer.rows(label).map((row) => ({ from, label: printRow(row), to }))),
  );
  return rows.length > MOST_ROWS ? text : { ...text, rows };
}

/** A behaviour in which the winner follows its strategy. */
export interface Play {
  readonly witness: Witness;
  /** The strategy, for the user to play against, if its atoms are the user's. */
  readonly hoa?: string;
  /** As a `DeadEnd`, with the choices in words. They are undefined if a property forbids them all. */
  readonly deadEnd?: {
    readonly step: number;
    readonly forbidden: readonly { readonly property: number; readonly outputs?: string }[];
  };
}

/** The environment's strategy against a controller that keeps all the `properties` as long as it can. */
function play(input: GameInput & Shown & { assumption: Sent; properties: readonly Sent[] }, table: FormulaTable): Play {
  const game = gameOf(input, table).finite();
  const [machine, signals] = [won(counterStrategyFor(game)), shownIn(game, input)];
  const [assumption, ...properties] = [input.assumption, ...input.properties].map((each) =>
    game.restated(unpack(table, each)),
  );
  const { deadEnd, ...word } = longestPlay(game, assumption, properties, machine);
  const played = { witness: game.witnessOf(word), hoa: game.isPlain ? writeHoa(asShown(machine, signals)) : undefined };
  if (!deadEnd) return played;
  const { bdd, atoms } = machine;
  const shown = new Set(signals.shown);
  const writer = new LabelWriter(asExplicit(machine), signals);
  const forbidden = deadEnd.forbidden.map(({ property, outputs }, _, all) => ({
    property,
    outputs: all.length > 1 ? writer.text(exists(bdd, outputs, (variable) => !shown.has(atoms[variable]))) : undefined,
  }));
  return { ...played, deadEnd: { step: deadEnd.step, forbidden } };
}

/** A controller's answers to the inputs of an example. */
function controllerPlay(input: GameInput & { assumption: Sent }, table: FormulaTable): Play {
  const game = gameOf(input, table).finite();
  if (signalsIn(game.invariants.environment).some((atom) => game.outputs.has(atom)))
    throw new Refusal('under Moore semantics, what an input does to a comparison depends on the unbounded output');
  const assumption = game.restated(unpack(table, input.assumption));
  const machine = won(controllerFor(game, assumption));
  const semantics = new Semantics(table, game.theory);
  // The theory knows nothing of bits and regions.
  const possible = game.isPlain ? [] : Object.values(game.invariants).map(always);
  const allWithValues = (...formulas: Written[]): Written => spelledOut(table.make('and', [...formulas, ...possible]));
  const example =
    table.budget.attempt(STEPS.opponent, () => livelyExample(allWithValues(assumption, game.formula), semantics)) ??
    shortExample(allWithValues(table.true, table.true), semantics);
  if (!example) throw new Error('internal error: the inputs have no values');
  const { letters, loop } = withLength(example, FEWEST_STEPS_TO_PLAY);
  const answers = answersTo(machine, { length: letters.length, loop }, (atom, step) => letters[step].includes(atom));
  const played = answers.steps.map(({ step, own }) => [
    ...letters[step].filter((atom) => !game.outputs.has(atom)),
    ...own,
  ]);
  return {
    witness: game.witnessOf({ letters: played, loop: answers.loop as number }),
    hoa: game.isPlain ? writeHoa(machine) : undefined,
  };
}

export const realiseJobs = {
  realisable,
  assumptionsBroken,
  controller,
  counterStrategy,
  play,
  controllerPlay,
} satisfies JobTable;
