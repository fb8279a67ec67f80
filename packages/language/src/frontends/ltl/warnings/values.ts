import { dialectEdit } from '../choose-dialect';
import { diagnostic, type Fix, type Diagnostic } from '../../../text/diagnostic';
import { textOf } from '../../../text/span';
import { shown } from '../../../text/wording';
import type { ReadFile } from './reading';

/** A file whose only comparisons are spelt `a=0` and `a=1` is probably meant for Spot or Lily, where there is no third value. */
function unrelatedValues(reading: ReadFile): Diagnostic[] {
  const { text, atoms, variables } = reading;
  const comparisons = [...atoms.values()].filter(({ comparison }) => comparison);
  if (!comparisons.every(({ uses }) => uses.every((use) => /^[^\s=<>!]+=[01]$/.test(textOf(text, use))))) return [];
  return comparisons.flatMap((zero) => {
    const variable = /^([^=<>!+\-*/%]+)=0$/.exec(zero.name)?.[1];
    const one = variable && atoms.get(`${variable}=1`);
    if (!one || variables.has(variable) || one.uses.length === 0 || zero.uses.length === 0) return [];
    const message =
      `${shown(zero.name)} and ${shown(one.name)} are comparisons of a number, so neither has to hold. ` +
      `In Spot's dialect they are ${shown(`!${variable}`)} and ${shown(variable)}.`;
    const fix = { title: "Read this file in Spot's dialect", edits: [dialectEdit(reading, 'spot', true)] };
    const second = zero.uses[0].start < one.uses[0].start ? one.uses[0] : zero.uses[0];
    return diagnostic('information', 'unrelated-values', second, message, [fix]);
  });
}

/** For Owl, `tt` and `ff` are the constants. */
function owlConstants({ text, atoms }: ReadFile): Diagnostic[] {
  return Object.entries({ tt: 'true', ff: 'false' }).flatMap(([name, constant]) => {
    const atom = atoms.get(name);
    const uses = atom && !atom.declared ? atom.uses.filter(({ start }) => text.startsWith(name, start)) : [];
    if (uses.length === 0) return [];
    const writing = (text: string): Fix => ({ title: `Write ${text}`, edits: uses.map((use) => ({ ...use, text })) });
    const message = `\`${name}\` is read as an atom. For Owl it is \`${constant}\`.`;
    return diagnostic('information', 'dialect', uses[0], message, [writing(constant), writing(`"${name}"`)]);
  });
}

/** Atoms of a plain file that another tool takes for truth values. */
export const valueWarnings = (reading: ReadFile): Diagnostic[] =>
  reading.dialect.toolless && reading.dialectFrom !== 'comment'
    ? [...unrelatedValues(reading), ...owlConstants(reading)]
    : [];
