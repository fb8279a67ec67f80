// The definitions that name a value and no formula. `error := wanted - actual` shows it by itself, but `old := prev(x)` only
// by how it is used.
import type { Expression } from '#core/values/expression';
import { conditionNames, withoutCondition } from '../conditions';
import { nameOfText, nameOfWord } from '../lexer/atoms';
import { lexeme, type Lexeme } from '../lexer/lexeme';
import type { Scanned } from '../lexer/statements';
import { draftOf, type Draft } from '../lowering/draft';
import type { Parsed } from '../lowering/parse';
import { wordsIn } from './substitution';

/** What a formula is as a value, if it is one that could be a number. */
function asValue({ kind, tokens: [{ atom, text }], operands }: Draft): Expression | undefined {
  if (kind === 'constant') return /^\d/.test(text) ? { kind: 'number', text } : undefined;
  if (text === 'next' && operands[0] && operands[0].operands.length === 0) {
    const operand = asValue(operands[0]);
    return operand && { kind: 'next', operand };
  }
  if (kind !== 'atom' || !atom || atom.negated) return undefined;
  const value = atom.value ? withoutCondition(atom.value) : { kind: 'name' as const, name: atom.name };
  return atom.form === 'comparison' && value === atom.value ? undefined : value;
}

interface Candidate {
  readonly index: number;
  readonly value: Expression;
}

function candidatesIn(statements: readonly Scanned[], parsed: readonly Parsed[]): Map<string, Candidate> {
  const candidates = new Map<string, Candidate>();
  for (const [index, { head }] of statements.entries()) {
    const root = parsed[index].terms.at(-1);
    const isPlain = head.tokens.at(-1)?.symbol === ':=' && !head.wrapper && /^(?:property|definition)$/.test(head.role);
    const value = isPlain && root?.tokens[0].atom?.form !== 'value' && root && asValue(root);
    if (value && head.name) candidates.set(nameOfWord(head.name.text), { index, value });
  }
  return candidates;
}

/** Those that something calculates with, or that apply a function of numbers, and that no formula uses. */
function quantitiesAmong(candidates: ReadonlyMap<string, Candidate>, parsed: readonly Parsed[]): Set<Candidate> {
  const [values, formulas] = [new Set<Candidate>(), new Set<Candidate>()];
  const own = new Set([...candidates.values()].map(({ index }) => index));
  const named = ({ atom }: Lexeme): Candidate[] => {
    const candidate = atom?.form === 'word' && candidates.get(atom.name);
    return candidate ? [candidate] : [];
  };
  for (const [index, { body, terms }] of parsed.entries()) {
    // An argument may be either.
    const uses = own.has(index) ? [] : terms.filter(({ parent }) => parent?.kind !== 'call');
    for (const candidate of uses.flatMap(({ tokens }) => named(tokens[0]))) formulas.add(candidate);
    for (const token of body) {
      const conditions = token.atom?.value && conditionNames(token.atom.value);
      for (const { text } of token.names ? wordsIn(token) : []) {
        const candidate = candidates.get(text);
        if (candidate && !conditions?.has(text)) values.add(candidate);
      }
    }
  }
  for (const each of candidates.values()) if (/^(?:abs|min|max|application)$/.test(each.value.kind)) values.add(each);
  // `b := a` uses `a` as whatever `b` is.
  for (const kind of [formulas, values]) {
    for (const { index } of kind) for (const used of parsed[index].body.flatMap(named)) kind.add(used);
  }
  return new Set([...values].filter((candidate) => !formulas.has(candidate)));
}

/** Makes one `value` token of the body of each such definition, as parsing has done for those that are arithmetic. */
export function withQuantities(
  statements: readonly Scanned[],
  parsed: readonly Parsed[],
  code: string,
): readonly Parsed[] {
  const candidates = candidatesIn(statements, parsed);
  if (candidates.size === 0) return parsed;
  const result = [...parsed];
  for (const { index, value } of quantitiesAmong(candidates, parsed)) {
    const { body } = parsed[index];
    const [{ start }, { end }] = [body[0], body[body.length - 1]];
    const names = body.flatMap(wordsIn).map((word) => ({ start: word.start - start, end: word.end - start }));
    const atom = {
      name: nameOfText(code.slice(start, end)),
      form: 'value',
      negated: false,
      length: end - start,
      value,
    } as const;
    const token = lexeme(code, 'atom', 'ID', start, end, { atom, names });
    result[index] = { body: [token], terms: [draftOf([token])] };
  }
  return result;
}
