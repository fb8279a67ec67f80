// What the identifiers of a `.ltl` text refer to.
import type { Atom, Name, Specification, Statement } from '../../model/specification';
import { contains, inTextOrder, type Span } from '../../text/span';
import type { SourceSymbol, Occurrence } from '../../model/frontend';
import { isMacro } from '../../model/locate';

function symbolOf(
  kind: SourceSymbol['kind'],
  name: string,
  declaration: Span | undefined,
  uses: readonly Span[],
): SourceSymbol {
  const byStart = new Map([...uses, ...(declaration ? [declaration] : [])].map((span) => [span.start, span]));
  return { kind, name, declaration, occurrences: inTextOrder([...byStart.values()]) };
}

const ofAtom = ({ name, declaration, uses }: Atom): SourceSymbol => symbolOf('atom', name, declaration, uses);

/** The preprocessor also replaces a macro inside `x < MAX`. */
function ofName({ identifiers }: Specification, statement: Statement, name: Name): SourceSymbol {
  const inAtoms = isMacro(statement) ? (identifiers.get(name.text) ?? []) : [];
  return symbolOf('name', name.text, name, [...name.uses, ...inAtoms]);
}

function ofWord(specification: Specification, word: string, places: readonly Span[]): SourceSymbol {
  const { statements, definitions, atoms, variables } = specification;
  const definition = definitions.get(word);
  if (definition?.name && isMacro(definition)) return ofName(specification, definition, definition.name);
  const named = new Set(definition?.name?.uses.map(({ start }) => start));
  const atom = atoms.get(word);
  const whole = atom ? ofAtom(atom) : undefined;
  const lists = statements.filter(({ role }) => role === 'declaration');
  const declaration =
    atom?.declaration ??
    variables.get(word)?.declaration ??
    places.find((place) => lists.some((list) => contains(list, place)));
  const all = symbolOf('word', word, declaration, [
    ...places.filter(({ start }) => !named.has(start)),
    ...(atom?.uses ?? []),
  ]);
  return whole?.occurrences.length === all.occurrences.length ? whole : all;
}

/** The name, word or atom that the cursor is in, or else just behind. In `GFa` that is only the `a`. */
export function symbolAt(
  specification: Specification,
  offset: number,
  kind?: SourceSymbol['kind'],
): Occurrence | undefined {
  if (kind === 'atom') return wholeAtomAt(specification, offset);
  const isAround = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const isBefore = ({ end }: Span): boolean => end === offset;
  // Behind the `x` of `x == 2`, the cursor is in the atom too, but it is the word that is meant.
  return (
    findName(specification, isAround) ??
    findName(specification, isBefore) ??
    findAtom(specification, isAround) ??
    findAtom(specification, isBefore)
  );
}

function findName(specification: Specification, wanted: (span: Span) => boolean): Occurrence | undefined {
  for (const statement of specification.statements) {
    for (const name of [statement.name ?? [], statement.parameters ?? []].flat()) {
      const span = wanted(name) ? name : name.uses.find(wanted);
      if (span) return { symbol: ofName(specification, statement, name), span };
    }
  }
  for (const [word, places] of specification.identifiers) {
    const span = places.find(wanted);
    if (span) return { symbol: ofWord(specification, word, places), span };
  }
  return undefined;
}

function findAtom(specification: Specification, wanted: (span: Span) => boolean): Occurrence | undefined {
  for (const atom of specification.atoms.values()) {
    const span = atom.declaration && wanted(atom.declaration) ? atom.declaration : atom.uses.find(wanted);
    const places = specification.identifiers.get(atom.name);
    if (span) return { symbol: places ? ofWord(specification, atom.name, places) : ofAtom(atom), span };
  }
  return undefined;
}

/** It may have several words, as `door.open` does, but it is no comparison. */
function wholeAtomAt({ atoms }: Specification, offset: number): Occurrence | undefined {
  for (const atom of atoms.values()) {
    const span = [atom.declaration ?? [], atom.uses].flat().find(({ start }) => start === offset);
    if (span) return atom.comparison ? undefined : { symbol: ofAtom(atom), span };
  }
  return undefined;
}
