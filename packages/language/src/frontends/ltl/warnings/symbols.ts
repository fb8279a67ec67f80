// Symbols that mean one thing here, and another in mathematics or for some tool.
import { printAtom } from '#core/formula/print';
import { isTemporal } from '../spellings';
import { hasLineBreak } from '../../../text/characters';
import { replacement, type Diagnostic } from '../../../text/diagnostic';
import { textOf, bracketEdits, type Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import { dialectEdit } from '../choose-dialect';
import type { Lexeme } from '../lexer/lexeme';
import type { Draft } from '../lowering/draft';
import type { Entry } from '../lowering/statements';
import type { Comment } from '../../../model/specification';
import { ambiguous, insertion, type ReadFile } from './reading';

const CHAIN = /^([^()<>=≤≥]+(?:[<>]=?|[≤≥])\s*)([^()<>=≤≥]+?)(\s*(?:[<>]=?|[≤≥])[^<>=≤≥]+)$/;

/** `0 < n < 5`, `a <- b` and `n > 1 -- why` are all comparisons by C's rules. */
function oddComparison({ dialect }: ReadFile, token: Lexeme): Diagnostic[] {
  const { text, start } = token;
  const at = (index: number, length: number): Span => ({ start: start + index, end: start + index + length });
  const chain = CHAIN.exec(text);
  if (chain) {
    const [, before, middle, after] = chain;
    const both = `(${before}${middle} ${dialect.toolSpellings.and?.[0] ?? '&'} ${middle}${after})`;
    const inC = {
      title: `Write (${before}${middle})${after}`,
      edits: bracketEdits([at(0, before.length + middle.length)]),
    };
    const message = `As in C, this compares the truth of ${shown(before + middle)} with a value. It could also mean ${shown(both)}.`;
    return [ambiguous(token, message, replacement(`Write ${both}`, token, both), inC)];
  }
  const arrow = text.search(/<-\s/);
  if (arrow >= 0) {
    const turned = `(${text.slice(arrow + 2).trim()} -> ${text.slice(0, arrow).trim()})`;
    const message = '`<-` is read as "less than minus". It could also be an implication from right to left.';
    return [
      ambiguous(
        token,
        message,
        replacement(`Write ${turned}`, token, turned),
        replacement('Write < -', at(arrow, 3), '< -'),
      ),
    ];
  }
  const dashes = text.search(/--\s/);
  if (dashes < 0) return [];
  const comment = replacement('Make it a comment', at(dashes, 2), dialect.lineComments[0]);
  const message = '`--` is read as two minus signs. It could also start a comment, as in NuSMV.';
  return [ambiguous(at(dashes, 2), message, comment, replacement('Write +', at(dashes, 2), '+'))];
}

/** Between temporal formulas, a single `&` can only be Boolean, but Spin computes nonsense from it. */
function temporalBitOperator({ tokens, operands }: Draft): Diagnostic[] {
  const [token] = tokens;
  if (!token.symbol.startsWith('bit') || operands.every(({ formula }) => formula.delta === 0)) return [];
  const message = `${shown(token.text)} is read as a Boolean operator. For Spin it is a bit operator, which takes no temporal formula.`;
  const doubled = token.text.repeat(2);
  const edits = tokens.map(({ start, end }) => ({ start, end, text: doubled }));
  const first = operands[0].kind === 'prefix' ? operands[0].operands[0] : undefined;
  const test = first && { start: first.outer.start, end: operands[operands.length - 1].outer.end };
  return [
    ambiguous(
      token,
      message,
      ...(token.op === 'xor' ? [] : [{ title: `Write ${doubled}`, edits }]),
      ...(test && operands.slice(1).every(({ formula }) => formula.delta === 0)
        ? [{ title: 'Bracket the bit test', edits: bracketEdits([test]) }]
        : []),
    ),
  ];
}

/** A file in the spelling of `spin -f` has no sign of its dialect. If it doubles `&` and `|`, a single one stands out. */
function possibleBitTests(reading: ReadFile): Diagnostic[] {
  const { dialect, dialectFrom, entries, text } = reading;
  if (!dialect.toolless || dialectFrom !== 'detection' || !/\[\]|<>/.test(text) || !/&&|\|\|/.test(text)) return [];
  const terms = entries.flatMap((entry) => (entry.statement.term ? entry.terms : []));
  if (terms.some(({ tokens }) => /^[FG]$/.test(tokens[0].text))) return [];
  return terms.flatMap(({ tokens, operands }) => {
    const [token] = tokens;
    if (!/^[&|]$/.test(token.text) || !operands.every(({ tokens }) => tokens[0].atom && !tokens[0].atom.value))
      return [];
    const doubled = token.text.repeat(2);
    return ambiguous(
      token,
      `${shown(token.text)} is read as ${shown(doubled)}. For Spin it is a bit operator.`,
      { title: `Write ${doubled}`, edits: tokens.map(({ start, end }) => ({ start, end, text: doubled })) },
      { title: "Read this file in Spin's dialect", edits: [dialectEdit(reading, 'spin')] },
    );
  });
}

/** `F next` or `G X` at a line end takes the next line as its operand, although that looks like a new statement. */
function danglingOperator({ text }: ReadFile, { head, body }: Entry): Diagnostic[] {
  if (head.wrapper) return [];
  let depth = 0;
  for (let index = 0; index < body.length - 1; index++) {
    const [token, next] = [body[index], body[index + 1]];
    depth += Number(token.kind === 'open') - Number(token.kind === 'close');
    const couldBeAtom = index > 0 && depth === 0 && isTemporal(token.op) && token.kind === 'prefix';
    if (!couldBeAtom || !hasLineBreak(text[next.start - 1]) || next.kind === 'open' || !/^\w+$/.test(token.text))
      continue;
    const message = `${shown(token.text)} is read as an operator on the next line. It could also be an atom that ends this statement.`;
    const indent = { title: 'Indent the next line', edits: [insertion(next.start, '  ')] };
    return [
      ambiguous(
        token,
        message,
        indent,
        replacement(`Write the atom ${printAtom(token.text)}`, token, printAtom(token.text)),
      ),
    ];
  }
  return [];
}

/** A comment that cuts a word in two, as in `u#1`, or that starts with an arrow, as `-->` does in NuSMV. */
function suddenComment({ text, entries }: ReadFile, comment: Comment): Diagnostic[] {
  const { start, kind } = comment;
  const isInWord = /^\w#\w/.test(text.slice(start - 1, start + 2));
  if (kind !== 'line' || !(isInWord || text.startsWith('-->', start))) return [];
  const cut = entries.find(({ statement }) => statement.end <= start && text.slice(statement.end, start).trim() === '');
  if (!cut || hasLineBreak(text, cut.statement.end, start)) return [];
  const last = cut.body.at(-1) ?? cut.statement;
  const word = { start: last.start, end: start + (/^[#\w]+/.exec(textOf(text, comment))?.[0].length ?? 0) };
  const quoted = printAtom(textOf(text, word));
  const span = { start: last.start, end: isInWord ? word.end : start + 3 };
  return [
    ambiguous(
      span,
      `${shown(isInWord ? '#' : '--')} starts a comment here, so the rest of the line is not read.`,
      isInWord
        ? replacement(`Write the atom ${quoted}`, word, quoted)
        : replacement('Write ->', { start, end: start + 3 }, '->'),
      { title: 'Set the comment apart', edits: [insertion(isInWord ? start : start + 2, ' ')] },
    ),
  ];
}

export function symbolWarnings(reading: ReadFile): Diagnostic[] {
  const { entries, comments, dialect } = reading;
  const found: Diagnostic[] = [];
  for (const entry of entries.filter(({ statement }) => statement.term)) {
    for (const token of entry.body) if (token.atom?.form === 'comparison') found.push(...oddComparison(reading, token));
    if (dialect.bitOperators) for (const term of entry.terms) found.push(...temporalBitOperator(term));
    found.push(...danglingOperator(reading, entry));
  }
  return [...found, ...possibleBitTests(reading), ...comments.flatMap((comment) => suddenComment(reading, comment))];
}
