// From the parser's tree to an `Expression`.
import type * as ast from '../../generated/ast';
import type { Lexeme } from './lexer';
import { wordOf, type TlsfNode } from './parser';
import type { Span } from '../../text/span';
import type { BigOperator, BinaryOperator, Connective, Construct, Expression, Measure, Word } from './syntax';
import { fail } from '../../syntax/fault';

function bySpelling<Op extends string>(spellings: Record<Op, string>): ReadonlyMap<string, Op> {
  const rows = Object.entries(spellings) as [Op, string][];
  return new Map(rows.flatMap(([op, words]) => words.split(' ').map((word) => [word, op])));
}

const CONNECTIVES = bySpelling<Connective>({
  not: '! NOT',
  and: '&& AND',
  or: '|| OR',
  implies: '-> IMPLIES',
  iff: '<-> EQUIV',
  X: 'X',
  F: 'F',
  G: 'G',
  U: 'U',
  W: 'W',
  R: 'R',
});

const BINARY = bySpelling<BinaryOperator>({
  '*': '* MUL',
  '/': '/ DIV',
  '%': '% MOD',
  '+': '+ PLUS',
  '-': '- MINUS',
  difference: '(\\) (-) SETMINUS',
  intersection: '(*) CAP',
  union: '(+) CUP',
  '==': '== EQ',
  '!=': '!= /= NEQ',
  '<': '< LE',
  '<=': '<= LEQ',
  '>': '> GE',
  '>=': '>= GEQ',
  in: 'IN ELEM <-',
});

const BIG = bySpelling<BigOperator>({
  and: '&& AND FORALL',
  or: '|| OR EXISTS',
  '+': '+ SUM',
  '*': '* PROD',
  union: '(+) CUP',
  intersection: '(*) CAP',
});

const MEASURES = bySpelling<Measure>({ width: 'SIZEOF', size: 'SIZE', min: 'MIN', max: 'MAX' });

function meaning<Op>(table: ReadonlyMap<string, Op>, spelling: string): Op {
  const op = table.get(spelling);
  if (!op) throw new Error(`the grammar's operator ${spelling} has no meaning`);
  return op;
}

function make(construct: Construct, { start, end }: Span, operands: readonly Expression[] = []): Expression {
  const expression = construct as Construct & { start: number; end: number; outer: Span; operands: typeof operands };
  expression.start = start;
  expression.end = end;
  expression.outer = expression;
  expression.operands = operands;
  return expression;
}

const between = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });

const isBracketed = ({ start, outer }: Expression): boolean => outer.start < start;

function literal(span: Word): Expression {
  const { text } = span;
  if (text === 'otherwise') return make({ kind: 'otherwise' }, span);
  if (text === '_') return make({ kind: 'wildcard' }, span);
  if (text === 'true' || text === 'false') return make({ kind: 'constant', value: text === 'true' }, span);
  if (!Number.isSafeInteger(Number(text))) fail(span, 'This number is too large.', 'limit');
  return make({ kind: 'constant', value: Number(text) }, span);
}

function connect(op: Connective, left: Expression, right: Expression): Expression {
  const membersOf = (side: Expression): readonly Expression[] =>
    (op === 'and' || op === 'or') && side.kind === 'connective' && side.op === op && !isBracketed(side)
      ? side.operands
      : [side];
  return make({ kind: 'connective', op }, between(left.outer, right.outer), membersOf(left).concat(membersOf(right)));
}

/** The variable and the set of `i IN s` or `0 <= i < n`. */
function rangeOf(range: Expression): [variable: Word, set: Expression] {
  const isLess = (part: Expression): boolean => part.kind === 'binary' && (part.op === '<' || part.op === '<=');
  const allowsEqual = (part: Expression): boolean => part.kind === 'binary' && part.op === '<=';
  const [left, right] = range.operands;
  if (range.kind === 'binary' && range.op === 'in' && left.kind === 'name') return [left.name, right];
  if (isLess(range) && isLess(left)) {
    const [first, variable] = left.operands;
    const interval = { kind: 'interval', withFirst: allowsEqual(left), withLast: allowsEqual(range) } as const;
    if (variable.kind === 'name') return [variable.name, make(interval, range, [first, right])];
  }
  return fail(range, 'A range is written like `0 <= i < n` or `i IN {1, 2}`.');
}

/** `groups` has the expressions that the `GROUP` lexemes stand for. */
export function expressionOf(root: TlsfNode, lexemes: readonly Lexeme[], groups: readonly Expression[]): Expression {
  function prefixed(prefix: ast.TlsfLogicalPrefix | ast.TlsfValuePrefix, operand: Expression): Expression {
    const operator = wordOf(prefix, lexemes);
    const span = between(operator, operand.outer);
    if (prefix.ranges.length > 0) {
      const op = meaning(BIG, prefix.operator);
      return prefix.ranges
        .map((range) => rangeOf(convert(range)))
        .reduceRight((body, [variable, set]) => make({ kind: 'big', op, variable }, span, [set, body]), operand);
    }
    if (prefix.$type === 'TlsfValuePrefix') {
      return make({ kind: 'measure', op: meaning(MEASURES, prefix.operator) }, span, [operand]);
    }
    const { operator: op, from, to } = prefix;
    if (!from || (op !== 'X' && op !== 'F' && op !== 'G')) {
      return make({ kind: 'connective', op: meaning(CONNECTIVES, op) }, span, [operand]);
    }
    if (op === 'X' && to) fail(operator, '`X` takes one number of steps, as in `X[2]`.');
    if (op !== 'X' && !to) fail(operator, `\`${op}\` takes a first and a last step, as in \`${op}[0:2]\`.`);
    return make({ kind: 'bounded', op, operator }, span, [convert(from), ...(to ? [convert(to)] : []), operand]);
  }

  function reference(node: ast.TlsfReference): Expression {
    const span = wordOf(node, lexemes);
    const name = { start: span.start, end: span.start + span.text.length, text: span.text };
    if (node.index) return make({ kind: 'index', name }, span, [convert(node.index)]);
    return make({ kind: node.called ? 'call' : 'name', name }, span, node.arguments.map(convert));
  }

  function set(node: ast.TlsfSet): Expression {
    const elements = node.elements.map(convert);
    if (!node.last) return make({ kind: 'set' }, wordOf(node, lexemes), elements);
    if (elements.length !== 2)
      fail(wordOf(node, lexemes), 'A range gives its first two values and its last, as in `{0, 1 .. n}`.');
    return make({ kind: 'progression' }, wordOf(node, lexemes), [...elements, convert(node.last)]);
  }

  function convert(node: TlsfNode | ast.TlsfPrimary): Expression {
    switch (node.$type) {
      case 'TlsfExpression':
        return connect(meaning(CONNECTIVES, node.operator), convert(node.left), convert(node.right));
      case 'TlsfValue': {
        const [left, right] = [convert(node.left), convert(node.right)];
        return make({ kind: 'binary', op: meaning(BINARY, node.operator) }, between(left.outer, right.outer), [
          left,
          right,
        ]);
      }
      case 'TlsfOperand':
      case 'TlsfFactor': {
        let expression = convert(node.operand);
        for (const prefix of node.prefixes.toReversed()) expression = prefixed(prefix, expression);
        return expression;
      }
      case 'TlsfLiteral':
        return literal(wordOf(node, lexemes));
      case 'TlsfReference':
        return reference(node);
      case 'TlsfBrackets':
        return Object.assign(convert(node.inner), { outer: wordOf(node, lexemes) });
      case 'TlsfSet':
        return set(node);
      case 'TlsfSize':
        return make({ kind: 'measure', op: 'size' }, wordOf(node, lexemes), [convert(node.set)]);
      case 'TlsfGroup':
        return groups[Number(wordOf(node, lexemes).text)];
    }
  }
  return convert(root);
}
