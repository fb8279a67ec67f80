// What speaks against a rename before it is tried. Each reason is in lower case and without a full stop.
import { SPELLINGS } from './spellings';
import { statementAt, lineOf, isMacro } from '../../model/locate';
import type { Specification, Token } from '../../model/specification';
import { escapeRegExp } from '../../text/characters';
import { isDoubt } from '../../text/diagnostic';
import { textOf, type Span } from '../../text/span';
import { shown } from '../../text/wording';
import { doubtAbout, settleFirst } from '../../model/doubts';
import type { SourceSymbol, Objection } from '../../model/frontend';
import type { Naming } from '../../model/dialect';
import { isBuiltIn } from './lexer/conditionals';
import { SPIN_F_NAMING } from './naming';
import { isForSpinF } from './tools';

/** Formulas cannot refer to a label, so an atom may be called like one. */
const isLabel = ({ statements }: Specification, { declaration }: SourceSymbol): boolean =>
  statements.some(({ name }) => name && name === declaration && !name.usable);

const isCalled = ({ text, identifiers }: Specification, word: string): boolean =>
  identifiers.get(word)?.some(({ end }) => text[end] === '(') ?? false;

/** Whether a word stands in a value as a function or a keyword. A declaration of it would take that meaning away. */
function isBuiltInUse({ tokens, identifiers }: Specification, word: string): boolean {
  const names = new Set(identifiers.get(word)?.map(({ start }) => start));
  const pattern = new RegExp(String.raw`"[^"]*"|(?<![\w.@])${escapeRegExp(word)}(?!\w)`, 'g');
  const isUsedIn = ({ text, start }: Token): boolean =>
    [...text.matchAll(pattern)].some(({ 0: found, index }) => found === word && !names.has(start + index));
  return isBuiltIn(word) && tokens.some((token) => token.kind === 'atom' && isUsedIn(token));
}

/** The file's tool, if it accepts the old name and not the new one. */
function toolRejecting(specification: Specification, oldName: string, newName: string): string | undefined {
  const { dialect, properties } = specification;
  const rejects = ({ pattern, reserved }: Naming): boolean =>
    reserved.includes(newName) || (pattern.test(oldName) && !pattern.test(newName));
  if (dialect.naming && rejects(dialect.naming)) return dialect.title;
  return rejects(SPIN_F_NAMING) && properties.some((each) => isForSpinF(specification, each)) ? '`spin -f`' : undefined;
}

function reserved(specification: Specification, { name }: SourceSymbol, newName: string): Objection {
  // A letter such as `S` is an operator only in some places, and reading the edited text tells.
  const isOperator = Object.values(SPELLINGS).flat().includes(newName) && !/^[YZOHST]$/.test(newName);
  if (isOperator || /^(true|false)$/i.test(newName)) return `${shown(newName)} is an operator or a constant`;
  if (isBuiltInUse(specification, newName)) return `${shown(newName)} is a word of the language that this file uses`;
  const rejecting = toolRejecting(specification, name, newName);
  if (rejecting) return `${rejecting} does not accept the name ${shown(newName)}`;
  const { naming, title } = specification.dialect;
  return naming?.reserved.includes(name) && isCalled(specification, name)
    ? `${shown(name)} is a word of ${title}`
    : undefined;
}

function clash(specification: Specification, symbol: SourceSymbol, newName: string): Objection {
  const unquoted = newName.replace(/^(["'])(.*)\1$/, '$2');
  if (unquoted === symbol.name) return undefined;
  const { statements, atoms, identifiers } = specification;
  // A parameter may hide a name that its definition does not use, and reading the edited text tells.
  if (statements.some(({ parameters }) => parameters?.some((name) => name === symbol.declaration))) return undefined;
  const statement = statements.find(({ name }) => name?.text === unquoted && (name.usable || symbol.kind === 'name'));
  if (statement) return `${shown(unquoted)} is already defined on line ${lineOf(specification, statement)}`;
  if (isLabel(specification, symbol)) return undefined;
  const atom = atoms.get(unquoted);
  const place = atom?.declaration ?? atom?.uses[0] ?? identifiers.get(unquoted)?.[0];
  return (
    place && `${shown(unquoted)} is already ${atom ? 'an atom' : 'in use'}, on line ${lineOf(specification, place)}`
  );
}

/** The first place in these spans where a word stands alone, outside comments and strings. */
function findWord(text: string, spans: readonly Span[], word: string): Span | undefined {
  const pattern = new RegExp(`/\\*[^]*?\\*/|//.*|"[^"\\r\\n]*"|(?<![\\w#])(${escapeRegExp(word)})(?!\\w)`, 'g');
  for (const span of spans) {
    for (const { 1: found, index } of textOf(text, span).matchAll(pattern)) {
      if (found) return { start: span.start + index, end: span.start + index + found.length };
    }
  }
  return undefined;
}

/** DiVinE's skipped lines are prose. All others are code that may use the old name, or already have the new one. */
function skippedUse(specification: Specification, symbol: SourceSymbol, newName: string): Objection {
  const { text, comments, dialect } = specification;
  if (dialect.proseBeside || symbol.name === newName) return undefined;
  const skipped = comments.filter(({ kind }) => kind === 'skipped');
  for (const word of isLabel(specification, symbol) ? [newName] : [symbol.name, newName]) {
    const place = findWord(text, skipped, word);
    if (place) return `${shown(word)} also occurs on line ${lineOf(specification, place)}, which is not read`;
  }
  const isOutside = specification.isModel && !isLabel(specification, symbol);
  return isOutside ? `${shown(symbol.name)} belongs to the model, and only its properties are edited` : undefined;
}

/** The preprocessor replaces a member too, as in `queue.full`. */
function memberUse(specification: Specification, { kind, name }: SourceSymbol, newName: string): Objection {
  const definition = specification.definitions.get(name);
  if (kind !== 'name' || !definition || !isMacro(definition) || name === newName) return undefined;
  const member = new RegExp(`[.@:](?:${escapeRegExp(name)}|${escapeRegExp(newName)})\\b`);
  const token = specification.tokens.find(({ kind, text }) => kind === 'atom' && member.test(text));
  return token && `the macro would also replace a part of ${shown(token.text)} on line ${lineOf(specification, token)}`;
}

/**
 * A doubt about the file, or about where a word begins and ends, may hide an occurrence or fake one. Grouping plays no
 * part, and to rename the very word in doubt is to settle it.
 */
function inDoubt(specification: Specification, { name, occurrences }: SourceSymbol): Objection {
  const { text, problems } = specification;
  const places = new Set(occurrences.map(({ start, end }) => `${start} ${end}`));
  const statements = new Set(occurrences.map(({ start }) => statementAt(specification, start)));
  const concerns = ({ start, end }: Span): boolean =>
    !places.has(`${start} ${end}`) &&
    (statements.has(statementAt(specification, start)) || text.slice(start, end).endsWith(name));
  const doubt =
    doubtAbout(specification, []) ??
    problems.find((each) => isDoubt(each) && each.code !== 'grouping' && concerns(each));
  return doubt && settleFirst(specification, doubt);
}

function wholeComparison({ atoms }: Specification, { kind, name }: SourceSymbol): Objection {
  const isComparison = kind === 'atom' && atoms.get(name)?.comparison;
  return isComparison ? `${shown(name)} is a comparison: put the cursor on one of its words` : undefined;
}

export function objectionToRename(specification: Specification, symbol: SourceSymbol, newName: string): Objection {
  for (const objection of [wholeComparison, reserved, clash, skippedUse, memberUse, inDoubt]) {
    const reason = objection(specification, symbol, newName);
    if (reason) return reason;
  }
  return undefined;
}
