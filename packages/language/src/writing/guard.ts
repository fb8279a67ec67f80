// An edit can change how other text is read: it can split a glued atom, remove the dialect's sign, or turn a definition
// into a property. So no edit reaches the user before the edited text has been read again.
import type { Written } from '#core/formula/formula';
import { dialectEdit } from '../dialects/choose';
import { Lines } from '../reading/locate';
import { readSpecification } from '../reading/read';
import type { Edit, Specification, Statement } from '../reading/specification';
import { canonicalForms } from './canonical';
import { applyEdits } from './text';

/** What the edits are meant to change. Everything else must be read as before. */
export interface Intent {
  /** The formula that a statement should have afterwards. */
  readonly formulaOf?: (statement: Statement) => Written | undefined;
  readonly removed?: ReadonlySet<Statement>;
  /** The name of a new definition. */
  readonly added?: string;
}

export type Rewrite =
  /** Edits that are safe to apply, and a sentence on any that the user may not expect. */
  | { readonly edits: readonly Edit[]; readonly note?: string }
  /** Why there are none, in lower case and without a full stop. */
  | { readonly refusal: string };

export function readEdited(specification: Specification, edits: readonly Edit[]): Specification {
  const { text, dialect, dialectFrom } = specification;
  return readSpecification(applyEdits(text, edits), { dialect: dialectFrom === 'option' ? dialect.name : undefined });
}

/** What the edited text reads differently than intended, if anything. */
function sideEffect(before: Specification, after: Specification, intent: Intent): string | undefined {
  const { formulaOf = (statement) => statement.term?.formula, removed, added } = intent;
  const canonical = canonicalForms();

  function readAlike(old: Statement, now: Statement | undefined): boolean {
    if (now?.role !== old.role || now.unit !== old.unit || now.name?.text !== old.name?.text) return false;
    const formula = formulaOf(old);
    return formula && now.term ? canonical(formula) === canonical(now.term.formula) : !formula && !now.term;
  }

  const kept = before.statements.filter((statement) => !removed?.has(statement));
  const current = after.statements.filter(({ name, role }) => !(name && name.text === added && role === 'definition'));
  const changed = kept.find((statement, index) => !readAlike(statement, current[index]));
  if (changed) return `it would change how line ${new Lines(before.text).positionAt(changed.start).line + 1} is read`;
  return current.length > kept.length ? 'it would add a statement' : undefined;
}

/**
 * The edits, if the edited text reads as intended: the same statements, with the same roles and formulas. If they
 * would change the detected dialect, a first line that names the dialect comes with them.
 */
export function guard(specification: Specification, edits: readonly Edit[], intent: Intent = {}): Rewrite {
  if (edits.length === 0) return { edits };
  let after = readEdited(specification, edits);
  if (after.dialect !== specification.dialect && after.statements.length > 0) {
    edits = [dialectEdit(specification, specification.dialect.name), ...edits];
    after = readEdited(specification, edits);
  }
  const refusal = sideEffect(specification, after, intent);
  return refusal ? { refusal } : { edits };
}
