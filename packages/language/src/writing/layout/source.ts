// The layout of a formula as the user wrote it: the same tokens and comments, with new spaces and line breaks.
import type { Comment, Specification, Term, Token } from '../../model/specification';
import { spansWithin, textOf, type Span } from '../../text/span';
import { bracketed, call, chain, remark, row, type Layout, type Link } from './layout';
import { operands } from '../phrase';
import { kindOfOperator, styleOf } from '../style';
import { hasLineBreak } from '../../text/characters';
import { lineStart } from '../../text/lines';
import { foldTree } from '../tree';

/** One term with its brackets, or a run of a chain's operands. */
export function layoutOfSource(specification: Specification, terms: readonly Term[], withBrackets = true): Layout {
  const { text, tokens, comments, dialect } = specification;
  const commentsBetween = (start: number, end: number): Comment[] => spansWithin(comments, { start, end });
  const startsLine = ({ start }: Span): boolean => text.slice(lineStart(text, start), start).trim() === '';
  const leading = (comment: Comment): Layout => remark(textOf(text, comment), 'before');
  const trailing = (comment: Comment): Layout => remark(textOf(text, comment), startsLine(comment) ? 'below' : 'after');

  function prefix({ tokens: [operator], operands: [operand] }: Term, layout: Layout): Layout {
    const between = commentsBetween(operator.end, operand.outer.start);
    return row([
      textOf(text, operator),
      between.length > 0 || spaceAfter(operator, operand) ? ' ' : '',
      ...between.map(leading),
      layout,
    ]);
  }

  /** Whether `G F a` or `GFa` is written is a matter of spelling, so it stays, unless `Fready` is cut out of `GFready`. */
  function spaceAfter(operator: Token, { start, outer, op }: Term): boolean {
    if (outer.start < start) return styleOf(specification).spaceAfter(operator.text, 'bracket');
    if (operator.op !== 'not' && /[FGX]/.test(text.charAt(terms[0].start - 1))) return true;
    return operator.end < start && (kindOfOperator(operator.text) !== 'negation' || op === 'not');
  }

  function infix(operands: readonly Term[], operators: readonly Token[], layouts: readonly Layout[]): Layout {
    const decorated = layouts.map((layout) => [layout]);
    const links = operators.map((operator, index): Omit<Link, 'operand'> => {
      const gap = { start: operands[index].outer.end, end: operands[index + 1].outer.start };
      const after = commentsBetween(operator.end, gap.end);
      // The operator moves to the next line, so a comment that followed it on its line stays behind.
      const staysBehind = after.some((comment) => comment.kind === 'line' || startsLine(comment));
      decorated[index].push(...commentsBetween(gap.start, staysBehind ? gap.end : operator.start).map(trailing));
      if (!staysBehind) decorated[index + 1].unshift(...after.map(leading));
      return { operator: operator.text, breaks: hasLineBreak(textOf(text, gap)) };
    });
    const [first, ...rest] = decorated.map((parts) => (parts.length > 1 ? row(parts) : parts[0]));
    // The glue of `p=1Uq=1` is how a file shows that it is Spot's.
    const glued =
      dialect.glue === 'always' && /^\d[A-Z]\S/.test(text.slice(operators[0].start - 1, operators[0].end + 1));
    if (glued && rest.length === 1) return row([first, operators[0].text, rest[0]]);
    return chain(
      first,
      links.map((link, index) => ({ ...link, operand: rest[index] })),
    );
  }

  function inBrackets(term: Term, inner: Layout): Layout {
    const opens = spansWithin(tokens, { start: term.outer.start, end: term.start }).reverse();
    const closes = spansWithin(tokens, { start: term.end, end: term.outer.end });
    let inside: Span = term;
    for (const [depth, open] of opens.entries()) {
      const before = commentsBetween(open.end, inside.start).map(leading);
      const after = commentsBetween(inside.end, closes[depth].start).map(trailing);
      inner = bracketed(before.length + after.length > 0 ? row([...before, inner, ...after]) : inner);
      inside = { start: open.start, end: closes[depth].end };
    }
    return inner;
  }

  function withoutBrackets(term: Term, layouts: Layout[]): Layout {
    if (term.kind === 'infix') return infix(term.operands, term.tokens, layouts);
    if (term.kind === 'prefix') return prefix(term, layouts[0]);
    // A call that the user has spread over lines, or put comments in, keeps its layout.
    const written = textOf(text, term);
    const isPlainCall =
      term.kind === 'call' && !hasLineBreak(written) && commentsBetween(term.start, term.end).length === 0;
    return isPlainCall ? call(term.tokens[0].text, layouts) : written;
  }

  function layoutOf(term: Term, layouts: Layout[]): Layout {
    const layout = withoutBrackets(term, layouts);
    return term === terms[0] && !withBrackets ? layout : inBrackets(term, layout);
  }

  const layouts = terms.map((term) => foldTree(term, operands<Term>, layoutOf));
  if (terms.length === 1) return layouts[0];
  const run = { start: terms[0].end, end: terms[terms.length - 1].start };
  return infix(terms, spansWithin(terms[0].parent?.tokens ?? [], run), layouts);
}
