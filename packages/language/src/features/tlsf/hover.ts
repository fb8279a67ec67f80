// What a TLSF file has to say beyond the usual hover: about its sections, its names, and the inside of whatever is
// expanded.
import { classLabel } from '#core/formula/hierarchy';
import { termAt } from '../../model/locate';
import type { Specification, Tlsf } from '../../model/specification';
import type { Instance } from '../../frontends/tlsf/evaluator';
import { instanceAt, isAddedBySection, nameAt } from '../../frontends/tlsf/locate';
import type { Declaration } from '../../frontends/tlsf/names';
import type { SectionName } from '../../frontends/tlsf/syntax';
import { describeScope, keyOf } from '../../frontends/tlsf/values';
import { codeBlock, escapeMarkdown, inlineCode } from '../../text/markdown';
import { textOf, type Span } from '../../text/span';
import { printInStyle } from '../../writing/print';
import { describeClass } from '../hover/describe';
import { describeName } from './names';

export interface TlsfHover {
  /** As Markdown. The usual hover stands between the two lists. */
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** What to highlight, if the usual hover would speak of something else and is left out. */
  readonly instead: Span | undefined;
}

/** In characters, operators or elements: more would turn the hover into a wall of text. */
const LONGEST_DEFINITION = 400;
const LARGEST_EXPANSION = 40;

const SECTIONS: Readonly<Record<SectionName, string>> = {
  PARAMETERS: 'Numbers that the rest of the file depends on. On the command line, `--param n=3` overrides one.',
  DEFINITIONS: 'Functions, constants and enumerations.',
  INPUTS: 'The signals that the environment sets.',
  OUTPUTS: 'The signals that the controller sets.',
  INITIALLY: 'How the environment starts. If it does not, the controller owes nothing.',
  PRESET: 'How the controller starts, even if a requirement or an assumption fails later.',
  REQUIRE: 'What the environment keeps to at every step: each statement gets a `G`.',
  ASSERT: 'What the controller keeps to at every step: each statement gets a `G`.',
  ASSUME: 'What the environment is assumed to do.',
  GUARANTEE: 'What the controller must do if the environment keeps to the requirements and the assumptions.',
};

function aboutName({ text }: Specification, tlsf: Tlsf, declaration: Declaration): string {
  const { name, item, isLocal } = declaration;
  const source = textOf(text, item);
  const isQuoted =
    !isLocal && item.kind !== 'parameter' && item.kind !== 'signal' && source.length <= LONGEST_DEFINITION;
  if (isQuoted) return codeBlock(source, 'tlsf');
  return `${inlineCode(name.text)}: ${escapeMarkdown(describeName(tlsf, declaration).detail)}`;
}

function expansionOf(specification: Specification, { value }: Instance): string | undefined {
  if (value.kind === 'number') return String(value.number);
  if (value.kind === 'formula') {
    return value.formula.size <= LARGEST_EXPANSION ? printInStyle(specification, value.formula) : undefined;
  }
  if (value.kind !== 'set') return keyOf(value);
  const elements = [...value.elements.values()];
  const isShown = elements.length <= LARGEST_EXPANSION && elements.every(({ kind }) => kind === 'number');
  return isShown ? `{${elements.map(keyOf).join(', ')}}` : undefined;
}

function aboutInstance(specification: Specification, span: Span, instance: Instance): string[] {
  const expansion = expansionOf(specification, instance);
  const values = describeScope(instance.scope);
  if (expansion === undefined) return values ? [`That is with ${values}.`] : [];
  if (expansion === textOf(specification.text, span)) return [];
  const lead = values ? `With ${values}, it is` : instance.scope ? 'At its first use, it is' : 'It is';
  return [`${lead} ${inlineCode(expansion)}.`];
}

export function hoverAt(specification: Specification, tlsf: Tlsf, offset: number): TlsfHover {
  const section = tlsf.sections.find(({ keyword }) => keyword.start <= offset && offset < keyword.end);
  if (section) return { before: [SECTIONS[section.name]], after: [], instead: section.keyword };

  const term = termAt(specification, offset);
  const [name, declaration] = nameAt(tlsf, offset) ?? [];
  const [expression, instance] = instanceAt(tlsf, offset) ?? [];
  const isOnName = name && declaration && offset < name.end;
  const named = isOnName ? [aboutName(specification, tlsf, declaration)] : [];
  const isType = declaration?.item.kind === 'enumeration' && !declaration.member;
  if (isOnName && (name === declaration.name || isType)) return { before: named, after: [], instead: name };

  const expanded = expression && instance ? aboutInstance(specification, expression, instance) : [];
  if (term && (!expression || (expression.start === term.start && expression.end === term.end))) {
    const { parent } = term;
    const whole =
      parent && isAddedBySection(parent) ? [`With the \`G\` of its section, it is ${classLabel(parent.formula)}.`] : [];
    return { before: term.kind === 'atom' ? [] : named, after: [...expanded, ...whole], instead: undefined };
  }
  const value = instance?.value;
  const classed = value?.kind === 'formula' && value.formula.args.length > 0 ? [describeClass(value.formula)] : [];
  const isSaid = isOnName && declaration.item.kind === 'parameter' && !declaration.isLocal;
  return { before: [...named, ...classed], after: isSaid ? [] : expanded, instead: expression ?? name };
}
