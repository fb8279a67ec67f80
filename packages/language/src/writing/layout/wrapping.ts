import type { Specification } from '../../reading/specification';
import type { Place } from './page';
import { styleOf } from '../style';

/** How a statement may be wrapped: not at all if its tool reads one formula a line, and with `\` in a `#define`. */
export function wrappingOf(
  specification: Specification,
  inMacro: boolean,
  width: number,
): Pick<Place, 'width' | 'lineBreak'> {
  const { oneLine, lineBreak } = styleOf(specification);
  return { width: oneLine ? Infinity : width, lineBreak: inMacro ? ` \\${lineBreak}` : lineBreak };
}
