// Puts values and ranges in the place of a label's comparisons and bits.
import { conjunction, disjunction, FALSE, TRUE, type Bdd, type BddNode } from '../diagrams/bdd';
import { chain, literal, type BooleanExpression } from '../diagrams/expression';
import { supportOf } from '../diagrams/substitute';
import { addTo } from '../graphs/numbering';
import { isBus, printBits, testsFor, type Scale, type ValueTest } from './scales';

/** A scale over the variables of a diagram. */
interface Placed {
  readonly scale: Scale;
  readonly variables: readonly number[];
  /** The letters of each value. */
  readonly letters: readonly BddNode[];
  readonly possible: BddNode;
}

function printTests(name: string, runs: readonly (readonly ValueTest[])[]): string[] {
  if (runs.length > 1 && runs.every(([[relation]]) => relation === '='))
    return [`${name} in {${runs.map(([[, value]]) => value).join(', ')}}`];
  if (runs[0][0][0] === '!=') return [runs[0].map(([, value]) => `${name} != ${value}`).join(' & ')];
  return runs.map(([[relation, value], upper]) =>
    upper ? `${value} ${relation.replace('>', '<')} ${name} ${upper.join(' ')}` : `${name} ${relation} ${value}`,
  );
}

export class ValueLabels {
  private readonly byVariable = new Map<number, Placed>();

  /** `variableFor` gives a new variable that is printed as this text. */
  constructor(
    private readonly bdd: Bdd,
    atoms: ReadonlyMap<string, number>,
    scales: readonly Scale[],
    isController: boolean,
    private readonly variableFor: (text: string) => number,
  ) {
    for (const scale of scales.filter((each) => each.atoms.every((atom) => atoms.has(atom)))) {
      const variables = scale.atoms.map((atom) => atoms.get(atom) as number);
      const letters = scale.values.map(({ patterns }) =>
        disjunction(
          bdd,
          patterns.map((pattern) => this.cube(variables, pattern)),
        ),
      );
      // A pattern without a name only breaks an assumption or a property. A controller need not care for the former.
      const isClosed = !isBus(scale) || (isController && scale.kind === 'input bus');
      const placed = { scale, variables, letters, possible: isClosed ? disjunction(bdd, letters) : TRUE };
      for (const variable of variables) this.byVariable.set(variable, placed);
    }
  }

  /** The letters that values can give, as far as these variables go. */
  possible(variables: readonly number[]): BddNode {
    const scales = new Set(variables.flatMap((variable) => this.byVariable.get(variable) ?? []));
    return conjunction(
      this.bdd,
      [...scales].map(({ possible }) => possible),
    );
  }

  speaksOf(label: BddNode): boolean {
    return this.byVariable.size > 0 && supportOf(this.bdd, label).some((variable) => this.byVariable.has(variable));
  }

  /** The same on all possible letters. In each chain, the operands that speak of one variable become one. */
  worded(expression: BooleanExpression): BooleanExpression {
    this.bdd.budget.spend();
    const own = this.scaleOf(expression);
    if (own) return this.named(own, this.diagramOf(expression)) ?? expression;
    if (expression.op === 'literal') return expression;
    const { op, args } = expression;
    const groups = new Map<unknown, BooleanExpression[]>();
    for (const arg of args) addTo(groups, this.scaleOf(arg) ?? arg, arg);
    return chain(
      op,
      [...groups.values()].map((group) => this.worded(chain(op, group))),
    );
  }

  private named({ scale, variables, letters, possible }: Placed, label: BddNode): BooleanExpression | undefined {
    const { bdd } = this;
    const atomOf = (text: string): BooleanExpression => literal(this.variableFor(text), true);
    const anyOf = (runs: ValueTest[][]): BooleanExpression => chain('or', printTests(scale.name, runs).map(atomOf));
    const [inside, outside] = [bdd.and(possible, label), bdd.minus(possible, label)];
    if (inside === FALSE || outside === FALSE) return undefined;
    const isWhole = (part: BddNode): boolean =>
      part ===
      disjunction(
        bdd,
        letters.filter((each) => bdd.implies(each, part)),
      );
    const within = (part: BddNode): string[] =>
      scale.values.filter((_, at) => bdd.implies(letters[at], part)).map(({ text }) => text);
    const chosen = letters.map((each) => bdd.implies(each, inside));
    if (possible === disjunction(bdd, letters) && isWhole(inside)) return anyOf(testsFor(scale, chosen));
    // Only a bus gets here: with patterns that have no name, or with a part of a value's patterns.
    if (isWhole(inside)) return anyOf(within(inside).map((text) => [['=', text]]));
    if (isWhole(outside)) return anyOf([within(outside).map((text) => ['!=', text])]);
    const bits = variables.map((variable) => Number(bdd.implies(inside, bdd.variable(variable)))).join('');
    return inside === this.cube(variables, bits) ? atomOf(`${scale.name} = ${printBits(scale, bits)}`) : undefined;
  }

  private cube(variables: readonly number[], pattern: string): BddNode {
    const { bdd } = this;
    return conjunction(
      bdd,
      variables.map((variable, at) => (pattern[at] === '*' ? TRUE : bdd.variable(variable, pattern[at] === '1'))),
    );
  }

  /** The scale of all its variables, if they have one. */
  private scaleOf(expression: BooleanExpression): Placed | undefined {
    if (expression.op === 'literal') return this.byVariable.get(expression.variable);
    const [first, ...others] = expression.args;
    const scale = first && this.scaleOf(first);
    return scale && others.every((other) => this.scaleOf(other) === scale) ? scale : undefined;
  }

  private diagramOf(expression: BooleanExpression): BddNode {
    if (expression.op === 'literal') return this.bdd.variable(expression.variable, expression.positive);
    const operands = expression.args.map((arg) => this.diagramOf(arg));
    return (expression.op === 'and' ? conjunction : disjunction)(this.bdd, operands);
  }
}
