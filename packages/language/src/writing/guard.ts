// An edit can change how other text is read: it can split a glued atom, remove the dialect's sign, or turn a definition
// into a property. So no edit reaches the user before the edited text has been read again.
import type { Written } from '#core/formula/formula';
import { FormulaTable } from '#core/formula/table';
import { expandBound } from '../model/bounds';
import { isDoubt } from '../text/diagnostic';
import { readSpecification } from '../frontends/read';
import { applyEdits, type Edit } from '../text/span';
import type { Role, Specification, Statement, Term } from '../model/specification';
import { canonicalForms } from './canonical';
import { dialectComment } from './choices';
import { lineOf } from './doubts';
import { propertyAround } from './part';
import { operands, phraseOfTerm, type Phrase } from './phrase';
import { foldTree } from './tree';

/** What the edits are meant to change. Everything else must be read as before. */
export interface Intent {
  /** What a statement's term should be afterwards. */
  readonly afterwards?: (term: Term) => Phrase;
  readonly removed?: ReadonlySet<Statement>;
  /** The name of a new definition. */
  readonly added?: string;
  /** A new last statement. */
  readonly appended?: { readonly role: Role; readonly phrase: Phrase };
  /** The statements in their new order, if some move. */
  readonly order?: readonly Statement[];
}

export type Rewrite =
  /** Edits that are safe to apply, and a sentence on any that the user may not expect. */
  | { readonly edits: readonly Edit[]; readonly note?: string }
  /** Why there are none, in lower case and without a full stop. */
  | { readonly refusal: string };

export function readEdited(specification: Specification, edits: readonly Edit[]): Specification {
  const { text, dialect, dialectFrom, tlsf, memory } = specification;
  const edited = applyEdits(text, edits);
  if (dialect.name === 'tlsf') return readSpecification(edited, tlsf?.options);
  // A model that lies in an `#include` is told by the file's extension.
  const fileName = specification.isModel ? `model.${dialect.name === 'spin' ? 'pml' : 'smv'}` : undefined;
  return readSpecification(edited, { dialect: dialectFrom === 'option' ? dialect.name : undefined, fileName, memory });
}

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
function haveSameTokens({ tokens: old }: Statement, { tokens: now }: Statement): boolean {
  return (
    old.length === now.length &&
    old.every(({ kind, text }, index) => kind === now[index].kind && text === now[index].text)
  );
}

/** What the edited text reads differently than intended, if anything. */
function sideEffect(before: Specification, after: Specification, intent: Intent): string | undefined {
  const { afterwards = phraseOfTerm, removed, added, appended, order = before.statements } = intent;
  const contentOf = contents(added);

  function readAlike(old: Statement, now: Statement | undefined): boolean {
    if (now?.role !== old.role || now.unit !== old.unit || now.name?.text !== old.name?.text) return false;
    if (!old.term || !now.term) return old.term === now.term;
    return haveSameTokens(old, now) || contentOf(afterwards(old.term)) === contentOf(phraseOfTerm(now.term));
  }

  const kept = order.filter((statement) => !removed?.has(statement));
  const current = after.statements.filter(({ name, role }) => !(name && name.text === added && role === 'definition'));
  const changed = kept.find((statement, index) => !readAlike(statement, current[index]));
  if (changed) return `it would change how line ${lineOf(before, changed)} is read`;
  if (appended) {
    const { role, term } = current.at(kept.length) ?? {};
    const isAsMeant = role === appended.role && term && contentOf(phraseOfTerm(term)) === contentOf(appended.phrase);
    if (!isAsMeant) return 'the new line would not be read as it is meant';
  }
  return current.length > kept.length + (appended ? 1 : 0) ? 'it would add a statement' : newDoubt(before, after);
}

function newDoubt(before: Specification, after: Specification): string | undefined {
  const [old, now] = [before, after].map(({ problems }) => problems.filter(isDoubt));
  if (now.length <= old.length) return undefined;
  const known = new Set(old.map(({ message }) => message));
  const { message } = now.find((doubt) => !known.has(doubt.message)) ?? now[0];
  return `the new text could be misread. ${message.replace(/\.$/, '')}`;
}

/** Which macros of a model are read depends on its properties, so only those are compared. No edit lies outside them. */
function guardModel(before: Specification, after: Specification, edits: readonly Edit[], intent: Intent): Rewrite {
  const outside = edits.find((edit) => !propertyAround(before, edit));
  if (outside)
    return { refusal: `line ${lineOf(before, outside)} belongs to the model, and only its properties are edited` };
  const [old, now] = [before, after].map((each) => ({ ...each, statements: each.properties }));
  const refusal = sideEffect(old, now, intent);
  return refusal ? { refusal } : { edits };
}

/**
 * The edits, if the edited text reads as intended: the same statements, with the same roles and formulas. If they
 * would change the detected dialect, a first line that names the dialect comes with them.
 */
export function guard(specification: Specification, edits: readonly Edit[], intent: Intent = {}): Rewrite {
  if (edits.length === 0) return { edits };
  let after = readEdited(specification, edits);
  if (specification.isModel) return guardModel(specification, after, edits, intent);
  const { name } = specification.dialect;
  if (name !== 'tlsf' && after.dialect !== specification.dialect && after.statements.length > 0) {
    const comment = dialectComment(specification, name);
    if (!comment) return { refusal: `the file would no longer be read as ${specification.dialect.title}` };
    edits = [comment, ...edits];
    after = readEdited(specification, edits);
  }
  const refusal = sideEffect(specification, after, intent);
  return refusal ? { refusal } : { edits };
}
