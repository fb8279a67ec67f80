import type { Specification, Statement, Token } from '../../model/specification';

interface Head {
  readonly statement: Statement;
  /** Of all before the sign, once it is formatted. */
  readonly width: number;
  /** Whether more than one space is before the sign. */
  readonly isPadded: boolean;
  readonly sign: Token;
}

const signColumn = ({ statement, sign }: Head): number => sign.start - statement.start;

function headOf(statement: Statement): Head | undefined {
  const { tokens, name, parameters, role, error } = statement;
  const index = tokens.findIndex(({ text }) => text === '=' || text === ':=');
  if (error || !name || index < 1 || tokens[index].start > statement.body.start) return undefined;
  if (tokens[0].kind !== 'name' && role !== 'constant') return undefined;
  const list = parameters ? `(${parameters.map(({ text }) => text).join(', ')})` : '';
  const width = `${role === 'constant' ? 'const ' : ''}${name.text}${list}`.length;
  return { statement, width, isPadded: tokens[index].start > tokens[index - 1].end + 1, sign: tokens[index] };
}

/** The definitions `name = …` that follow each other line by line, in groups. */
function blocksOfDefinitions({ text, statements }: Specification): Head[][] {
  const blocks: Head[][] = [];
  for (const [index, statement] of statements.entries()) {
    const head = headOf(statement);
    if (!head) continue;
    const block = blocks.at(-1);
    const previous = block?.at(-1)?.statement;
    const follows =
      previous &&
      previous === statements[index - 1] &&
      text.slice(previous.end, statement.start).match(/\r\n?|\n/g)?.length === 1;
    if (block && follows) block.push(head);
    else blocks.push([head]);
  }
  return blocks;
}

/** The spaces before each `=` of the blocks in which the author has lined them up. */
export function alignedSigns(specification: Specification): Map<Token, string> {
  const padding = new Map<Token, string>();
  for (const block of blocksOfDefinitions(specification)) {
    const isLinedUp = (head: Head, index: number): boolean =>
      head.isPadded &&
      [block[index - 1], block[index + 1]].some((other) => other && signColumn(other) === signColumn(head));
    if (!block.some(isLinedUp)) continue;
    const longest = block.reduce((length, { width }) => Math.max(length, width), 0);
    for (const { width, sign } of block) padding.set(sign, ' '.repeat(longest - width + 1));
  }
  return padding;
}
