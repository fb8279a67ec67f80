import type { Specification } from '../reading/specification';
import type { Place } from './page';
import { styleOf } from './style';
import { lineBreakOf } from './text';

/** How a statement may be wrapped: not at all if its tool reads one formula a line, and with `\` in a `#define`. */
export function wrappingOf(
  specification: Specification,
  inMacro: boolean,
  width: number,
): Pick<Place, 'width' | 'lineBreak'> {
  return {
    width: styleOf(specification).oneLine ? Infinity : width,
    lineBreak: (inMacro ? ' \\' : '') + lineBreakOf(specification.text),
  };
}
