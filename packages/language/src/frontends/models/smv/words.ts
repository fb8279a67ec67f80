// NuSMV's words, which have a fixed number of bits: `!` and `&` work on each, and arithmetic wraps round.
import type { Expression } from '#core/values/expression';
import { printExpression } from '#core/values/print';
import { mapOperands, operandsOf } from '#core/values/variables';
import { lastWordOf } from '../paths';
import type { Member, Module } from './modules';
import { isBoolean } from './scopes';

const MAKES_WORD = /^(?:word1?|signed|unsigned|extend|resize|[us]wconst|::|0[us]?[bodh]\d*_\w+)$/i;

/** The names that some module gives to a word, or to what may be one. */
export function wordNames(modules: readonly Module[]): Set<string> {
  const members = modules.flatMap(({ members }) => [...members.values()].flatMap((member) => member ?? []));
  const isValue = ({ kind, tokens }: Member): boolean => kind === 'variable' || !isBoolean(tokens);
  const users = new Map<string, string[]>();
  const names = new Set<string>();
  for (const { kind, name, tokens } of members.filter(isValue)) {
    for (const { text } of tokens) {
      if (MAKES_WORD.test(text)) names.add(name.text);
      else if (kind === 'define' && !users.get(text)?.push(name.text)) users.set(text, [name.text]);
    }
  }
  for (const name of names) for (const user of users.get(name) ?? []) names.add(user);
  return names;
}

/** What is calculated otherwise for words than for numbers. */
export const ON_BITS: readonly Expression['kind'][] = ['arithmetic', 'negative', 'complement', 'not', 'logic', 'abs'];

/** Words compare as numbers do. What is calculated from them becomes opaque. */
export function withoutWordArithmetic(value: Expression, words: ReadonlySet<string>): Expression {
  const isWord = (part: Expression): boolean =>
    part.kind === 'name'
      ? words.has(lastWordOf(part.name))
      : part.kind !== 'relation' && part.kind !== 'membership' && operandsOf(part).some(isWord);
  if (ON_BITS.includes(value.kind) && isWord(value)) return { kind: 'opaque', text: printExpression(value) };
  return mapOperands(value, (part) => withoutWordArithmetic(part, words));
}
