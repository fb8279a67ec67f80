import type { Written, WrittenOperator } from '#core/formula/formula';
import type { LanguageClass } from '#core/formula/hierarchy';
import type { Habits } from '#core/search/for-file';
import { fold } from '#core/formula/traverse';
import type { Term } from '#language/model/specification';
import { habitsOf } from '#language/writing/habits';
import { partOf, termsAboveDelta2 } from '#language/writing/part';
import { rewriteParts } from '#language/writing/replace';
import { applyEdits } from '#language/text/span';
import { replaceFile, requireFiles } from '../files/replace';
import type { RunJob } from '../frame/answers';
import { readDocuments, type Document } from '../frame/documents';
import { answerDocument, formulaText, type AnswerProperty, type Property } from '../frame/properties';
import { print, report, type Session } from '../frame/session';

/** A normal form, and with `--lowest` what else its JSON line says. */
export interface Normalised {
  readonly result: Written;
  readonly exact?: LanguageClass[];
  readonly reached?: boolean;
}

/** Normalises a property's formula, or with `habits` a part of it that is to be replaced. */
export type Normalise = (
  formula: Written,
  property: Property,
  run: RunJob,
  habits?: Habits<number>,
) => Promise<Normalised>;

interface WriteOptions {
  /** Otherwise only the parts above Δ₂ are replaced. */
  readonly wholeProperties: boolean;
  readonly width: number;
}

/** `--write`. A file changes only if every one of its properties was read and normalised. */
export async function normaliseFiles(session: Session, normalise: Normalise, options: WriteOptions): Promise<void> {
  requireFiles(session);
  for await (const document of readDocuments(session)) {
    // Properties share a term through a definition.
    const pending = new Map<Term, Promise<Normalised>>();
    const results = new Map<Term, Written>();

    const answer: AnswerProperty = async (property, run) => {
      const roots = property.statement?.term ? [property.statement.term] : [];
      const terms = options.wholeProperties ? roots : termsAboveDelta2(roots, () => !document.specification.isModel);
      for (const term of terms.filter((each) => !pending.has(each))) {
        pending.set(term, normalise(term.formula, property, run, habitsOf(document.specification, partOf(term))));
      }
      const answers = await Promise.all(terms.map((term) => pending.get(term)!));
      const replaced = new Map<Written, Written>();
      for (const [index, term] of terms.entries()) {
        const { result } = answers[index];
        replaced.set(term.formula, result);
        if (result !== term.formula) results.set(term, result);
      }
      if (!session.json) return { fields: {} };
      return { fields: { ...answers[0], result: formulaText(substitute(property.formula, replaced), 'the result') } };
    };

    const answered = await answerDocument(session, document, answer);
    if (answered && document.specification.problems.every(({ severity }) => severity !== 'error')) {
      save(session, document, results, options.width);
    } else {
      report(document.name, 'error', 'left unchanged: not every property could be read and normalised');
    }
  }
}

const substitute = (root: Written, replaced: Map<Written, Written>): Written =>
  fold<WrittenOperator, Written>(root, (formula, args) => root.table.remake(formula, args), replaced);

function save({ json }: Session, document: Document, results: ReadonlyMap<Term, Written>, width: number): void {
  const { specification, name, text } = document;
  const replacements = [...results].map(([term, formula]) => ({ part: partOf(term), formula }));
  const rewrite = rewriteParts(specification, replacements, width);
  if ('refusal' in rewrite) return report(name, 'error', `left unchanged: ${rewrite.refusal}`);
  if (!replaceFile(document, applyEdits(text, rewrite.edits))) return;
  if (rewrite.note) report(name, 'warning', rewrite.note);
  if (json) return;
  const { size } = results;
  print(`${name}: ${size === 0 ? 'nothing to change' : `rewrote ${size} ${size === 1 ? 'formula' : 'formulas'}`}`);
}
