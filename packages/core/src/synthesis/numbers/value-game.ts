// The questions about a game whose atoms may be comparisons, put as questions about games on atoms.
import { STEPS } from '../../allowances';
import { Refusal } from '../../budget';
import { toPlain } from '../../decide/satisfiable';
import { Semantics } from '../../decide/semantics';
import { allOf } from '../../formula/build';
import type { Formula, Written } from '../../formula/formula';
import { atomsOf } from '../../formula/traverse';
import { futureInPastRefusal } from '../../past/obstacles';
import { testOf, type Value } from '../../values/evaluate';
import { Undecided, unlessUndecided } from '../../values/smt';
import { printValue, Theory, type Signature } from '../../values/theory';
import { unmodelledAtoms } from '../../values/unmodelled';
import { reachOf, type DomainOf } from '../../values/variables';
import { witnessOf, type Witness } from '../../values/witness';
import type { Lasso } from '../../words/lasso';
import { opponentOf, type Player } from '../arena';
import { falseAssumptions, type FalseAssumptions } from '../false-assumptions';
import type { Game } from '../game';
import { withLength } from '../play';
import { isRealisable } from '../realise';
import { Bits, interleaved } from './bits';
import { Constraints } from './constraints';
import { Regions } from './regions';
import { inBits, inConstraints, restate, truthOf, type Truth } from './restate';
import { crossesSteps, isInBits, tiesIn, type GameSetting, type Tie } from './ties';

/** A game that has finite strategies, and the way between its atoms and the user's. */
export interface FiniteGame extends Game {
  /** Another formula over the same comparisons, in the game's atoms. */
  restated(formula: Written): Written;
  /** The game's atoms that take the place of these. */
  atomsFor(atoms: readonly string[]): string[];
  /** Of the atoms that are the user's and in no tie. */
  readonly theory: Theory;
  /** What the atoms for bits mean. */
  readonly bits: Signature;
  /** Whether its atoms are the user's, and each player's choice among them is free of the other's. */
  readonly isPlain: boolean;
  witnessOf(word: Lasso): Witness;
}

const playerOf = (isOutput: boolean): Player => (isOutput ? 'controller' : 'environment');

export class ValueGame {
  private readonly ties: readonly Tie[];
  private readonly free: readonly string[];
  private readonly theory: Theory;
  private readonly domainOf: DomainOf;
  private readonly constraints: Constraints;
  private readonly bits = new Map<string, Bits>();
  private readonly truths = new Map<string, Truth>();

  constructor(
    private readonly formula: Written,
    private readonly setting: GameSetting,
  ) {
    const { table } = formula;
    const { ties, free, theory, domainOf } = tiesIn(table, setting, new Set(atomsOf(formula)));
    [this.ties, this.free, this.theory, this.domainOf] = [ties, free, theory, domainOf];
    const refusal = ties.length > 0 && futureInPastRefusal(formula, 'the check of realisability');
    if (refusal) throw new Undecided(refusal);
    this.constraints = new Constraints(table.budget);
    const taken = new Set(free);
    for (const unknown of ties.filter(isInBits).flatMap(({ unknowns }) => unknowns))
      this.bits.set(unknown.name, new Bits(unknown, domainOf(unknown.name)!, taken));
    for (const tie of ties) {
      for (const each of tie.constraints) {
        if (this.bits.get(each.atom)?.atoms[0] === each.atom) continue;
        const read = isInBits(tie)
          ? inBits(table, each, this.bits, domainOf)
          : inConstraints(table, this.constraints, each, tie.unknowns, domainOf);
        this.truths.set(each.atom, truthOf(table, each, read, domainOf));
      }
    }
  }

  /** What is in doubt must not help the winner. */
  isRealisable(): boolean {
    const doubt = this.doubt();
    const verdict = this.withoutInputs() ?? isRealisable(this.game(false));
    if (!verdict && doubt && isRealisable(this.game(true))) throw new Undecided(doubt);
    // A theory may allow steps that no values give. That can only help the player whose steps they are.
    const outputs = new Set(this.setting.outputs);
    const doubtful = unmodelledAtoms(this.theory).find((atoms) => atoms.some((atom) => outputs.has(atom) === verdict));
    if (!doubtful) return verdict;
    const atoms = doubtful.map((atom) => `\`${atom}\``);
    const listed = atoms.length > 1 ? `${atoms.slice(0, -1).join(', ')} and ${atoms.at(-1)}` : atoms[0];
    const winner = verdict ? 'a controller' : 'the environment';
    throw new Undecided(`${winner} wins if it can set ${listed} freely, but no values may give that`);
  }

  /** For a realisable game. */
  falseAssumptions(assumptions: readonly Written[]): FalseAssumptions | undefined {
    const restated = assumptions.map((each) => this.restated(each, this.truths, false));
    const broken = falseAssumptions(this.game(false), restated);
    const doubt = broken && this.doubt();
    if (doubt) throw new Undecided(doubt);
    return broken;
  }

  finite(): FiniteGame {
    const { formula, setting, ties, bits, domainOf } = this;
    const { table } = formula;
    const doubt = this.doubt();
    if (doubt) throw new Refusal(doubt);
    const unbounded = ties.filter((tie) => !isInBits(tie));
    const remembering = unbounded.flatMap(({ constraints }) => constraints).find(crossesSteps);
    if (remembering) throw new Refusal(`\`${remembering.atom}\` would need a machine that remembers unbounded numbers`);

    const regions = unbounded.map((tie) => new Regions(table, this.constraints, tie, setting.moore, domainOf));
    const stayAtoms = new Set(regions.flatMap(({ first, second }) => [...first, ...second]));
    const truths = new Map([...this.truths].filter(([atom]) => !stayAtoms.has(atom)));
    const { atoms, invariants } = this.sides();
    const first = playerOf(setting.moore);
    for (const each of bits.values()) invariants[playerOf(each.unknown.isOutput)].push(each.invariant(table));
    for (const each of regions) {
      for (const [turn, player] of [['first', first] as const, ['second', opponentOf(first)] as const]) {
        atoms[player].push(...each[turn]);
        invariants[player].push(each.invariants[turn]);
      }
    }

    const standIns = new Map(
      ties.flatMap(({ constraints }) =>
        constraints.map(({ atom, variables }) => {
          const own = regions.find(({ tie }) => tie.constraints === constraints);
          return [atom, own ? [...own.first, atom] : variables.flatMap((name) => bits.get(name)!.atoms)] as const;
        }),
      ),
    );
    const restated = (each: Written): Written => this.restated(each, truths, false);
    return {
      ...this.gameOf(restated(formula), atoms, invariants),
      restated,
      atomsFor: (some) => [...new Set(some.flatMap((atom) => standIns.get(atom) ?? atom))],
      bits: { comparisons: [...bits.values()].flatMap((each) => each.comparisons), domains: setting.signature.domains },
      theory: this.theory,
      isPlain: ties.length === 0,
      witnessOf: (word) => this.witnessOf(word, regions),
    };
  }

  /** Where the controller sets everything, a fixed point that is slow to settle gives way to a search for a behaviour. */
  private withoutInputs(): boolean | undefined {
    const { formula, setting } = this;
    const { table } = formula;
    const unbounded = this.ties.filter((tie) => !isInBits(tie));
    if (this.doubt() || !unbounded.some(({ constraints }) => constraints.some(crossesSteps))) return undefined;
    const [atoms, inputs] = [atomsOf(formula), new Set(setting.inputs)];
    const unknowns = this.ties.flatMap((tie) => tie.unknowns);
    const declared = new Set(setting.signature.domains.map(([name]) => name));
    if (
      atoms.some((atom) => inputs.has(atom)) ||
      !unknowns.every(({ name, isOutput }) => isOutput && declared.has(name))
    )
      return undefined;
    function isSatisfiable(): boolean | undefined {
      const semantics = new Semantics(table, new Theory(table, setting.signature, atoms));
      return semantics.lacksSolver ? undefined : semantics.findBehaviour(toPlain(formula)) !== undefined;
    }
    const soon = (): boolean | undefined => table.budget.attempt(STEPS.wholeGame, () => isRealisable(this.game(false)));
    return unlessUndecided(soon) ?? unlessUndecided(isSatisfiable);
  }

  private doubt(): string | undefined {
    return [...this.truths.values()].find(({ doubt }) => doubt)?.doubt;
  }

  private restated(formula: Written, truths: ReadonlyMap<string, Truth>, isHopeful: boolean): Written {
    return truths.size > 0 ? restate(formula, truths, isHopeful) : formula;
  }

  /** The free atoms and the bits, and what the theory asks of them. */
  private sides(): { atoms: Record<Player, string[]>; invariants: Record<Player, Formula[]> } {
    const outputs = new Set(this.setting.outputs);
    const atoms: Record<Player, string[]> = { controller: [], environment: [] };
    const invariants: Record<Player, Formula[]> = { controller: [], environment: [] };
    for (const atom of this.free) atoms[playerOf(outputs.has(atom))].push(atom);
    for (const each of this.bits.values()) atoms[playerOf(each.unknown.isOutput)].push(...each.atoms.toReversed());
    for (const cluster of this.theory.clusters)
      invariants[playerOf(outputs.has(cluster.constraints[0].atom))].push(this.theory.conditionOf(cluster));
    return { atoms, invariants };
  }

  private game(isHopeful: boolean): Game {
    const { atoms, invariants } = this.sides();
    for (const { name, isOutput } of this.ties.flatMap((tie) => (isInBits(tie) ? [] : tie.unknowns)))
      atoms[playerOf(isOutput)].push(name);
    return this.gameOf(this.restated(this.formula, this.truths, isHopeful), atoms, invariants);
  }

  private gameOf(formula: Written, atoms: Record<Player, string[]>, invariants: Record<Player, Formula[]>): Game {
    const { table } = formula;
    return {
      formula,
      atoms: [...new Set([...atoms.environment, ...atoms.controller])],
      outputs: new Set(atoms.controller),
      moore: this.setting.moore,
      order: this.ties
        .filter(isInBits)
        .flatMap(({ unknowns }) => interleaved(unknowns.map(({ name }) => this.bits.get(name)!))),
      invariants: {
        controller: allOf(table, invariants.controller),
        environment: allOf(table, invariants.environment),
      },
    };
  }

  /** The comparisons of ties are evaluated anew on the values. */
  private witnessOf(word: Lasso, regions: readonly Regions[]): Witness {
    if (this.ties.length === 0) return witnessOf(word, this.theory);
    const { domainOf } = this;
    const constraints = this.ties.flatMap((tie) => tie.constraints);
    const tests = constraints.map(({ comparison }) => testOf(comparison, domainOf));
    const columns = new Map<string, Value[]>();
    for (const [name, each] of this.bits)
      columns.set(
        name,
        word.letters.map((letter) => each.valueIn(letter)),
      );
    for (const each of regions) {
      const steps = word.letters.map((letter) => each.valuesIn(letter));
      each.tie.unknowns.forEach(({ name }, at) =>
        columns.set(
          name,
          steps.map((values) => values[at]),
        ),
      );
    }
    const { length } = word.letters;
    const valueAt = (name: string, step: number): Value =>
      columns.get(name)![step < length ? step : word.loop + ((step - word.loop) % (length - word.loop))];
    const holdingAt = (step: number): string[] =>
      constraints.filter((_, at) => tests[at](valueAt, step)).map(({ atom }) => atom);

    // With `prev`, the loop's first turn may differ from the later ones.
    let extra = constraints.reduce((most, { comparison }) => Math.max(most, reachOf(comparison).back), 0);
    while (extra > 0 && String(holdingAt(word.loop + extra - 1)) === String(holdingAt(length + extra - 1))) extra--;
    const { letters, loop } = withLength(word, length + extra);
    const free = new Set(this.free);
    const plain = witnessOf(
      { letters: letters.map((letter) => letter.filter((atom) => free.has(atom))), loop },
      this.theory,
    );
    const rows = [...columns.keys()].map(
      (name) =>
        [name, letters.map((_, step) => printValue(valueAt(name, step), domainOf(name)?.kind === 'boolean'))] as const,
    );
    return {
      ...plain,
      letters: plain.letters.map((letter, step) => [...letter, ...holdingAt(step)]),
      rows: [...plain.rows, ...rows],
      rowsByAtom: [...plain.rowsByAtom, ...constraints.map(({ atom, variables }) => [atom, variables] as const)],
    };
  }
}
