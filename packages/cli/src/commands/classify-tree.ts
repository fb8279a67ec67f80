import { className, classSymbol, smallestClasses, type SyntacticClass } from '#core/formula/hierarchy';
import type { Term } from '#language/model/specification';
import type { Document } from '../frame/documents';

/** One subformula of `classify --tree`. */
export interface Row {
  readonly depth: number;
  readonly text: string;
  readonly classes: readonly SyntacticClass[];
}

/** With these two limits the output grows with the formula's size, not with its square. */
const MAX_TEXT = 80;
const MAX_INDENT = 40;

/** The subformulas as written, each before its operands. A name is a leaf, and so is anything propositional. */
export function subformulaRows({ text }: Document, root: Term): Row[] {
  const rows: Row[] = [];
  const pending = [{ term: root, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { term, depth } = next;
    rows.push({ depth, text: shorten(text.slice(term.start, term.end)), classes: smallestClasses(term.formula) });
    if (term.formula.delta === 0) continue;
    for (const operand of term.operands.toReversed()) pending.push({ term: operand, depth: depth + 1 });
  }
  return rows;
}

function shorten(text: string): string {
  const shown = text.slice(0, MAX_TEXT).replace(/\s*[\r\n]\s*/g, ' ');
  return text.length > MAX_TEXT ? `${shown.replace(/\p{Cs}$/u, '')}…` : shown;
}

export function drawTree(rows: readonly Row[]): string {
  const symbols = rows.map(({ classes }) => classes.map(classSymbol).join(', '));
  const width = symbols.reduce((widest, { length }) => Math.max(widest, length), 0);
  const indent = (depth: number): string => '  '.repeat(Math.min(depth, MAX_INDENT));
  return rows.map(({ depth, text }, index) => `  ${symbols[index].padEnd(width)}  ${indent(depth)}${text}`).join('\n');
}

export const treeJson = (rows: readonly Row[]): object[] =>
  rows.map((row) => ({ ...row, classes: row.classes.map(className) }));
