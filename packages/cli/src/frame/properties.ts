import type { Written } from '#core/formula/formula';
import { printFormula } from '#core/formula/print';
import { isPrintable, tooLargeToPrint } from '#core/formula/printable';
import type { Span } from '#language/text/span';
import type { Statement } from '#language/model/specification';
import { answerAll, type Answer, type Question, type RunJob } from './answers';
import { readDocuments, type Document } from './documents';
import { reportAt, type Session } from './session';
import { Refusal } from '#core/budget';

/** A property or an assumption that was read without an error, or a whole file as one formula. */
export interface Property {
  readonly document: Document;
  /** Undefined for a whole file. */
  readonly statement: Statement | undefined;
  readonly formula: Written;
  /** Tells it from the others in text output: `8: mutex`, `9`, `a.ltl:8: mutex`. Empty if it is the only input. */
  readonly label: string;
}

export type AnswerProperty = (property: Property, run: RunJob) => Answer | Promise<Answer>;

/** Answers each property of the input or, with `whole`, each file as one formula. */
export async function answerProperties(session: Session, answer: AnswerProperty, whole = false): Promise<void> {
  for await (const document of readDocuments(session, 'reading'))
    await answerDocument(session, document, answer, whole);
}

/** The same for one document. Returns whether every property had an answer. */
export function answerDocument(
  session: Session,
  document: Document,
  answer: AnswerProperty,
  whole = false,
): Promise<boolean> {
  const statements = whole ? [undefined] : document.specification.properties;
  return answerAll(
    session,
    statements.map((statement) => questionAbout(document, statement, answer)),
  );
}

/** The text of a formula in the syntax of JSON output. `what` names it in the refusal if it is too large. */
export function formulaText(formula: Written, what: string): string {
  if (!isPrintable(formula)) throw new Refusal(`${what} is too large to print`);
  return printFormula(formula);
}

/** Puts a property's label before its answer. */
export const labelled = ({ label }: Property, text: string): string => (label ? `${label}: ${text}` : text);

function questionAbout(document: Document, statement: Statement | undefined, answer: AnswerProperty): Question {
  const { specification, lines, fileLabel } = document;
  const formula = statement ? statement.term?.formula : specification.formula;
  const span: Span = statement?.body ?? { start: 0, end: 0 };
  const line = lines.positionAt(statement?.start ?? 0).line + 1;
  const name = statement?.name?.text;
  return {
    identify() {
      const identity = { file: fileLabel, line, name };
      if (!formula) return identity;
      if (isPrintable(formula)) return { ...identity, formula: printFormula(formula) };
      reportAt(document, span, 'warning', tooLargeToPrint(name));
      return identity;
    },
    answer(run) {
      if (!formula) throw new Refusal(statement?.error?.message ?? 'the file has an error');
      const place = [fileLabel, statement && line].filter(Boolean).join(':');
      const alone = !document.file && !fileLabel && specification.properties.length === 1 && !name;
      return answer({ document, statement, formula, label: alone ? '' : name ? `${place}: ${name}` : place }, run);
    },
    complain(message) {
      // What could not be read was reported with the document's other problems.
      if (formula) reportAt(document, span, 'error', message);
    },
  };
}
