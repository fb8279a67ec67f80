// The buses that have an enumeration as their type, so that people can read them by value.
import type { Scale } from '#core/formats/scales';
import type { Specification } from '../../model/specification';
import { lex } from './lexer';
import { readOutline } from './sections';

/** None for a file in another language. */
export function busesOf({ text, dialect, atoms }: Specification): Scale[] {
  if (dialect.name !== 'tlsf' || !text.includes('enum')) return [];
  const items = readOutline(lex(text).lexemes).sections.flatMap((section) => section.items);
  const types = new Map(items.flatMap((item) => (item.kind === 'enumeration' ? [[item.name.text, item.members]] : [])));
  return items.flatMap((item): Scale[] => {
    const members = item.kind === 'signal' && item.type && types.get(item.type.text);
    if (!members) return [];
    const bits = [...atoms.values()].filter(({ declaration }) => declaration?.start === item.name.start);
    if (bits.length === 0) return [];
    const values = members.map(({ name, patterns }) => ({
      text: name.text,
      patterns: patterns.map((each) => each.text),
    }));
    const kind = bits[0].declared === 'inputs' ? 'input bus' : 'output bus';
    return [{ name: item.name.text, kind, atoms: bits.map(({ name }) => name), values }];
  });
}
