// What a TLSF file has to say beyond the usual hover: about its sections, its names, and the inside of whatever is
// expanded.
import { describeName, nameAt, type TlsfFile } from './symbols';
import type { Declaration } from './names';
import type { Expression, SectionName } from './syntax';
import { describeScope, keyOf } from './values';
import type { Instance } from './evaluator';
import { textOf } from '../../text/span';
import { codeBlock, inlineCode, escapeMarkdown } from '../../text/markdown';
import type { HoverWording, HoverNotes } from '../../model/frontend';
import { termAt, isImplicit } from '../../model/locate';
import { classLabel } from '#core/formula/hierarchy';

/** In characters, operators or elements: more would turn the hover into a wall of text. */
const LONGEST_DEFINITION = 400;
const LARGEST_EXPANSION = 40;

export const SECTIONS: Readonly<Record<SectionName, string>> = {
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

/** The smallest expression around a character that was expanded, counting its brackets. */
function instanceAt({ instances }: TlsfFile, offset: number): [Expression, Instance] | undefined {
  const lengthOf = ({ outer }: Expression): number => outer.end - outer.start;
  let found: [Expression, Instance] | undefined;
  for (const [expression, instance] of instances) {
    const { start, end } = expression.outer;
    if (start <= offset && offset < end && (!found || lengthOf(expression) <= lengthOf(found[0]))) {
      found = [expression, instance];
    }
  }
  return found;
}

function aboutName(tlsf: TlsfFile, declaration: Declaration): string {
  const { name, item, isLocal } = declaration;
  const source = textOf(tlsf.specification.text, item);
  const isQuoted =
    !isLocal && item.kind !== 'parameter' && item.kind !== 'signal' && source.length <= LONGEST_DEFINITION;
  if (isQuoted) return codeBlock(source, 'tlsf');
  return `${inlineCode(name.text)}: ${escapeMarkdown(describeName(tlsf, declaration).detail)}`;
}

function expansionOf({ value }: Instance, { print }: HoverWording): string | undefined {
  if (value.kind === 'number') return String(value.number);
  if (value.kind === 'formula') {
    return value.formula.size <= LARGEST_EXPANSION ? print(value.formula) : undefined;
  }
  if (value.kind !== 'set') return keyOf(value);
  const elements = [...value.elements.values()];
  const isShown = elements.length <= LARGEST_EXPANSION && elements.every(({ kind }) => kind === 'number');
  return isShown ? `{${elements.map(keyOf).join(', ')}}` : undefined;
}

function aboutInstance(source: string, instance: Instance, wording: HoverWording): string[] {
  const expansion = expansionOf(instance, wording);
  const values = describeScope(instance.scope);
  if (expansion === undefined) return values ? [`That is with ${values}.`] : [];
  if (expansion === source) return [];
  const lead = values ? `With ${values}, it is` : instance.scope ? 'At its first use, it is' : 'It is';
  return [`${lead} ${inlineCode(expansion)}.`];
}

export function hoverAt(tlsf: TlsfFile, offset: number, wording: HoverWording): HoverNotes {
  const { specification } = tlsf;
  const section = tlsf.sections.find(({ keyword }) => keyword.start <= offset && offset < keyword.end);
  if (section) return { before: [SECTIONS[section.name]], after: [], instead: section.keyword };

  const term = termAt(specification, offset);
  const [name, declaration] = nameAt(tlsf, offset) ?? [];
  const [expression, instance] = instanceAt(tlsf, offset) ?? [];
  const isOnName = name && declaration && offset < name.end;
  const named = isOnName ? [aboutName(tlsf, declaration)] : [];
  const isType = declaration?.item.kind === 'enumeration' && !declaration.member;
  if (isOnName && (name === declaration.name || isType)) return { before: named, after: [], instead: name };

  const expanded =
    expression && instance ? aboutInstance(textOf(specification.text, expression), instance, wording) : [];
  if (term && (!expression || (expression.start === term.start && expression.end === term.end))) {
    const { parent } = term;
    const whole =
      parent && isImplicit(parent) ? [`With the \`G\` of its section, it is ${classLabel(parent.formula)}.`] : [];
    return { before: term.kind === 'atom' ? [] : named, after: [...expanded, ...whole], instead: undefined };
  }
  const value = instance?.value;
  const classed =
    value?.kind === 'formula' && value.formula.args.length > 0 ? [wording.describeClass(value.formula)] : [];
  const isSaid = isOnName && declaration.item.kind === 'parameter' && !declaration.isLocal;
  return { before: [...named, ...classed], after: isSaid ? [] : expanded, instead: expression ?? name };
}
