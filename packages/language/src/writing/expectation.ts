// A behaviour as an `allow` line, or as an `expect` that excludes it.
import type { Comparison } from '#core/values/expression';
import { variablesOf, type DomainOf } from '#core/values/variables';
import { characteristicFormula, type Observation } from '#core/words/characteristic';
import type { Specification } from '../model/specification';
import { unsettled } from '../model/doubts';
import { guard, type Rewrite } from './guard';
import { render } from './layout/render';
import { phraseOfFormula } from './phrase';
import { layoutOfPhrase } from './print';
import { spellOut } from './spell-out';
import { styleOf } from './style';
import { KEYWORDS } from '../frontends/ltl/keywords';

/** Each step nests the formula one level deeper. A longer one would be no test that anybody could read. */
const MOST_STEPS = 100;

/** The variable that gets one value where `floor = 2` holds, or `door != open` does not. */
function variableFixedBy(comparison: Comparison, domainOf: DomainOf): string | undefined {
  if (comparison.kind !== 'relation' || !['=', '!='].includes(comparison.op) || comparison.left.kind !== 'name')
    return undefined;
  const { left, right } = comparison;
  const isValue = right.kind === 'number' || (right.kind === 'name' && right.name !== left.name);
  return isValue && variablesOf(comparison, domainOf).join() === left.name ? left.name : undefined;
}

/** Where an equation fixes a variable, its other comparisons need not be said. */
function impliedAtoms({ atoms, variables }: Specification, word: Observation): Observation['isImplied'] {
  const domainOf: DomainOf = (name) => variables.get(name)?.domain;
  const equations = word.atoms.flatMap((atom) => {
    const comparison = atoms.get(atom)?.comparison;
    const variable = comparison && variableFixedBy(comparison, domainOf);
    return variable === undefined
      ? []
      : [{ atom, variable, when: comparison?.kind === 'relation' && comparison.op === '=' }];
  });
  equations.sort((left, right) => Number(right.when) - Number(left.when));
  return (atom, step) => {
    const comparison = atoms.get(atom)?.comparison;
    const read = comparison && variablesOf(comparison, domainOf).join();
    const fixing = equations.find((each) => each.variable === read && word.holds(each.atom, step) === each.when);
    return fixing !== undefined && fixing.atom !== atom;
  };
}

/** Adds it as the last statement. It speaks of the file's atoms, so of a variable it says what the comparisons see. */
export function addExpectation(
  specification: Specification,
  role: 'allow' | 'expect',
  seen: Observation,
  width: number,
): Rewrite {
  const { text, table, statements, dialect } = specification;
  const { refusals } = specification.frontend;
  if (refusals.expectation) return { refusal: refusals.expectation };
  if (seen.length > MOST_STEPS)
    return { refusal: `an expectation is written for up to ${MOST_STEPS} steps. Save a longer behaviour as a file` };
  const doubt = unsettled(specification, statements);
  if (doubt) return { refusal: doubt };

  const word = { ...seen, atoms: seen.atoms.filter((atom) => specification.atoms.has(atom)) };
  const behaviour = characteristicFormula(table, { ...word, isImplied: impliedAtoms(specification, word) });
  const formula = role === 'allow' ? behaviour : table.make('not', [behaviour]);

  const style = styleOf(specification);
  const { lineBreak } = style;
  const phrase = spellOut(phraseOfFormula(formula), style.spelling);
  const before = `${KEYWORDS[role]} `;
  const body = render(layoutOfPhrase(phrase, style), {
    before,
    after: 0,
    width: style.oneLine ? Infinity : width,
    lineBreak,
  });
  const closing = dialect.needsSemicolons || statements.at(-1)?.tokens.at(-1)?.text === ';' ? ';' : '';
  const opening = text === '' || /[\r\n]$/.test(text) ? '' : lineBreak;
  const edit = { start: text.length, end: text.length, text: opening + before + body + closing + lineBreak };
  const rewrite = guard(specification, [edit], { appended: { role, phrase } });
  if ('refusal' in rewrite || dialect.toolless) return rewrite;
  return {
    ...rewrite,
    note: `This file is in the dialect of ${dialect.title}, which does not read an \`${KEYWORDS[role]}\` line itself.`,
  };
}
