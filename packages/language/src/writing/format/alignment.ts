import type { Specification, Statement, Token } from '../../reading/specification';

interface Head {
  readonly statement: Statement;
  readonly name: Token;
  readonly sign: Token;
}

const signColumn = ({ name, sign }: Head): number => sign.start - name.start;

/** The definitions `name = …` that follow each other line by line, in groups. */
function blocksOfDefinitions({ text, statements }: Specification): Head[][] {
  const blocks: Head[][] = [];
  for (const [index, statement] of statements.entries()) {
    const [name, sign] = statement.tokens;
    if (statement.error || name?.kind !== 'name' || (sign?.text !== '=' && sign?.text !== ':=')) continue;
    const block = blocks.at(-1);
    const previous = block?.at(-1)?.statement;
    const follows =
      previous &&
      previous === statements[index - 1] &&
      text.slice(previous.end, statement.start).match(/\r\n?|\n/g)?.length === 1;
    if (block && follows) block.push({ statement, name, sign });
    else blocks.push([{ statement, name, sign }]);
  }
  return blocks;
}

/** The spaces before each `=` of the blocks in which the author has lined them up. */
export function alignedSigns(specification: Specification): Map<Token, string> {
  const padding = new Map<Token, string>();
  for (const block of blocksOfDefinitions(specification)) {
    const isLinedUp = (head: Head, index: number): boolean =>
      head.sign.start > head.name.end + 1 &&
      [block[index - 1], block[index + 1]].some((other) => other && signColumn(other) === signColumn(head));
    if (!block.some(isLinedUp)) continue;
    const longest = block.reduce((length, { name }) => Math.max(length, name.text.length), 0);
    for (const { name, sign } of block) padding.set(sign, ' '.repeat(longest - name.text.length + 1));
  }
  return padding;
}
