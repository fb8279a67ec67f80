import type { FormulaTable } from '#core/formula/table';
import { components } from '#core/graphs/components';
import { diagnostic, type Diagnostic } from '../../../text/diagnostic';
import { shown } from '../../../text/wording';
import type { Entry } from '../lowering/statements';
import { boundExpander } from '../../../model/bounds';
import type { Statement } from '../../../model/specification';
import { Expander, hasParameter } from './expansion';
import { nameSpan, parameterNamed, type DefinedNames } from './names';
import { inAtom } from './substitution';
import type { Clock } from './time';
import type { Vocabulary } from './vocabulary';
import { attempt, Fault } from '../../../syntax/fault';

function cycleError({ name, body, parameters }: Statement, members: readonly Entry[]): Diagnostic {
  const others = members.slice(0, 4).filter(({ statement }) => statement.name !== name);
  const names = others.map(({ statement }) => shown(statement.name?.text ?? '')).join(', ');
  const through = others.length === 0 ? '' : `, through ${names}${members.length > 4 ? ' and others' : ''}`;
  const message = `${shown(name?.text ?? '')} is defined in terms of itself${through}.`;
  return diagnostic('error', 'cycle', name ?? body, parameters ? `${message} Recursion is not allowed.` : message);
}

function putConstantsIn(entry: Entry, { constantNamed }: Vocabulary): void {
  for (const token of entry.body) {
    token.atom &&= inAtom(token.atom, (word) => (parameterNamed(entry, word) ? undefined : constantNamed(word)));
  }
}

/** Records the atoms of a statement that do not wait for an argument. */
function collectAtoms(entry: Entry, vocabulary: Vocabulary): void {
  for (const token of entry.body) {
    if (token.kind !== 'atom' || !token.atom || token.atom.form === 'value' || hasParameter(entry, token)) continue;
    vocabulary.add(token.atom, token).uses.push(nameSpan(token));
  }
}

/** The definitions that are used inside a value, and those that these use. */
function usedAsValues(entries: readonly Entry[], { usedBy }: DefinedNames): Set<Entry> {
  const inValues = [...usedBy.values()].flatMap((uses) => uses.filter(({ inValue }) => inValue));
  const needed = new Set(inValues.map(({ definition }) => definition.index));
  for (const index of needed) for (const { definition } of usedBy.get(index) ?? []) needed.add(definition.index);
  return new Set([...needed].map((index) => entries[index]).filter(({ head }) => head.role !== 'constant'));
}

/** Gives each statement its term or its error. A name stands for its definition's formula, shared and not copied. */
export function resolve(
  entries: readonly Entry[],
  names: DefinedNames,
  vocabulary: Vocabulary,
  clock: Clock,
  table: FormulaTable,
  keepBounds: boolean | undefined,
): void {
  const usesOf = (index: number): number[] => names.usedBy.get(index)?.map(({ definition }) => definition.index) ?? [];
  const inOrder = names.usedBy.size > 0 ? components(entries.length, usesOf) : entries.map((_, index) => [index]);

  /** Does `work` on the statements of some roles, each after the definitions that it uses. */
  function visit(wanted: (entry: Entry) => boolean, work: (entry: Entry) => void): void {
    for (const component of inOrder) {
      for (const index of component) {
        const entry = entries[index];
        const { statement } = entry;
        if (statement.error || !wanted(entry)) continue;
        const broken = names.usedBy.get(index)?.find(({ definition }) => definition.entry.statement.error);
        if (component.length > 1 || usesOf(index).includes(index)) {
          statement.error = cycleError(
            statement,
            component.slice(0, 5).map((member) => entries[member]),
          );
        } else if (broken) {
          const message = `The definition of ${shown(broken.definition.entry.statement.name?.text ?? '')} has an error.`;
          statement.error = diagnostic('error', 'broken-name', broken, message);
        } else {
          const outcome = attempt(() => work(entry));
          if (outcome instanceof Fault) statement.error = outcome.error;
        }
      }
    }
  }

  visit(
    ({ head }) => head.role === 'constant',
    (entry) => vocabulary.defineConstant(entry),
  );
  if (vocabulary.ownConstants.size > 0) for (const entry of entries) putConstantsIn(entry, vocabulary);
  const values = usedAsValues(entries, names);
  visit(
    (entry) => entry.statement.isQuantity === true || values.has(entry),
    (entry) => vocabulary.values.define(entry),
  );
  for (const entry of entries) {
    const outcome = attempt(() => (entry.head.list ? vocabulary.declare(entry) : collectAtoms(entry, vocabulary)));
    if (outcome instanceof Fault) entry.statement.error ??= outcome.error;
  }
  const expansion = new Expander(table, names, vocabulary, clock, boundExpander(keepBounds));
  visit(
    ({ head, statement }) => head.role !== 'constant' && head.role !== 'declaration' && !statement.isQuantity,
    (entry) => {
      expansion.resolve(entry);
      entry.statement.term = entry.terms.at(-1);
    },
  );
}
