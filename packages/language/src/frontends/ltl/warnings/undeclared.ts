// Names and values that the file's declarations do not have.
import { printAtom } from '#core/formula/print';
import type { Expression } from '#core/values/expression';
import { partsOf } from '#core/values/variables';
import { diagnostic, replacement, type Diagnostic } from '../../../text/diagnostic';
import { nearest } from '../../../text/nearest';
import { textOf, type Span } from '../../../text/span';
import { listOf, shown } from '../../../text/wording';
import type { Lexeme } from '../lexer/lexeme';
import type { Entry } from '../lowering/statements';
import { wordsIn } from '../resolving/substitution';
import type { Atom, Variable } from '../../../model/specification';
import type { ReadFile } from './reading';
import { KEYWORDS, wordAt } from '../keywords';

/** Comparing every pair of names would be quadratic. Past this many pairs, a warning has no suggestion. */
const MAX_COMPARISONS = 20_000;

/** Declaring `rq` covers `rq[0]`, and declaring `mode` covers `mode == SAFE`. */
const isCovered = ({ name, comparison }: Atom, declared: ReadonlySet<string>): boolean =>
  declared.has(wordAt(name, 0)) ||
  (comparison !== undefined && name.split(/[^\p{L}\p{N}_]+/u).some((word) => declared.has(word))) ||
  (comparison !== undefined && partsOf(comparison).some((part) => part.kind === 'name' && declared.has(part.name)));

const valuesOf = ({ domain }: Variable): readonly string[] => (domain.kind === 'enumeration' ? domain.values : []);

/** The name in an atom that a declaration would have to have, and where it is written in one use. */
function subjectOf({ text }: ReadFile, { name, comparison }: Atom, use: Span): [name: string, place: Span] {
  const word = comparison ? wordAt(name, 0) : '';
  const isFirst = word !== '' && text.startsWith(word, use.start) && !/[.@(]/.test(name[word.length]);
  return isFirst ? [word, { start: use.start, end: use.start + word.length }] : [name, use];
}

function undeclaredAtoms(reading: ReadFile, lastList: Entry): Diagnostic[] {
  const { text, names, atoms, variables } = reading;
  const declared = new Set([...atoms.values()].filter((atom) => atom.declared).map(({ name }) => name));
  const candidates = [...declared, ...names.definitions.keys()];
  const known = new Set([...declared, ...[...variables.values()].flatMap(valuesOf)]);
  const spelling = (name: string): string => textOf(text, atoms.get(name)?.declaration ?? { start: 0, end: 0 }) || name;

  const undeclared = [...atoms.values()].filter((atom) => !known.has(atom.name) && !isCovered(atom, declared));
  return undeclared.flatMap((atom, index) =>
    atom.uses.map((use) => {
      const [name, place] = subjectOf(reading, atom, use);
      const near =
        (index + 1) * candidates.length * atom.uses.length <= MAX_COMPARISONS ? nearest(name, candidates) : undefined;
      const suggestion = near && spelling(near);
      const message = `${shown(name)} is not declared.${suggestion ? ` The nearest name is ${shown(suggestion)}.` : ''}`;
      const { end } = lastList.statement.body;
      const written = wordAt(name, 0) === name ? name : printAtom(name);
      const addition = `${lastList.body.length > 0 ? ',' : ''} ${written}`;
      return diagnostic('warning', 'undeclared', place, message, [
        ...(suggestion ? [replacement(`Change to ${suggestion}`, place, suggestion)] : []),
        replacement(`Add ${written} to ${KEYWORDS[lastList.head.list ?? 'atoms']}`, { start: end, end }, addition),
      ]);
    }),
  );
}

/** Each name that an expression compares with another name. */
export function comparedNames(expression: Expression): [variable: string, value: string][] {
  return partsOf(expression).flatMap((part) => {
    const pairs =
      part.kind === 'membership'
        ? part.values.map((value) => [part.left, value])
        : part.kind === 'relation'
          ? [
              [part.left, part.right],
              [part.right, part.left],
            ]
          : [];
    return pairs.flatMap(([one, other]): [string, string][] =>
      one.kind === 'name' && other.kind === 'name' ? [[one.name, other.name]] : [],
    );
  });
}

/** A name that is compared with an enumeration, and is none of its values and no variable. */
function misspeltValues({ text, atoms, variables }: ReadFile, entry: Entry, token: Lexeme): Diagnostic[] {
  return comparedNames(token.atom?.value as Expression).flatMap(([name, value]) => {
    const variable = variables.get(name);
    const values = variable?.declared ? valuesOf(variable) : [];
    const isParameter = (word: string): boolean => entry.head.parameters?.some(({ text }) => text === word) ?? false;
    if (!variable || values.length === 0 || values.includes(value) || atoms.get(value)?.declared) return [];
    if (isParameter(name) || isParameter(value)) return [];
    const place = wordsIn(token).findLast((word) => word.text === value) ?? token;
    const near = place === token ? undefined : nearest(value, values);
    const message = `${shown(value)} is not a value of ${shown(name)}, which has ${listOf(values.map((one) => shown(one)))}.${near ? ` The nearest is ${shown(near)}.` : ''}`;
    const end = text.indexOf('}', variable.declaration.end);
    return diagnostic('warning', 'undeclared', place, message, [
      ...(near ? [replacement(`Change to ${near}`, place, near)] : []),
      replacement(`Add ${value} to ${name}`, { start: end, end }, `, ${value}`),
    ]);
  });
}

/** A number or a value where a formula is due. An argument can be either. */
function valuesAsFormulas(
  { variables, atoms }: ReadFile,
  { terms }: Entry,
  owners: ReadonlyMap<string, string>,
): Diagnostic[] {
  return terms.flatMap((term) => {
    if (term.kind !== 'atom' || term.parent?.kind === 'call' || !term.tokens[0].atom) return [];
    const { name } = term.tokens[0].atom;
    const owner = atoms.get(name)?.declared ? undefined : owners.get(name);
    if (owner) {
      const comparison = `(${owner} = ${name})`;
      const message = `${shown(name)} is a value of ${shown(owner)}, but here it is read as an atom of its own.`;
      return diagnostic('warning', 'undeclared', term, message, [replacement(`Write ${comparison}`, term, comparison)]);
    }
    const variable = variables.get(name);
    if (!variable?.declared || variable.domain.kind === 'boolean') return [];
    return diagnostic(
      'warning',
      'ambiguous',
      term,
      `${shown(name)} is not declared as true or false. Compare it with a value.`,
    );
  });
}

/** In a file with declarations, warns about each use of anything else. A list with an error may lack any name. */
export function undeclaredWarnings(reading: ReadFile): Diagnostic[] {
  const { entries, variables } = reading;
  const lists = entries.filter(({ head }) => head.list);
  if (lists.length === 0 || lists.some(({ statement }) => statement.error)) return [];
  const owners = new Map([...variables.values()].flatMap((one) => valuesOf(one).map((value) => [value, one.name])));
  const formulas = variables.size > 0 ? entries.filter(({ statement }) => statement.term) : [];
  return [
    ...undeclaredAtoms(reading, lists[lists.length - 1]),
    ...formulas.flatMap((entry) => [
      ...entry.body.flatMap((token) =>
        token.atom?.form === 'comparison' ? misspeltValues(reading, entry, token) : [],
      ),
      ...valuesAsFormulas(reading, entry, owners),
    ]),
  ];
}
