import { linkWidth, widthOf, COMMA, type Layout, type Link } from './layout';
import { Page, type Place } from './page';
import { columnsOf } from '../../text/lines';

const INDENT = 2;

/** A chain of operands no wider than this fills its lines, instead of taking one for each operand. */
const SHORT_OPERAND = 12;
const MANY_OPERANDS = 5;

interface Context {
  /** The column at which a line goes on after a comment. */
  readonly indent: number;
  /** The columns that follow before the next chance to break. */
  readonly after: number;
  /**
   * Where a chain here puts its operators: `hanging` to the left of its first operand, as after `name =`;
   * `aligned` below it, as after a bracket; `inset` further right, as the first operand of another chain.
   */
  readonly operators: 'hanging' | 'aligned' | 'inset';
}

type Step = () => void;

/** Lays text out at a place. A chain stays on one line if it fits, and else breaks before its operators. */
export function render(root: Layout, place: Place): string {
  const page = new Page(place);
  const hangingLimit = columnsOf(page.margin) + INDENT;
  const fits = (width: number): boolean => width < Infinity && page.column + width <= place.width;

  // Steps wait on a stack of our own, since the call stack is too shallow for real files.
  const steps: Step[] = [];
  const later = (layout: Layout, context: Context): number => steps.push(() => lay(layout, context));

  function lay(layout: Layout, context: Context): void {
    if (typeof layout === 'string') page.write(layout);
    else if (layout.kind === 'row') layRow(layout.parts, context);
    else if (layout.kind === 'chain') layChain(layout.first, layout.links, fits(layout.width + context.after), context);
    else {
      const { text, side, endsLine } = layout;
      const indent = side === 'before' ? page.column : context.indent;
      if (side === 'below') page.break(indent);
      if (side === 'after') page.space();
      page.write(text);
      if (endsLine) page.break(indent);
      else if (side === 'before') page.space();
    }
  }

  function layRow(parts: readonly Layout[], context: Context): void {
    const operators = parts[0] === '(' ? 'aligned' : context.operators;
    let { after } = context;
    for (const part of parts.toReversed()) {
      later(part, { indent: context.indent, after, operators });
      if (typeof part === 'string') after += part.length;
    }
  }

  function layChain(first: Layout, links: readonly Link[], flat: boolean, context: Context): void {
    const indent = {
      hanging: Math.max(hangingLimit, page.column - links[0].operator.length - 1),
      aligned: page.column,
      inset: page.column + INDENT,
    }[context.operators];
    const operands = [first, ...links.map((link) => link.operand)];
    const fills = operands.length >= MANY_OPERANDS && operands.every((operand) => widthOf(operand) <= SHORT_OPERAND);

    for (const [fromEnd, link] of links.toReversed().entries()) {
      const after = fromEnd === 0 ? context.after : 0;
      steps.push(() => {
        const isComma = link.operator === COMMA;
        if (isComma) page.write(COMMA);
        if (flat || (fills && fits(linkWidth(link) + after))) page.space();
        else page.break(indent);
        if (!isComma) page.write(`${link.operator} `);
        later(link.operand, { indent, after, operators: 'aligned' });
      });
    }
    later(first, { indent, after: 0, operators: links[0].operator === COMMA ? 'aligned' : 'inset' });
  }

  later(root, {
    indent: hangingLimit,
    after: place.after,
    operators: /\(\s*$/.test(place.before) ? 'aligned' : 'hanging',
  });
  for (let step = steps.pop(); step; step = steps.pop()) step();
  return page.text;
}
