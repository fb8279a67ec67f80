import { dialectEdit } from '../../dialects/choose';
import { problem, shown } from '../problem';
import type { Problem } from '../specification';
import type { Reading } from './reading';

/** In a plain file, `a=0` and `a=1` are two atoms. Their author probably means one. */
export function valueAdvice(reading: Reading): Problem[] {
  const { dialect, dialectFrom, names } = reading;
  if (dialect.name !== 'plain' || dialectFrom === 'comment') return [];
  return [...names.atoms.values()].flatMap((zero) => {
    const variable = zero.comparison ? /^([^=<>!+\-*/%]+)=0$/.exec(zero.name)?.[1] : undefined;
    const one = variable && names.atoms.get(`${variable}=1`);
    if (!one || one.uses.length === 0 || zero.uses.length === 0) return [];
    const message =
      `${shown(zero.name)} and ${shown(one.name)} are unrelated atoms: both, or neither, can hold. ` +
      `In Spot's dialect they are ${shown(`!${variable}`)} and ${shown(variable)}.`;
    const fix = { title: "Read this file in Spot's dialect", edits: [dialectEdit(reading, 'spot')] };
    const second = zero.uses[0].start < one.uses[0].start ? one.uses[0] : zero.uses[0];
    return problem('information', 'unrelated-values', second, message, [fix]);
  });
}
