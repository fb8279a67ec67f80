// The terms whose meaning the checks do not know. Each counts as a value of its own, so a fault may go unnoticed.
import type { Expression } from '#core/values/expression';
import { termsOutOfReach } from '#core/values/linear';
import { printExpression } from '#core/values/print';
import { namesIn, partsOf } from '#core/values/variables';
import type { Atom } from '../../../model/specification';
import { escapeRegExp } from '../../../text/characters';
import { diagnostic, type Diagnostic } from '../../../text/diagnostic';
import { textOf, type Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import { wordAt } from '../keywords';
import { isMathematical } from '../lexer/conditionals';
import type { ReadFile } from '../warnings/reading';

/** A term's text, and why it is not understood. */
type Uninterpreted = readonly [text: string, why: string];

/** In characters. A longer term is not looked for, and its whole atom is marked. */
const LONGEST_SOUGHT = 200;

/** Where a term stands in the use of an atom, whatever its spacing. It may come from a definition instead. */
function placeOf(text: string, use: Span, term: string): Span {
  const letters = term.length > LONGEST_SOUGHT ? [] : [...term.replace(/\s/g, '')].map(escapeRegExp);
  const found = letters.length > 0 && new RegExp(`(?<!\\w)${letters.join('\\s*')}(?!\\w)`).exec(textOf(text, use));
  return found ? { start: use.start + found.index, end: use.start + found.index + found[0].length } : use;
}

function whyOutOfReach({ variables }: ReadFile, term: Expression): string {
  if (term.kind === 'opaque') return 'its inside is not read';
  if (term.kind !== 'application') {
    const names = namesIn(term);
    const untyped = names.find((name) => !variables.has(name));
    if (untyped) return `${shown(untyped)} has no declared type`;
    return names.length > 0
      ? 'it is not linear, and its variables have too many values to try'
      : 'tools disagree on its value';
  }
  const onLogs = isMathematical(term.name, term.operands.length) ? ', which has a value only on a log' : '';
  return `nothing is known about the function ${shown(term.name)}${onLogs}`;
}

/** What could be out of reach. Asking about each comparison of a large file would take too long. */
const isSuspect = (part: Expression): boolean =>
  part.kind === 'arithmetic'
    ? part.op !== '+' && part.op !== '-'
    : /^(?:opaque|application|complement)$/.test(part.kind);

/** `gain(angle)` and `level[i]` are each read as one name. */
function dependentName(
  reading: ReadFile,
  name: string,
  isCompared: boolean,
  varying: ReadonlySet<string>,
): Uninterpreted[] {
  const { atoms, dialect, facts } = reading;
  const [word, brackets] = [wordAt(name, 0), /[[(].*[\])]/.exec(name)?.[0]];
  if (!word || !brackets || atoms.get(name)?.declared) return [];
  const argument = brackets.match(/[\p{L}_][\p{L}\p{N}_]*/gu)?.find((each) => varying.has(each));
  const isFunction = name[word.length] === '(';
  if (isFunction && (argument || (isCompared && !facts.own.has(word) && !dialect.naming?.reserved.includes(word)))) {
    return [[name, `nothing is known about the function ${shown(word)}`]];
  }
  return argument ? [[name, `which element it is depends on ${shown(argument)}`]] : [];
}

function uninterpretedIn(reading: ReadFile, { name, comparison }: Atom, varying: ReadonlySet<string>): Uninterpreted[] {
  if (!comparison) return dependentName(reading, name, false, varying);
  const terms = partsOf(comparison).some(isSuspect)
    ? termsOutOfReach(comparison, (variable) => reading.variables.get(variable)?.domain)
    : [];
  return [
    ...terms.map((term): Uninterpreted => [printExpression(term), whyOutOfReach(reading, term)]),
    ...namesIn(comparison).flatMap((variable) => dependentName(reading, variable, true, varying)),
  ];
}

export function uninterpretedTerms(reading: ReadFile): Diagnostic[] {
  const { text, atoms, variables, firstPlaces } = reading;
  const sides = [...atoms.values()].flatMap(({ comparison }) =>
    comparison?.left.kind === 'name' ? comparison.left.name : [],
  );
  const varying = new Set([...variables.keys(), ...sides]);
  return [...atoms.values()].flatMap((atom) => {
    const uses = atom.uses.length > 0 ? atom.uses : [firstPlaces.get(atom.name) ?? []].flat();
    if (atom.declared || (!atom.comparison && /^["'“„‘]/.test(text[uses[0]?.start]))) return [];
    return [...new Map(uninterpretedIn(reading, atom, varying))].flatMap(([term, why]) => {
      const message = `${shown(term)} is not interpreted: ${why}. The checks let it have any value, so they may miss a fault.`;
      return uses.map((use) => diagnostic('information', 'uninterpreted', placeOf(text, use, term), message));
    });
  });
}
