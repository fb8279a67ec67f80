import type { Specification } from '../reading/specification';
import type { Place } from './page';
import { lineBreakOf } from './text';

/** How a statement may be wrapped: not at all if its tool reads one formula a line, and with `\` in a `#define`. */
export function wrappingOf(
  { text, dialect }: Specification,
  inMacro: boolean,
  width: number,
): Pick<Place, 'width' | 'lineBreak'> {
  return {
    width: dialect.oneLine ? Infinity : width,
    lineBreak: (inMacro ? ' \\' : '') + lineBreakOf(text),
  };
}
