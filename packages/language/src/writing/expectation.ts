// A behaviour as an `allow` line, or as an `expect` that excludes it.
import { fits, testsFor, type Scale, type ValueTest } from '#core/formats/scales';
import type { Written } from '#core/formula/formula';
import { fold } from '#core/formula/traverse';
import { characteristicParts, type Course } from '#core/words/characteristic';
import { folded } from '#core/words/folded';
import type { Shape } from '#core/words/truth-table';
import { KEYWORDS } from '../frontends/ltl/keywords';
import { unsettled } from '../model/doubts';
import type { Specification, Token } from '../model/specification';
import { textOf } from '../text/span';
import { needsBrackets } from './brackets';
import { guard, type Rewrite } from './guard';
import { bracketed, chain, row, type Layout } from './layout/layout';
import { render } from './layout/render';
import { junction, operation, phraseOver, type Phrase } from './phrase';
import { layoutOfPhrase } from './print';
import { spellOut } from './spell-out';
import { styleOf, type Style } from './style';

/** A lasso or a log, by its atoms. */
export interface Observation extends Shape {
  readonly atoms: readonly string[];
  readonly scales: readonly Scale[];
  holds(atom: string, step: number): boolean;
}

type ExpectationRole = 'allow' | 'expect';

/** A longer one would be no test that anybody could read. */
const MOST_STEPS = 100;

const STEMS: Readonly<Record<ExpectationRole, string>> = { allow: 'scenario', expect: 'excluded' };

function freshName({ identifiers, atoms, statements }: Specification, stem: string): string {
  const taken = new Set([...identifiers.keys(), ...atoms.keys(), ...statements.map(({ name }) => name?.text)]);
  let number = 1;
  while (taken.has(stem + number)) number++;
  return stem + number;
}

/** Those that the file has. A comparison stands where its variable is declared. */
function inDeclaredOrder({ atoms, variables, text }: Specification, word: Observation): string[] {
  const variableOf = new Map(
    word.scales.flatMap((scale) => scale.atoms.map((atom) => [atom, variables.get(scale.name)])),
  );
  const placeOf = (atom: string): number =>
    (variableOf.get(atom) ?? atoms.get(atom))?.declaration?.start ?? text.length;
  return word.atoms.filter((atom) => atoms.has(atom)).sort((left, right) => placeOf(left) - placeOf(right));
}

/** Undefined if no value gives some step's truths. `texts` gets the spelling of each comparison. */
function courseOf(
  specification: Specification,
  scale: Scale,
  word: Observation,
  texts: Map<string, string>,
): Course | undefined {
  const { table, atoms, constants, text } = specification;
  const written = scale.atoms
    .flatMap((atom) => atoms.get(atom)?.uses ?? [])
    .map((use) => textOf(text, use))
    .join(' ');
  const named = (written.match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? []).flatMap((name) => constants.get(name) ?? []);
  function comparison([relation, value]: ValueTest): Written {
    const op = relation === '=' && written.includes('==') ? '==' : relation;
    const name = scale.name + op + value;
    texts.set(name, `${scale.name} ${op} ${named.find((each) => each.value === value)?.name ?? value}`);
    return table.literal(name);
  }
  const join = (op: 'and' | 'or', args: Written[]): Written => (args.length > 1 ? table.make(op, args) : args[0]);
  const course = Array.from({ length: word.length }, (_, step) => {
    const truths = scale.atoms.map((atom) => Number(word.holds(atom, step))).join('');
    const chosen = scale.values.map((value) => fits(value, truths));
    if (!chosen.includes(true) || !chosen.includes(false)) return undefined;
    return join(
      'or',
      testsFor(scale, chosen).map((tests) => join('and', tests.map(comparison))),
    );
  });
  return course.every((formula) => formula !== undefined) ? course : undefined;
}

/** `X[3] a` for `X X X a`. */
function withCountedSteps(formula: Written, operands: Phrase[]): Phrase {
  const [inner] = operands;
  if (formula.op !== 'X' || inner.op !== 'X') return phraseOver(formula, operands);
  const steps = (inner.bounded?.bound?.to ?? 1) + 1;
  const bounded: Token = {
    kind: 'prefix',
    op: 'X',
    text: `X[${steps}]`,
    bound: { from: steps, to: steps },
    start: 0,
    end: 0,
  };
  return { ...inner, bounded };
}

/** One conjunct a step where steps can be counted, and otherwise each step inside the one before. */
function conjunctsOf({ table, dialect }: Specification, word: Observation, courses: readonly Course[]): Phrase[] {
  const parts = characteristicParts(table, word, courses);
  const next = (formula: Written): Written => table.make('X', [formula]);
  if (dialect.toolless) {
    const shifted = parts.map(({ step, formula }) => Array.from({ length: step }).reduce(next, formula));
    return shifted.map((formula) => fold(formula, withCountedSteps));
  }
  let conjuncts: Phrase[] = [];
  for (let at = word.length - 1; at >= 0; at--) {
    const own = parts.filter(({ step }) => step === at).map(({ formula }) => fold(formula, phraseOver));
    conjuncts = conjuncts.length > 0 ? [...own, operation('X', junction('and', conjuncts))] : own;
  }
  return conjuncts;
}

/** The first step stays together, although it needs no brackets. */
function layoutOf(conjuncts: readonly Phrase[], style: Style): Layout {
  const [first, ...rest] = conjuncts.map((phrase) => {
    const layout = layoutOfPhrase(phrase, style);
    const isComparison = phrase.op === 'atom' && style.atom(phrase.name).comparison;
    const isGrouped = phrase.op === 'and' || needsBrackets(phrase, { op: 'and', followed: true }, style);
    return isComparison || (isGrouped && conjuncts.length > 1) ? bracketed(layout) : layout;
  });
  const operator = style.spelling.and ?? '&';
  return rest.length > 0
    ? chain(
        first,
        rest.map((operand) => ({ operator, operand })),
      )
    : first;
}

function appended(specification: Specification, role: ExpectationRole, word: Observation, width: number): Rewrite {
  const { text, table, statements, dialect } = specification;
  const texts = new Map<string, string>();
  const valued = new Map<string, Course[]>();
  for (const scale of word.scales) {
    const course = courseOf(specification, scale, word, texts);
    if (course) scale.atoms.forEach((atom, at) => valued.set(atom, at === 0 ? [course] : []));
  }
  const truthsOf = (atom: string): Course =>
    Array.from({ length: word.length }, (_, step) => table.literal(atom, word.holds(atom, step)));
  const courses = word.atoms.flatMap((atom) => valued.get(atom) ?? [truthsOf(atom)]);

  const usual = styleOf(specification);
  const atom: Style['atom'] = (name) =>
    texts.has(name)
      ? { text: texts.get(name) as string, valued: false, comparison: true, bracketed: false }
      : usual.atom(name);
  const style = { ...usual, atom };
  const { lineBreak, spelling } = style;
  const conjuncts = conjunctsOf(specification, word, courses).map((phrase) => spellOut(phrase, spelling));
  const [behaviour, layout] = [junction('and', conjuncts), layoutOf(conjuncts, style)];
  const before = `${KEYWORDS[role]} ${freshName(specification, STEMS[role])} ${dialect.toolless ? '=' : ':='} `;
  const phrase = role === 'allow' ? behaviour : operation('not', behaviour);
  const negated = conjuncts.length > 1 ? row([spelling.not ?? '!', bracketed(layout)]) : layoutOfPhrase(phrase, style);
  const body = render(role === 'allow' ? layout : negated, {
    before,
    after: 0,
    width: style.oneLine ? Infinity : width,
    lineBreak,
  });
  const closing = dialect.needsSemicolons || statements.at(-1)?.tokens.at(-1)?.text === ';' ? ';' : '';
  const opening = text === '' || /[\r\n]$/.test(text) ? '' : lineBreak;
  const edit = { start: text.length, end: text.length, text: opening + before + body + closing + lineBreak };
  return guard(specification, [edit], { appended: { role, phrase } });
}

/** Adds it as the last statement. Of a variable it gives the values that the file's comparisons cannot tell apart. */
export function addExpectation(
  specification: Specification,
  role: ExpectationRole,
  seen: Observation,
  width: number,
): Rewrite {
  const { statements, dialect } = specification;
  const { refusals } = specification.frontend;
  if (refusals.expectation) return { refusal: refusals.expectation };
  if (seen.length > MOST_STEPS)
    return { refusal: `an expectation is written for up to ${MOST_STEPS} steps. Save a longer behaviour as a file` };
  const doubt = unsettled(specification, statements);
  if (doubt) return { refusal: doubt };
  const atoms = inDeclaredOrder(specification, seen);
  const letters = Array.from({ length: seen.length }, (_, step) => atoms.map((atom) => seen.holds(atom, step)));
  const { steps, loop } = folded({ steps: letters, loop: seen.loop }, String);
  const word = { ...seen, atoms, length: steps.length, loop };
  if (word.atoms.length === 0)
    return { refusal: 'the behaviour has no column that this file reads, so the line would say nothing' };

  // Where a new comparison would be read otherwise, the file's own atoms say the same.
  const byValues = appended(specification, role, word, width);
  const rewrite = 'refusal' in byValues ? appended(specification, role, { ...word, scales: [] }, width) : byValues;
  if ('refusal' in rewrite || dialect.toolless) return rewrite;
  return {
    ...rewrite,
    note: `This file is in the dialect of ${dialect.title}, which does not read an \`${KEYWORDS[role]}\` line itself.`,
  };
}
