// Which comparisons a game cannot take for free atoms, so that it has to follow their variables' values.
import type { FormulaTable } from '../../formula/table';
import { independentGroups } from '../../graphs/components';
import type { Comparison, Expression } from '../../values/expression';
import { extentOf, termsOutOfReach, widthOf } from '../../values/linear';
import { isLinear } from '../../values/samples';
import { Undecided } from '../../values/smt';
import { Theory, type Constraint, type Signature } from '../../values/theory';
import { unmodelledAtoms } from '../../values/unmodelled';
import { operandsOf, partsOf, type DomainOf } from '../../values/variables';
import type { Unknown } from '../derived';

/** What all the questions about one file share. */
export interface GameSetting {
  /** Atoms, so a comparison and not its variable. One that reads an output is among the outputs. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** The variables in comparisons that the controller sets. */
  readonly outputVariables: readonly string[];
  readonly moore: boolean;
  readonly signature: Signature;
}

/** Comparisons that share variables, and tie an input to an output, one step to another, or more than a theory lists. */
export interface Tie {
  readonly constraints: readonly Constraint[];
  readonly unknowns: readonly Unknown[];
}

export interface Ties {
  readonly ties: readonly Tie[];
  /** The atoms outside them, and what these mean. Each of its clusters belongs to one player. */
  readonly free: readonly string[];
  readonly theory: Theory;
  readonly domainOf: DomainOf;
}

export const crossesSteps = ({ comparison }: Constraint): boolean =>
  partsOf(comparison).some(({ kind }) => kind === 'prev' || kind === 'next');

/** Up to a byte, a strategy's labels can list a variable's values. */
const MOST_LISTED_BITS = 8;

/** Linear constraints give shorter strategies for wide ranges, but are exact only within a step, and slow on products. */
export function isInBits({ constraints, unknowns }: Tie): boolean {
  const isProduct = (part: Expression): boolean =>
    part.kind === 'arithmetic' && part.op !== '+' && part.op !== '-' && !isLinear(part, () => ({ kind: 'int' }));
  const widest = Math.max(0, ...unknowns.map(({ extent }) => widthOf(extent)));
  if (widest === Infinity || widest <= MOST_LISTED_BITS) return widest < Infinity;
  return constraints.some((each) => crossesSteps(each) || partsOf(each.comparison).some(isProduct));
}

/** Such as `rq[i]`, which may be any other element of `rq`. */
const hasArguments = (name: string): boolean => /[[(][^\])]*[\p{L}_]/u.test(name);

/** Variables without a type that only ever stand for truth values, as both do in `lamp & lamp = switch`. */
function truthValuesIn(constraints: readonly Constraint[], domainOf: DomainOf): string[] {
  const [truths, numbers] = [new Set<string>(), new Set<string>()];
  const links: string[][] = [];
  const isEquation = (part: Expression): part is Comparison =>
    part.kind === 'relation' && (part.op === '=' || part.op === '!=');
  /** The names whose value an expression has. What else it can be goes by `kinds`. */
  function sourcesOf(part: Expression, kinds: Set<Set<string>>): string[] {
    const operands = operandsOf(part);
    const use = (some: readonly Expression[], as: Set<string>): void =>
      some.flatMap((each) => sourcesOf(each, new Set())).forEach((name) => as.add(name));
    if (part.kind === 'name') return [part.name];
    if (part.kind === 'conditional') use(operands.slice(0, 1), truths);
    if (part.kind === 'conditional' || part.kind === 'prev' || part.kind === 'next')
      return operands.slice(Number(part.kind === 'conditional')).flatMap((each) => sourcesOf(each, kinds));
    const isLogical = part.kind === 'truth' || part.kind === 'not' || part.kind === 'logic';
    if (isEquation(part)) {
      const others = new Set<Set<string>>();
      const names = operands.flatMap((each) => sourcesOf(each, others));
      for (const kind of others) for (const name of names) kind.add(name);
      links.push(names);
    } else use(operands, isLogical ? truths : numbers);
    kinds.add(isLogical || part.kind === 'relation' || part.kind === 'membership' ? truths : numbers);
    return [];
  }
  for (const { atom, comparison, variables } of constraints) {
    if (atom === variables[0]) truths.add(atom);
    else sourcesOf(comparison, new Set());
  }
  const names = [...new Set(constraints.flatMap(({ variables }) => variables))];
  for (const name of names) if (domainOf(name)) (domainOf(name)!.kind === 'boolean' ? truths : numbers).add(name);
  return independentGroups([...links, ...names.map((name) => [name])], (link) => link)
    .map((group) => group.flat())
    .filter((group) => group.some((name) => truths.has(name)) && !group.some((name) => numbers.has(name)))
    .flatMap((group) => group.filter((name) => !domainOf(name)));
}

/** Of a tie in the whole file, only the `used` atoms are kept. They may then fall apart, or need no tie. */
export function tiesIn(table: FormulaTable, setting: GameSetting, used: ReadonlySet<string>): Ties {
  const outputs = new Set(setting.outputVariables);
  const domains = new Map(setting.signature.domains);
  const domainOf: DomainOf = (name) => domains.get(name);
  const theoryOf = (atoms: readonly string[]): Theory =>
    new Theory(table, { ...setting.signature, domains: [...domains] }, atoms);

  function tiesOf(theory: Theory): Tie[] {
    const all = theory.clusters.flatMap(({ constraints }) => constraints);
    const unmodelled = unmodelledAtoms(theory);
    const doubtful = new Set(unmodelled.flat());
    return independentGroups(all, ({ variables }) => variables).flatMap((constraints) => {
      const names = [...new Set(constraints.flatMap(({ variables }) => variables))];
      const unknowns = names.map((name) => ({ name, extent: extentOf(domainOf(name)), isOutput: outputs.has(name) }));
      const tie = { constraints, unknowns };
      const atoms = new Set(constraints.map(({ atom }) => atom));
      const isRelated = unmodelled.some((set) => set.some((atom) => atoms.has(atom) !== atoms.has(set[0])));
      const alias = names.find(hasArguments) ?? (isRelated ? names[0] : undefined);
      const isNeeded = new Set(unknowns.map(({ isOutput }) => isOutput)).size > 1 || constraints.some(crossesSteps);
      if (isNeeded && alias !== undefined)
        throw new Undecided(`\`${alias}\` may depend on other variables in ways that are not modelled`);
      const isBetter = (): boolean =>
        alias === undefined &&
        constraints.some(({ atom }) => doubtful.has(atom)) &&
        constraints.every(({ comparison }) => termsOutOfReach(comparison, domainOf).length === 0);
      return isNeeded || isBetter() ? [tie] : [];
    });
  }
  const atomsIn = (ties: readonly Tie[]): Set<string> =>
    new Set(ties.flatMap(({ constraints }) => constraints.map(({ atom }) => atom)));

  const all = [...setting.inputs, ...setting.outputs];
  const whole = theoryOf(all);
  const inWhole = tiesOf(whole);
  if (inWhole.length === 0) return { ties: [], free: all, theory: whole, domainOf };
  for (const { constraints } of inWhole)
    for (const name of truthValuesIn(constraints, domainOf)) domains.set(name, { kind: 'boolean' });
  const tiedInWhole = atomsIn(inWhole);
  const kept = all.filter((atom) => used.has(atom) || !tiedInWhole.has(atom));
  const ties = tiesOf(theoryOf(kept));
  const tied = atomsIn(ties);
  const free = kept.filter((atom) => !tied.has(atom));
  return { ties, free, theory: theoryOf(free), domainOf };
}
