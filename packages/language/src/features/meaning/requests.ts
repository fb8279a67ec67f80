import type { Written } from '#core/formula/formula';
import { pack } from '#core/formula/pack';
import { whyNoAnswer, type Outcome } from '../../jobs/outcome';
import type { Server } from '../../server/context';
import type { OpenDocument } from '../../server/document';
import { labelOf, refusal, subjectAt, type Subject } from '../../server/subject';
import { exampleInput, signalsOf, wholeFileInput } from '../../analysis/behaviours';
import { jointSignature } from '../../analysis/signature';
import { CandidatesRequest, ComparisonRequest, ExamplesRequest, type ComparisonParams } from '../../protocol/meaning';
import type { Specification, Statement } from '../../model/specification';
import { excerptOf } from '../../text/wording';
import { comparisonScenarios, exampleScenarios, type Topic } from './scenarios';
import { readTypedFormula } from './typed-formula';

function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (outcome.status !== 'done') throw refusal(`No answer: ${whyNoAnswer(outcome, 'editor')}.`);
  return outcome.value;
}

/** The second formula of a comparison. */
interface Other extends Pick<Topic, 'formulas' | 'remarks'> {
  readonly specification: Specification;
  readonly formula: Written;
  readonly label: string;
  readonly statement?: Statement;
}

function otherOf(document: OpenDocument, first: Subject, other: ComparisonParams['other']): Other {
  if (typeof other !== 'string') return { ...subjectAt(document, other), specification: document.specification };
  const typed = readTypedFormula(document, other, first.statement ?? document.specification.properties[0]);
  return { ...typed, label: 'the typed formula', formulas: [{ label: 'typed', text: other }], remarks: typed.warnings };
}

const startsOf = (...subjects: { readonly statement?: Statement }[]): number[] =>
  subjects.flatMap(({ statement }) => statement?.start ?? []);

/** Serves "Show Examples" and "Compare". */
export function registerRequests(server: Server): void {
  server.onRequest(ExamplesRequest, async (document, { position }, signal) => {
    const { specification } = document;
    const subject = subjectAt(document, position);
    const { formula } = subject;
    const input = subject.statement ? exampleInput(specification, formula) : wholeFileInput(specification, formula);
    const examples = valueOf(await server.runner.run('examples', input, { limits: server.settings.limits, signal }));
    const topic = { signals: signalsOf([specification, formula]), about: startsOf(subject) };
    return { uri: document.uri, ...exampleScenarios(examples, subject.label, topic) };
  });

  server.onRequest(CandidatesRequest, (document, { position }) => {
    const { label, statement: chosen } = subjectAt(document, position);
    const others = document.specification.statements
      .filter((statement) => statement.term && statement !== chosen)
      .map((statement) => ({
        label: labelOf(document, statement),
        excerpt: excerptOf(document.text, statement.body),
        position: document.positionAt(statement.start),
      }));
    return { label, others };
  });

  server.onRequest(ComparisonRequest, async (document, { position, other }, signal) => {
    const { specification } = document;
    const first = subjectAt(document, position);
    const second = otherOf(document, first, other);
    const { signature } = jointSignature([specification, first.formula], [second.specification, second.formula]);
    const input = { first: pack(first.formula), second: pack(second.formula), signature };
    const differences = valueOf(await server.runner.run('compare', input, { limits: server.settings.limits, signal }));
    const signals = signalsOf([specification, first.formula], [second.specification, second.formula]);
    const topic = { signals, about: startsOf(first, second), formulas: second.formulas, remarks: second.remarks };
    return { uri: document.uri, ...comparisonScenarios(differences, first.label, second.label, topic) };
  });
}
