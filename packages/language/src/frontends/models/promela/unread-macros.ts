// A macro that we do not read is an atom to us, but Spin pastes in its text. Only brackets surely keep that together.
import { canBeTorn } from './unexpanded';
import { globalsOf } from './declarations';
import { promelaSource } from './source';
import type { Specification } from '../../../model/specification';

/** Where the text of an atom may come from, if it may be a macro that an operator beside it would tear apart. */
type Origin = (atom: string) => '#define' | '#include' | undefined;

function findOrigins({ text, dialect, comments }: Specification): Origin {
  if (!dialect.preprocessor || !comments.some(({ kind }) => kind === 'skipped')) return () => undefined;
  const source = promelaSource(text);
  const { variables } = globalsOf(text, source);
  return (atom) => {
    const word = /^(\w+)(?:\(.*\))?$/.exec(atom)?.[1];
    if (word === undefined) return undefined;
    const macros = source.macros.get(word);
    if (macros) return macros.some((macro) => canBeTorn(macro, true)) ? '#define' : undefined;
    return source.directives.has('include') && !variables.has(word) ? '#include' : undefined;
  };
}

const ORIGINS = new WeakMap<Specification, Origin>();

export function unreadOrigin(specification: Specification, atom: string): ReturnType<Origin> {
  const origins = ORIGINS.get(specification) ?? findOrigins(specification);
  ORIGINS.set(specification, origins);
  return origins(atom);
}
