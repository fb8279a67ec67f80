import { STEPS } from '#core/allowances';
import { Refusal } from '#core/budget';
import type { DeterministicAutomaton } from '#core/deterministic/automaton';
import { LabelWriter } from '#core/formats/label-writer';
import { asExplicit } from '#core/formats/writable';
import { allOf } from '#core/formula/build';
import type { WrittenOperator } from '#core/formula/formula';
import { unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import type { Player } from '#core/synthesis/arena';
import type { Game } from '#core/synthesis/game';
import { falseAssumptions, type FalseAssumptions } from '#core/synthesis/false-assumptions';
import { playOf } from '#core/synthesis/play';
import { controllerFor, counterStrategyFor, isRealisable, sparingControllerFor } from '#core/synthesis/realise';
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
  format: AutomatonFormat,
  name: string,
): Promise<MachineText> => ({
  text: await automatonText(machine, format, { name }),
  states: machine.edges.length,
});

/** For a realisable game. */
function controller(
  input: GameInput & { assumption: Sent; format: AutomatonFormat },
  table: FormulaTable,
): Promise<MachineText> {
  return textOf(won(controllerFor(gameOf(input, table), unpack(table, input.assumption))), input.format, 'controller');
}

/** One move of a strategy, with its label as `what it reads / what it sets`. */
export interface Row {
  readonly from: number;
  readonly label: string;
  readonly to: number;
}

/** For a game that is not realisable. A small strategy also comes as rows. */
async function counterStrategy(
  input: GameInput & { format: AutomatonFormat },
  table: FormulaTable,
): Promise<MachineText & { rows?: Row[] }> {
  const machine = won(counterStrategyFor(gameOf(input, table)));
  const text = await textOf(machine, input.format, 'counter-strategy');
  if (machine.edges.flat().length > MOST_ROWS) return text;
  const writer = new LabelWriter(asExplicit(machine));
  const rows = machine.edges.flatMap((edges, from) =>
    edges.flatMap(({ label, to }) => writer.rows(label).map((row) => ({ from, label: row, to }))),
  );
  return rows.length > MOST_ROWS ? text : { ...text, rows };
}

/** The environment's strategy against a controller that meets `wished` if one is soon found, and else `settled`. */
function play(input: GameInput & { wished: Sent; settled: Sent }, table: FormulaTable): Witness {
  const game = gameOf(input, table);
  const [wished, settled] = [input.wished, input.settled].map((formula) => ({
    ...game,
    formula: unpack(table, formula),
  }));
  const opponent =
    table.budget.attempt(STEPS.opponent, () => sparingControllerFor(wished)) ??
    table.budget.attempt(STEPS.opponent, () => sparingControllerFor(settled)) ??
    controllerFor(settled);
  return witnessOf(playOf(won(opponent), won(counterStrategyFor(game))), game.theory);
}

export const realiseJobs = { realisable, assumptionsBroken, controller, counterStrategy, play } satisfies JobTable;
