import { Option } from 'commander';
import type { Written } from '#core/formula/formula';
import { className, classSymbol, languageClassOf, smallestClasses } from '#core/formula/hierarchy';
import { pack } from '#core/formula/pack';
import { unrelatedAtoms } from '#language/analysis/behaviours';
import { signatureOf } from '#language/analysis/signature';
import type { Exact } from '#core/decide/exact-class';
import type { Command } from '../frame/command';
import { answerProperties, labelled } from '../frame/properties';
import { drawTree, subformulaRows, treeJson } from './classify-tree';

interface Options {
  readonly exact?: boolean;
  readonly tree?: boolean;
}

export const classify: Command<Options> = {
  name: 'classify',
  summary: "show each property's class in the safety-progress hierarchy",
  description: 'Show the smallest Σ, Π or Δ classes that hold each property as it is written.',
  options: [
    new Option('--exact', 'also decide the class of its meaning, which can be lower'),
    new Option('--tree', 'also show the classes of its subformulas'),
  ],
  usesWorker: ({ exact }) => exact === true,
  examples: [
    ['ltl classify arbiter.ltl', 'Every property of a file'],
    ["ltl classify --tree -f 'F(a & G(b | F c))'", 'See which operators raise the class'],
    ["ltl classify --exact -f 'G(a U b) & G b'", 'A safety property that does not look like one'],
  ],
  run: (session, options) =>
    answerProperties(session, async (property, run) => {
      const { document, statement, formula } = property;
      const rows = options.tree && statement?.term ? subformulaRows(document, statement.term) : undefined;
      const exact = options.exact
        ? await run('exact', { formula: pack(formula), signature: signatureOf(document.specification, formula) })
        : undefined;
      const summary = describeClasses(formula) + (exact ? `; ${describeExact(exact)}` : '');
      const heading = labelled(property, summary);
      return {
        fields: {
          classes: smallestClasses(formula).map(className),
          exact: exact?.classes,
          unmodelled: exact?.unmodelled.length ? exact.unmodelled : undefined,
          tree: rows && treeJson(rows),
        },
        text: rows ? `${heading}\n${drawTree(rows)}` : heading,
      };
    }),
};

function describeExact({ classes, unmodelled }: Exact): string {
  const found = `exact class: ${classes.join(', ')}`;
  return unmodelled.length > 0 ? `${found}. ${unrelatedAtoms(unmodelled)}, so it may be lower.` : found;
}

/** `Π₂ (recurrence)`, `Σ₁, Π₁ (guarantee, safety)` or `Σ₃ (above Δ₂)`. */
function describeClasses(formula: Written): string {
  const classes = smallestClasses(formula);
  const names = classes.flatMap((each) => languageClassOf(each) ?? []).join(', ');
  const withoutFuture = formula.hasPast ? 'no future operator' : 'propositional';
  return `${classes.map(classSymbol).join(', ')} (${names || (formula.delta === 0 ? withoutFuture : 'above Δ₂')})`;
}
