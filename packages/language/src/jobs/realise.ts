import { STEPS } from '#core/allowances';
import { Refusal } from '#core/budget';
import type { DeterministicAutomaton } from '#core/deterministic/automaton';
import { livelyExample, shortExample } from '#core/decide/examples';
import { Semantics } from '#core/decide/semantics';
import { exists } from '#core/diagrams/substitute';
import { LabelWriter, printRow } from '#core/formats/label-writer';
import type { Scale } from '#core/formats/scales';
import { writeHoa } from '#core/formats/write-hoa';
import { answersTo } from '#core/synthesis/answer';
import { longestPlay } from '#core/synthesis/longest-play';
import { asExplicit } from '#core/formats/writable';
import { allOf } from '#core/formula/build';
import type { WrittenOperator } from '#core/formula/formula';
import { unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import type { Player } from '#core/synthesis/arena';
import type { Game } from '#core/synthesis/game';
import { falseAssumptions, type FalseAssumptions } from '#core/synthesis/false-assumptions';
import { withLength } from '#core/synthesis/play';
import { controllerFor, counterStrategyFor, isRealisable } from '#core/synthesis/realise';
import { Theory, type Signature } from '#core/values/theory';
import { unmodelledAtoms } from '#core/values/unmodelled';
import { witnessOf, type Witness } from '#core/values/witness';
import { listOf, shown } from '../text/wording';
import { automatonText, type AutomatonFormat } from './automaton-text';
import type { JobTable } from './job';

type Sent = Packed<WrittenOperator>;

/** What all the questions about one file share. */
export interface GameSetting {
  /** Atoms, so a comparison and not its variable. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly moore: boolean;
  readonly signature: Signature;
}

export interface GameInput extends GameSetting {
  readonly formula: Sent;
}

export interface MachineText {
  readonly text: string;
  readonly states: number;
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

function gameOf(input: GameInput, table: FormulaTable): Game & { readonly theory: Theory } {
  const atoms = [...input.inputs, ...input.outputs];
  const outputs = new Set(input.outputs);
  const theory = new Theory(table, input.signature, atoms);
  const related = [
    ...theory.clusters.map(({ constraints }) => constraints.map(({ atom }) => atom)),
    ...unmodelledAtoms(theory),
  ];
  const tied = related.find((group) => group.some((atom) => outputs.has(atom) !== outputs.has(group[0])));
  if (tied) throw new Refusal(`cannot decide: ${listOf(tied.map((atom) => shown(atom)))} tie an input to an output`);

  const invariantOf = (ofOutputs: boolean): Game['invariants'][Player] => {
    const clusters = theory.clusters.filter(({ constraints }) => outputs.has(constraints[0].atom) === ofOutputs);
    return allOf(
      table,
      clusters.map((cluster) => theory.conditionOf(cluster)),
    );
  };
  const invariants = { controller: invariantOf(true), environment: invariantOf(false) };
  return { formula: unpack(table, input.formula), atoms, outputs, moore: input.moore, invariants, theory };
}

/** A theory may allow steps that no values give. That can only help the player whose steps they are. */
function realisable(input: GameInput, table: FormulaTable): boolean {
  const game = gameOf(input, table);
  const verdict = isRealisable(game);
  const doubtful = unmodelledAtoms(game.theory).find(([atom]) => game.outputs.has(atom) === verdict);
  if (!doubtful) return verdict;
  const atoms = listOf(doubtful.map((atom) => shown(atom)));
  const winner = verdict ? 'a controller' : 'the environment';
  throw new Refusal(`cannot decide: ${winner} wins if it can set ${atoms} freely, but no values may give that`);
}

function assumptionsBroken(
  input: GameInput & { assumptions: readonly Sent[] },
  table: FormulaTable,
): FalseAssumptions | undefined {
  return falseAssumptions(
    gameOf(input, table),
    input.assumptions.map((each) => unpack(table, each)),
  );
}

function won(machine: DeterministicAutomaton | undefined): DeterministicAutomaton {
  if (!machine) throw new Error('internal error: the winner has no strategy');
  return machine;
}

const textOf = async (
  machine: DeterministicAutomaton,
  { format, scales }: Shown & { format: AutomatonFormat },
  name: string,
): Promise<MachineText> => ({
  text: await automatonText(machine, format, { name, scales }),
  states: machine.edges.length,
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
  return textOf(won(controllerFor(gameOf(input, table), unpack(table, input.assumption))), input, 'controller');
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
  const whole = won(counterStrategyFor(gameOf(input, table)));
  const machine = asShown(whole, input);
  const text = await textOf(input.format === 'hoa' ? whole : machine, input, 'counter-strategy');
  if (machine.edges.flat().length > MOST_ROWS) return text;
  const writer = new LabelWriter(asExplicit(machine), input);
  const rows = machine.edges.flatMap((edges, from) =>
    edges.flatMap(({ label, to }) => writer.rows(label).map((row) => ({ from, label: printRow(row), to }))),
  );
  return rows.length > MOST_ROWS ? text : { ...text, rows };
}

/** A behaviour in which the winner follows its strategy. */
export interface Play {
  readonly witness: Witness;
  /** The strategy, for the user to play against. */
  readonly hoa: string;
  /** As a `DeadEnd`, with the choices in words. They are undefined if a property forbids them all. */
  readonly deadEnd?: {
    readonly step: number;
    readonly forbidden: readonly { readonly property: number; readonly outputs?: string }[];
  };
}

/** The environment's strategy against a controller that keeps all the `properties` as long as it can. */
function play(input: GameInput & Shown & { assumption: Sent; properties: readonly Sent[] }, table: FormulaTable): Play {
  const game = gameOf(input, table);
  const machine = won(counterStrategyFor(game));
  const properties = input.properties.map((each) => unpack(table, each));
  const { deadEnd, ...word } = longestPlay(game, unpack(table, input.assumption), properties, machine);
  const played = { witness: witnessOf(word, game.theory), hoa: writeHoa(asShown(machine, input)) };
  if (!deadEnd) return played;
  const { bdd, atoms } = machine;
  const shown = new Set(input.shown);
  const writer = new LabelWriter(asExplicit(machine), input);
  const forbidden = deadEnd.forbidden.map(({ property, outputs }, _, all) => ({
    property,
    outputs: all.length > 1 ? writer.text(exists(bdd, outputs, (variable) => !shown.has(atoms[variable]))) : undefined,
  }));
  return { ...played, deadEnd: { step: deadEnd.step, forbidden } };
}

/** A controller's answers to the inputs of an example. */
function controllerPlay(input: GameInput & { assumption: Sent }, table: FormulaTable): Play {
  const game = gameOf(input, table);
  const assumption = unpack(table, input.assumption);
  const machine = won(controllerFor(game, assumption));
  const semantics = new Semantics(table, game.theory, 'example');
  const example =
    table.budget.attempt(STEPS.opponent, () =>
      livelyExample(table.make('and', [assumption, game.formula]), semantics),
    ) ?? shortExample(table.true, semantics);
  if (!example) throw new Error('internal error: the inputs have no values');
  const { letters, loop } = withLength(example, FEWEST_STEPS_TO_PLAY);
  const answers = answersTo(machine, { length: letters.length, loop }, (atom, step) => letters[step].includes(atom));
  const played = answers.steps.map(({ step, own }) => [
    ...letters[step].filter((atom) => !game.outputs.has(atom)),
    ...own,
  ]);
  return { witness: witnessOf({ letters: played, loop: answers.loop as number }, game.theory), hoa: writeHoa(machine) };
}

export const realiseJobs = {
  realisable,
  assumptionsBroken,
  controller,
  counterStrategy,
  play,
  controllerPlay,
} satisfies JobTable;
