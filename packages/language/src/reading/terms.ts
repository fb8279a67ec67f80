import { GROUPING } from '../dialects/spellings';
import { parseFormula } from '../grammar/parser';
import { Grouper } from './grouper';
import { isTerm, spanOf, type Draft, type Item } from './items';
import { MAX_NESTING, TOO_DEEP } from './limits';
import { problem, syntaxError } from './problem';
import type { Lexeme } from './source';
import type { Problem, Token } from './specification';
import { describeMisfit } from './syntax-errors';

export interface Tree {
  /** Each after its operands, so the root is last. */
  readonly terms: Draft[];
  /** What stands directly inside each pair of brackets, and outside all of them. */
  readonly lists: Item[][];
}

/** A longer list is parsed in runs, which bounds the parser's memory. */
const LONGEST_RUN = 64;
/** An outline this long has an error in it, since its prefix operators are within the limit on nesting. */
const LONGEST_OUTLINE = 2 * LONGEST_RUN + MAX_NESTING;
const CHAINED = ['and', 'or'] as const;
const NO_OPERANDS: readonly Draft[] = [];
const SYMBOLS: Partial<Record<Token['kind'], string>> = {
  prefix: '!',
  infix: '&',
  atom: 'a',
  name: 'a',
  constant: '1',
};

function addTerm({ terms }: Tree, tokens: readonly Token[], operands: readonly Draft[]): Draft {
  const { kind, op } = tokens[0];
  const start = kind === 'infix' ? operands[0].outer.start : tokens[0].start;
  const end = operands.length > 0 ? operands[operands.length - 1].outer.end : tokens[0].end;
  const term = {
    kind,
    op,
    start,
    end,
    outer: { start, end },
    tokens,
    operands,
    parent: undefined,
    definition: undefined,
    formula: undefined,
    height: 0,
  } as unknown as Draft;
  for (const operand of operands) operand.parent = term;
  terms.push(term);
  return term;
}

/** The term for a list without open brackets. `before` is the token that precedes the list. */
function parseList(tree: Tree, items: Item[], before: Token | undefined, code: string): Draft | Problem {
  const grouper = new Grouper<Draft>(GROUPING, CHAINED, (operators, operands) => addTerm(tree, operators, operands));
  for (let from = 0; from <= items.length; from++) {
    /** For each symbol of the outline, its item's index. */
    const places: number[] = [];
    let outline = '';
    for (; from < items.length; from++) {
      const item = items[from];
      const symbols = isTerm(item) ? '(a)' : SYMBOLS[item.kind];
      if (outline.length > (symbols === '&' ? LONGEST_RUN : LONGEST_OUTLINE)) break;
      outline += symbols;
      while (places.length < outline.length) places.push(from);
    }

    const formula = parseFormula(outline);
    if (typeof formula === 'number') return describeMisfit(items, places[formula] ?? from, before, code);
    for (const [index, { prefixes, primary }] of formula.operands.entries()) {
      if (index > 0) grouper.addInfix(items[places[formula.operators[index - 1]]] as Token);
      for (const place of prefixes) grouper.addPrefix(items[places[place]] as Token);
      const item = items[places[primary]];
      grouper.addOperand(isTerm(item) ? item : addTerm(tree, [item], NO_OPERANDS));
    }
    if (from < items.length) grouper.addInfix(items[from] as Token);
    if (grouper.depth > MAX_NESTING) return problem('error', 'limit', spanOf(items[0]), TOO_DEEP);
  }
  tree.lists.push(items);
  return grouper.finish();
}

/** Parses a formula's tokens, the innermost brackets first, so that no depth overflows the stack. */
export function parseTerms(tokens: readonly Lexeme[], before: Token | undefined, code: string): Tree | Problem {
  const tree: Tree = { terms: [], lists: [] };
  const open: { bracket: Token; outside: Item[] }[] = [];
  let items: Item[] = [];
  for (const token of tokens) {
    if (token.kind === 'open') {
      open.push({ bracket: token, outside: items });
      items = [];
    } else if (token.kind === 'close') {
      const opened = open.pop();
      if (!opened) return syntaxError(token, 'This `)` has no `(` to close.');
      const term = parseList(tree, items, opened.bracket, code);
      if ('message' in term) return term;
      term.outer = { start: opened.bracket.start, end: token.end };
      items = opened.outside;
      items.push(term);
    } else {
      items.push(token);
    }
  }
  const unclosed = open.at(-1)?.bracket;
  if (unclosed) return syntaxError(unclosed, 'This `(` is never closed: a `)` is missing.');
  const root = parseList(tree, items, before, code);
  return 'message' in root ? root : tree;
}
