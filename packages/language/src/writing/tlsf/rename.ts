import { lex, NAME } from '../../frontends/tlsf/lexer';
import type { Specification } from '../../model/specification';
import type { Declaration } from '../../frontends/tlsf/names';
import { inTextOrder } from '../../text/span';
import { shown } from '../../text/wording';
import { lineOf } from '../doubts';
import { readEdited, type Rewrite } from '../guard';

/** For each name in the order of the text, which of them declares it. */
function bindingsOf({ tlsf }: Specification): string {
  const names = inTextOrder([...(tlsf?.declarations.keys() ?? [])]);
  const indices = new Map(names.map((name, index) => [name, index]));
  return names.map((name) => indices.get(tlsf?.declarations.get(name)?.name ?? name)).join();
}

/** The operators of the past, which the format's own tool reserves. */
const RESERVED = /^[YHOST]$/;

export function renameInTlsf(specification: Specification, { name, uses }: Declaration, text: string): Rewrite {
  const [problem] = specification.problems;
  // The names in an item that cannot be parsed are not known.
  if (problem) return { refusal: `first fix the error on line ${lineOf(specification, problem)}` };
  const [first] = lex(text).lexemes;
  if (first?.type !== NAME || first.text !== text || RESERVED.test(text))
    return { refusal: `${shown(text)} cannot be a name in TLSF` };
  const edits = inTextOrder([name, ...uses]).map(({ start, end }) => ({ start, end, text }));
  const after = readEdited(specification, edits);
  const isAlike = after.problems.length === 0 && bindingsOf(after) === bindingsOf(specification);
  return isAlike ? { edits } : { refusal: `${shown(text)} already has a meaning there` };
}
