import type { Specification, Statement } from '../../model/specification';
import type { Place } from './page';
import { styleOf } from '../style';
import { isBare } from '../../frontends/ltl/tools';

/** How text may be wrapped: not at all if its tool reads one formula a line, and with `\` in a `#define`. */
export function wrappingOf(
  specification: Specification,
  statement: Statement,
  inMacro: boolean,
  width: number,
): Pick<Place, 'width' | 'lineBreak'> {
  const { oneLine, lineBreak } = styleOf(specification);
  const isForSpinF = specification.dialect.listReader === 'spin -f' && isBare(statement) && !inMacro;
  return { width: oneLine || isForSpinF ? Infinity : width, lineBreak: inMacro ? ` \\${lineBreak}` : lineBreak };
}
