// Whether an edited text reads as its edits intend. Each check gives what it reads differently, if anything.
import type { Written } from '#core/formula/formula';
import { FormulaTable } from '#core/formula/table';
import type { Atom, Role, Specification, Statement, Term, Token, Comment } from '../model/specification';
import { operandsOf, mapOperands } from '#core/values/variables';
import type { Expression } from '#core/values/expression';
import { operands, phraseOfTerm, type Phrase } from './phrase';
import { foldTree } from './tree';
import type { SourceSymbol, Objection } from '../model/frontend';
import { canonicalForms } from './canonical';
import { expandBound } from '../model/bounds';
import { spansWithin, spanAfter, type Span, type Edit } from '../text/span';
import { lineOf } from '../model/locate';
import { isDoubt, type Diagnostic } from '../text/diagnostic';
import { shown } from '../text/wording';
import { doubtAbout } from '../model/doubts';
import { parseNumber, printNumber } from '#core/values/numbers';
import { printExpression } from '#core/values/print';

/** Formulas are replaced by equivalent ones, and statements come and go. */
export interface Rewriting {
  readonly kind?: 'rewrite';
  /** What a statement's term should be afterwards. */
  readonly afterwards?: (term: Term) => Phrase;
  /** The words change, but not what they expand to. Declarations may be added to. */
  readonly keepsExpansion?: boolean;
  readonly removed?: ReadonlySet<Statement>;
  /** The comments that go with them. */
  readonly dropped?: readonly Comment[];
  /** The name of a new definition. */
  readonly added?: string;
  /** A new last statement. */
  readonly appended?: { readonly role: Role; readonly phrase: Phrase };
  /** The statements in their new order, if some move. */
  readonly order?: readonly Statement[];
}

/** What edits are meant to change. Everything else must be read as before. */
export type Intent =
  | Rewriting
  /** One edit for each occurrence. */
  | { readonly kind: 'rename'; readonly symbol: SourceSymbol; readonly newName: string }
  /** The user chooses how the statements that the edits touch are read, or with a dialect line all of them. */
  | { readonly kind: 'choice' };

/**
 * Gives one object for phrases that say the same, in whichever version of a text. A name counts as an atom of its own
 * kind, since its definition is compared too; only the `expanded` one stands for its content.
 */
function contents(expanded: string | undefined): (phrase: Phrase) => Written {
  const table = new FormulaTable();
  const canonical = canonicalForms();
  function combine(phrase: Phrase, args: Written[]): Written {
    if (phrase.op === 'atom') return table.literal(`${phrase.isParameter ? 'parameter' : 'atom'} ${phrase.name}`);
    if (phrase.op === 'name') {
      const { name, term } = phrase.definition;
      if (term && name?.text === expanded) return formulaOf(phraseOfTerm(term));
      return table.literal(`name ${name?.text}(${args.map((arg) => canonical(arg).id)})`);
    }
    const bound = phrase.bounded?.bound;
    return bound ? expandBound(phrase.op, bound, ...args) : table.make(phrase.op, args);
  }
  const formulaOf = (phrase: Phrase): Written => foldTree(phrase, operands<Phrase>, combine);
  return (phrase) => canonical(formulaOf(phrase));
}

/** True of most statements, and far quicker to see than their content. */
const haveSameTokens = ({ tokens: old }: Statement, { tokens: now }: Statement): boolean =>
  old.length === now.length &&
  old.every(({ kind, text }, index) => kind === now[index].kind && text === now[index].text);

/** Which macros of a model are read depends on its properties, so only those are compared. */
const statementsOf = ({ isModel, statements, properties }: Specification): readonly Statement[] =>
  isModel ? properties : statements;

const changeOn = (before: Specification, place: Span | undefined): Objection =>
  place && `it would change how line ${lineOf(before, place)} is read`;

/** Sums and products of numbers are worked out, as they are in a call's arguments. */
function calculated(expression: Expression): Expression {
  const inner = mapOperands(expression, calculated);
  const [left, right] = operandsOf(inner).map((operand) =>
    operand.kind === 'number' ? parseNumber(operand.text) : undefined,
  );
  const value =
    inner.kind === 'negative'
      ? left?.neg()
      : inner.kind === 'arithmetic' &&
        right &&
        { '+': left?.add(right), '-': left?.sub(right), '*': left?.mul(right) }[inner.op as string];
  return value ? { kind: 'number', text: printNumber(value) } : inner;
}

/** One for `floor = 3 - 1` and `floor = 2`. */
function calculatedName(name: string, before: Specification, after: Specification): string {
  const comparison = (before.atoms.get(name) ?? after.atoms.get(name))?.comparison;
  return comparison ? printExpression(calculated(comparison)) : name;
}

/** The place of a comparison that keeps its text and says something else, since a name in it has lost or gained a definition. */
function redefined(before: Specification, after: Specification): Span | undefined {
  const says = ({ comparison }: Atom): string => (comparison ? printExpression(calculated(comparison)) : '');
  if (before.isModel || ![before, after].some(({ statements }) => statements.some(({ usedInValues }) => usedInValues)))
    return undefined;
  return [...before.atoms.values()].find((atom) => {
    const now = after.atoms.get(atom.name);
    return atom.uses.length > 0 && now?.comparison && says(now) !== says(atom);
  })?.uses[0];
}

function againstRewriting(before: Specification, after: Specification, intent: Rewriting): Objection {
  const { afterwards = phraseOfTerm, keepsExpansion, removed, added, appended, order = statementsOf(before) } = intent;
  const [contentOf, canonical] = [contents(added), canonicalForms((name) => calculatedName(name, before, after))];

  function readAlike(old: Statement, now: Statement | undefined): boolean {
    if (now?.role !== old.role || now.unit !== old.unit || now.name?.text !== old.name?.text) return false;
    if (!old.term || !now.term) return old.term === now.term;
    if (keepsExpansion) return canonical(old.term.formula) === canonical(now.term.formula);
    return haveSameTokens(old, now) || contentOf(afterwards(old.term)) === contentOf(phraseOfTerm(now.term));
  }
  const isCompared = ({ role, name }: Statement): boolean =>
    role === 'declaration' ? !keepsExpansion : !(name && name.text === added && role === 'definition');

  const kept = order.filter((statement) => isCompared(statement) && !removed?.has(statement));
  const current = statementsOf(after).filter(isCompared);
  const retyped = keepsExpansion
    ? [...before.variables.values()].find(
        ({ name, domain }) => JSON.stringify(domain) !== JSON.stringify(after.variables.get(name)?.domain),
      )
    : undefined;
  const changed =
    kept.find((statement, index) => !readAlike(statement, current[index])) ??
    retyped?.declaration ??
    redefined(before, after);
  if (changed) return changeOn(before, changed);
  if (appended) {
    const { role, term } = current.at(kept.length) ?? {};
    const isAsMeant = role === appended.role && term && contentOf(phraseOfTerm(term)) === contentOf(appended.phrase);
    if (!isAsMeant) return 'the new line would not be read as it is meant';
  }
  return current.length > kept.length + (appended ? 1 : 0) ? 'it would add a statement' : newDoubt(before, after);
}

const couldBeMisread = (doubt: Diagnostic | undefined): Objection =>
  doubt && `the new text could be misread. ${doubt.message.replace(/\.$/, '')}`;

/** One that the edited text has more of than the old one, with a new message if there is one. */
function newProblem(
  before: Specification,
  after: Specification,
  counts: (problem: Diagnostic) => boolean,
): Diagnostic | undefined {
  const [old, now] = [before, after].map(({ problems }) => problems.filter(counts));
  if (now.length <= old.length) return undefined;
  const known = new Set(old.map(({ message }) => message));
  return now.find(({ message }) => !known.has(message)) ?? now[0];
}

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

const newDoubt = (before: Specification, after: Specification): Objection =>
  couldBeMisread(newProblem(before, after, (problem) => isDoubt(problem) || isError(problem)));

/** How a word is read depends on the other words of the file, so all tokens must stay what they were. */
function againstRename(
  before: Specification,
  after: Specification,
  edits: readonly Edit[],
  { kind }: SourceSymbol,
  newName: string,
): Objection {
  let shift = 0;
  const expected = edits.map(({ start, end, text }) => {
    const moved = start + shift + text.indexOf(newName);
    shift += text.length - (end - start);
    return { start: moved, end: moved + newName.length };
  });
  const found = after.frontend.symbolAt(expected[0].start, kind)?.symbol;
  const starts = new Map(found?.kind === kind ? found.occurrences.map(({ start, end }) => [start, end]) : []);
  const lost = expected.findIndex(({ start, end }) => starts.get(start) !== end);
  const error = newProblem(before, after, isError);
  if (error?.code === 'duplicate') return `${shown(newName)} is already in use`;
  if (lost >= 0) {
    const advice = kind === 'atom' && !/["']/.test(newName) ? ', unless you put it in quotes' : '';
    return `${shown(newName)} would not be read as one ${kind} on line ${lineOf(before, edits[lost])}${advice}`;
  }

  const readAlike = (old: Token, now: Token | undefined): boolean =>
    old.kind === now?.kind && (old.text === now.text || spansWithin(edits, old).length > 0);
  const changed = before.tokens.find((token, index) => !readAlike(token, after.tokens[index]));
  if (changed) return `it would change how ${shown(changed.text)} on line ${lineOf(before, changed)} is read`;
  if (starts.size > expected.length) return `${shown(newName)} is already in use`;
  // As where `x > 1` is also written in quotes.
  if (kind === 'word' && after.atoms.size !== before.atoms.size) return 'it would change which atoms are the same';
  return couldBeMisread(error ?? after.problems.find(({ code, start }) => code === 'glued' && starts.has(start)));
}

/**
 * A sound statement that the edits do not touch keeps its place and its words. It may come to use, or to be, a definition,
 * since that is what mending a name is for.
 */
function againstChoice(before: Specification, after: Specification, edits: readonly Edit[]): Objection {
  if (after.dialect !== before.dialect) return undefined;
  const current = new Map(statementsOf(after).map((statement) => [statement.start, statement]));
  const wordsOf = ({ tokens }: Statement): string => tokens.map(({ text }) => text).join(' ');
  const roleOf = ({ role }: Statement): Role => (role === 'definition' ? 'property' : role);
  const isTouched = ({ start, end }: Span): boolean => edits.some((edit) => edit.start <= end && start <= edit.end);
  const changed = statementsOf(before).find((old) => {
    if (old.error || isTouched(old) || doubtAbout(before, [old])) return false;
    const now = current.get(spanAfter(old, edits).start);
    return !now || now.error || roleOf(now) !== roleOf(old) || wordsOf(now) !== wordsOf(old);
  });
  return changeOn(before, changed);
}

export function againstIntent(
  before: Specification,
  after: Specification,
  edits: readonly Edit[],
  intent: Intent,
): Objection {
  if (intent.kind === 'rename') return againstRename(before, after, edits, intent.symbol, intent.newName);
  return intent.kind === 'choice' ? againstChoice(before, after, edits) : againstRewriting(before, after, intent);
}
