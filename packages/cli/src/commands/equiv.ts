import type { Written } from '#core/formula/formula';
import { pack } from '#core/formula/pack';
import { comparisonData, describeComparison, signalsOf } from '#language/analysis/behaviours';
import { jointSignature } from '#language/analysis/signature';
import type { Specification } from '#language/model/specification';
import { answerAll, type Question } from '../frame/answers';
import { UsageError, type Command } from '../frame/command';
import { readDocument, reportProblems, type Document } from '../frame/documents';
import { report } from '../frame/session';
import { operandSource } from './equiv-operands';
import { Refusal } from '#core/budget';

export const equiv: Command = {
  name: 'equiv',
  summary: 'compare two formulas or files',
  description:
    'Say whether the first formula is equivalent to the second, stronger, weaker or incomparable, with the behaviours that tell them apart. The exit status is 0 for all four answers; a script reads "relation" from --json.',
  operands: [
    ['<first>', 'a formula, or a file'],
    ['<second>', 'the formula or file to compare it with'],
  ],
  usesWorker: () => true,
  examples: [
    ["ltl equiv 'G F a' 'F G a'", 'Which one demands more?'],
    ['ltl equiv old.ltl new.ltl', 'Has an edit changed what a file means?'],
  ],
  async run(session) {
    const [one, other] = [
      await operandSource('<first>', session.operands[0]),
      await operandSource('<second>', session.operands[1]),
    ];
    if (!one || !other) return;
    const [first, second] = [await readDocument(session, one), await readDocument(session, other)];
    for (const document of [first, second]) {
      const { properties, problems } = document.specification;
      if (properties.length + problems.length === 0) throw new UsageError(`${document.name} holds no formula`);
      reportProblems(document);
    }
    await answerAll(session, [comparisonOf(first, second)]);
  },
};

function meaningOf({ name, specification }: Document): [Specification, Written] {
  if (!specification.formula) throw new Refusal(`${name} has an error`);
  return [specification, specification.formula];
}

function comparisonOf(...documents: [Document, Document]): Question {
  return {
    identify: () => ({}),
    async answer(run) {
      const [first, second] = documents.map(meaningOf);
      const { signature, clash } = jointSignature(first, second);
      if (clash) throw new Refusal(clash);
      const differences = await run('compare', { first: pack(first[1]), second: pack(second[1]), signature });
      return {
        fields: comparisonData(differences),
        text: describeComparison(differences, 'the first', 'the second', signalsOf(first, second)),
      };
    },
    complain(message) {
      // What could not be read has been reported where it stands.
      if (documents.every(({ specification }) => specification.formula)) report('ltl', 'error', message);
    },
  };
}
