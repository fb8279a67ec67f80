// Labels and state formulas for people: in the names of the specification, and quoted only where they must be.
import { describeFormula } from '../alternating/describe';
import type { ExplicitAutomaton } from '../alternating/explicit';
import { abbreviatingFinder, type Abbreviation } from '../diagrams/abbreviate';
import { FALSE, TRUE, type Bdd, type BddNode } from '../diagrams/bdd';
import { expressionPrinter, type BooleanExpression } from '../diagrams/expression';
import { exists, forAll, supportOf } from '../diagrams/substitute';
import { isA, isJunction, type Written } from '../formula/formula';
import { printAtom } from '../formula/print';
import type { FormulaTable } from '../formula/table';
import { fold } from '../formula/traverse';
import type { Scale } from './scales';
import { ValueLabels } from './value-labels';

/** Definitions by name. Only those without temporal operators are used. */
export type LabelNames = ReadonlyMap<string, Written>;

/** The user's words for labels. */
export interface Wording {
  readonly names?: LabelNames;
  readonly scales?: readonly Scale[];
}

/** A label, or for a Mealy machine what it reads, with what it then sets. */
export interface LabelRow {
  readonly text: string;
  readonly answer?: string;
}

export const printRow = ({ text, answer }: LabelRow): string => (answer === undefined ? text : `${text} / ${answer}`);

/** A label can be exponential in its diagram, as that of a long `xor` is. This many literals fill a book. */
const MOST_LITERALS = 100_000;

/** As in `RT_SLEEP`, `fork[0]`, `P.cs` or `full(queue)`, but not a constant or an operator's letter. */
const WORD = /^(?!(true|false|[XFGUWRMYZOHST])$)[\p{L}_][\p{L}\p{N}_.@:$[\]]*(\([\p{L}\p{N}_.,[\]]*\))?$/u;

/** As in `n+1<=len(queue)`: one relation, between operands in which nothing could be taken for a connective. */
const COMPARISON = /^[\w.@:$+*%()[\]-]+ ?([<>]=?|[=!]?=) ?[\w.@:$+*%()[\]-]+$/;

function printName(name: string, isOperand: boolean): string {
  if (COMPARISON.test(name)) return isOperand ? `(${name})` : name;
  return WORD.test(name) ? name : printAtom(name);
}

/** Make one for each automaton: it remembers its work. */
export class LabelWriter {
  private readonly bdd: Bdd;
  /** The atoms, and after them the definitions. */
  private readonly names: string[];
  private readonly variables: ReadonlyMap<string, number>;
  private readonly outputs: ReadonlySet<string> | undefined;
  private readonly diagrams = new Map<Written, BddNode | undefined>();
  private readonly find: (label: BddNode, upper?: BddNode) => BooleanExpression;
  private readonly values: ValueLabels;
  /** Such as `mode = off`. Their variables come after those of `names`. */
  private readonly tests: string[] = [];
  private readonly texts = new Map<BddNode, string>();
  private readonly print = expressionPrinter({
    literal: (variable, positive) =>
      variable < this.names.length
        ? (positive ? '' : '!') + printName(this.names[variable], !positive)
        : this.tests[variable - this.names.length],
    and: ' & ',
    or: ' | ',
    true: 'true',
    false: 'false',
  });

  constructor(
    { bdd, atoms, controllable }: ExplicitAutomaton<unknown>,
    { names = new Map(), scales = [] }: Wording = {},
  ) {
    this.bdd = bdd;
    this.names = [...atoms];
    this.variables = new Map(atoms.map((atom, variable) => [atom, variable]));
    this.outputs = controllable && new Set(controllable);
    const abbreviations = [...names].flatMap(([name, formula]): Abbreviation[] => {
      const meaning = this.diagramOf(formula);
      return meaning === undefined ? [] : [{ variable: this.names.push(name) - 1, meaning }];
    });
    this.find = abbreviatingFinder(bdd, abbreviations);
    const isController = scales.some(
      ({ kind, atoms: [bit] }) => kind === 'input bus' && this.outputs?.has(bit) === false,
    );
    const variableFor = (text: string): number => this.names.length + this.tests.push(text) - 1;
    this.values = new ValueLabels(bdd, this.variables, scales, isController, variableFor);
  }

  /** One row, or for a Mealy machine one for each answer that the label gives. */
  rows(label: BddNode): LabelRow[] {
    const { bdd, outputs } = this;
    if (!outputs) return [{ text: this.text(label) }];
    const isOutput = (variable: number): boolean => outputs.has(this.names[variable]);
    const rows: LabelRow[] = [];
    const possible = bdd.and(
      label,
      this.values.possible(supportOf(bdd, label).filter((variable) => !isOutput(variable))),
    );
    let rest = possible === FALSE ? label : possible;
    while (rest !== FALSE) {
      const answer = exists(bdd, this.withOneInput(rest, isOutput), (variable) => !isOutput(variable));
      const inputs = forAll(bdd, bdd.ite(rest, answer, bdd.not(answer)), isOutput);
      rows.push({ text: this.text(inputs), answer: this.answer(answer) });
      rest = bdd.minus(rest, inputs);
    }
    return rows;
  }

  /** The formula of a state, unless it is too large to read. */
  formula(root: Written): string | undefined {
    const hasNames = this.names.length > this.variables.size;
    return describeFormula(hasNames ? this.abbreviated(root) : root, (name) => printName(name, true));
  }

  text(label: BddNode): string {
    let text = this.texts.get(label);
    if (text === undefined) {
      const expression = this.expressionOf(label);
      const isReadable = expression.literals <= MOST_LITERALS;
      text = isReadable
        ? this.print(expression)
        : `(a condition on ${supportOf(this.bdd, label).length} atoms, too long to show)`;
      this.texts.set(label, text);
    }
    return text;
  }

  /** Values are listed as assignments are. */
  private answer(label: BddNode): string {
    const expression = this.values.speaksOf(label) ? this.expressionOf(label) : undefined;
    if (expression?.op !== 'and' || expression.literals < 2) return this.text(label);
    return expression.args.map((arg) => (arg.op === 'or' ? `(${this.print(arg)})` : this.print(arg))).join(', ');
  }

  /** A label that no values give keeps its atoms. */
  private expressionOf(label: BddNode): BooleanExpression {
    const { bdd, values } = this;
    const possible = values.speaksOf(label) ? values.possible(supportOf(bdd, label)) : FALSE;
    const lower = bdd.and(label, possible);
    if (lower === FALSE) return this.find(label);
    const expression = this.find(lower, bdd.or(label, bdd.not(possible)));
    return expression.literals <= MOST_LITERALS ? values.worded(expression) : expression;
  }

  /** The label for just one of the inputs that it reads. */
  private withOneInput(label: BddNode, isOutput: (variable: number) => boolean): BddNode {
    const { bdd } = this;
    let chosen = label;
    for (const variable of this.variables.values()) {
      const low = isOutput(variable) ? FALSE : bdd.minus(chosen, bdd.variable(variable));
      if (low !== FALSE) chosen = low;
    }
    return chosen;
  }

  /** The Boolean operands of each operator are written as a label would be. */
  private abbreviated(root: Written): Written {
    const { table } = root;
    const short = (boolean: Written): Written => this.asFormula(this.find(this.diagramOf(boolean) as BddNode), table);
    const isBoolean = (formula: Written): boolean => this.diagramOf(formula) !== undefined;
    const step = (formula: Written, args: Written[]): Written => {
      if (isBoolean(formula) || args.length === 0) return formula;
      const { op } = formula;
      const booleans = formula.args.filter(isBoolean);
      if (isJunction(formula) && booleans.length > 1) {
        const temporal = args.filter((_, index) => !isBoolean(formula.args[index]));
        return table.make(op, [short(table.make(op, booleans)), ...temporal]);
      }
      const operands = args.map((arg, index) => (isBoolean(formula.args[index]) ? short(arg) : arg));
      return table.make(op, operands);
    };
    return isBoolean(root) ? short(root) : fold(root, step);
  }

  private asFormula(expression: BooleanExpression, table: FormulaTable): Written {
    table.budget.spend();
    if (expression.op === 'literal') return table.literal(this.names[expression.variable], expression.positive);
    const operands = expression.args.map((arg) => this.asFormula(arg, table));
    if (operands.length === 0) return expression.op === 'and' ? table.true : table.false;
    return table.make(expression.op, operands);
  }

  /** Undefined if the formula is temporal, or has an atom that the automaton lacks. */
  private diagramOf(root: Written): BddNode | undefined {
    const { bdd, variables } = this;
    const step = ({ op, name }: Written, args: (BddNode | undefined)[]): BddNode | undefined => {
      if (isA(op, 'constant')) return op === 'true' ? TRUE : FALSE;
      if (isA(op, 'literal')) {
        const variable = variables.get(name);
        return variable === undefined ? undefined : bdd.variable(variable, op === 'atom');
      }
      if (!args.every((arg) => arg !== undefined)) return undefined;
      const [left, right] = args;
      if (isA(op, 'junction')) return args.reduceRight((rest, arg) => bdd[op](arg, rest));
      if (op === 'not') return bdd.not(left);
      if (op === 'implies') return bdd.ite(left, right, TRUE);
      if (op === 'iff') return bdd.ite(left, right, bdd.not(right));
      return op === 'xor' ? bdd.ite(left, bdd.not(right), right) : undefined;
    };
    return fold(root, step, this.diagrams);
  }
}
