// What can be written next in a TLSF file: a skeleton, a section, a field or a name.
import type { NameDescription, Offer } from '../../model/frontend';
import { withoutMarkup } from '../../text/markdown';
import { SECTIONS } from './hover';
import type { Lexeme } from './lexer';
import { describeName, type TlsfFile } from './symbols';
import type { SectionName } from './syntax';

const SKELETON = `INFO {
  TITLE: "\${1:Title}"
  DESCRIPTION: "\${2:What it specifies}"
  SEMANTICS: Mealy
  TARGET: Mealy
}

MAIN {
  INPUTS {
    \${3:request};
  }
  OUTPUTS {
    \${4:grant};
  }
  GUARANTEE {
    G (\${3:request} -> F \${4:grant});
  }
}
`;

const block = (name: string, detail: string): Offer => ({
  kind: 'Keyword',
  name,
  detail,
  snippet: `${name} {\n\t$0\n}`,
});

const field = (name: string, value: string): Offer => ({
  kind: 'Keyword',
  name,
  detail: 'a field',
  snippet: `${name}: ${value}`,
});

const sections = (...names: SectionName[]): Offer[] => names.map((name) => block(name, withoutMarkup(SECTIONS[name])));

/** By the keyword of the block around the cursor. */
const OFFERS = new Map<string | undefined, readonly Offer[]>([
  [
    undefined,
    [
      block('INFO', 'The title and the semantics.'),
      block('GLOBAL', 'Parameters and definitions.'),
      block('MAIN', 'The signals and the formulas.'),
    ],
  ],
  [
    'INFO',
    [
      field('TITLE', '"$1"'),
      field('DESCRIPTION', '"$1"'),
      field('SEMANTICS', '${1:Mealy}'),
      field('TARGET', '${1:Mealy}'),
    ],
  ],
  ['GLOBAL', sections('PARAMETERS', 'DEFINITIONS')],
  ['MAIN', sections('INPUTS', 'OUTPUTS', 'INITIALLY', 'PRESET', 'REQUIRE', 'ASSERT', 'ASSUME', 'GUARANTEE')],
]);

/** The names of the file, and the local ones of the item at the cursor. */
function namesAt(file: TlsfFile, offset: number): NameDescription[] {
  const visible = [...file.declarations]
    .filter(
      ([word, { name, item, isLocal }]) => word === name && (!isLocal || (item.start <= offset && offset <= item.end)),
    )
    .filter(([word]) => word.end !== offset);
  return [...new Map(visible.map(([{ text }, declaration]) => [text, describeName(file, declaration)])).values()];
}

export function offersAt(file: TlsfFile, lexemes: readonly Lexeme[], offset: number): Offer[] {
  const blocks: string[] = [];
  for (const [index, { type, end }] of lexemes.entries()) {
    if (type === '{' && end <= offset) blocks.push(lexemes[index - 1]?.type ?? '');
    if (type === '}' && end <= offset) blocks.pop();
  }
  const isEmpty = lexemes.every(({ start, end }) => start <= offset && offset <= end);
  const skeleton: Offer = {
    kind: 'Snippet',
    name: 'INFO … MAIN',
    detail: 'A whole specification to fill in.',
    snippet: SKELETON,
  };
  return isEmpty ? [skeleton] : [...(OFFERS.get(blocks.at(-1)) ?? namesAt(file, offset))];
}
