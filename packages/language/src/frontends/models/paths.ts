import { evaluate } from './arithmetic';
import { afterBrackets, isWord, type ModelToken } from './tokens';

/** A name with its members and indices, such as `queue[i].full`. */
export interface Path {
  readonly name: string;
  /** Each is a word, or `INDEX`. */
  readonly steps: readonly string[];
  /** The tokens on either side. */
  readonly before: number;
  readonly after: number;
}

export const INDEX = '[]';

/** In tokens. Longer indices are not followed, so that nested ones cost linear time. */
const LONGEST_INDEX = 64;

function pathAt(tokens: readonly ModelToken[], start: number): Path | undefined {
  const steps = [tokens[start].text];
  let end = start + 1;
  for (;;) {
    if (tokens[end]?.text === '[') {
      const length = afterBrackets(tokens.slice(end, end + LONGEST_INDEX), 0);
      if (length === LONGEST_INDEX) return undefined;
      steps.push(INDEX);
      end += length;
    } else if (tokens[end]?.text === '.' && isWord(tokens[end + 1])) {
      steps.push(tokens[end + 1].text);
      end += 2;
    } else {
      const texts = tokens.slice(start, end).map(({ text }) => text);
      return { name: withIndicesCalculated(texts.join('')), steps, before: start - 1, after: end };
    }
  }
}

/** Every path in a formula, those inside indices too. A word after `.`, or after Promela's `:` and `@`, starts none. */
export function pathsIn(tokens: readonly ModelToken[]): Path[] {
  return tokens.flatMap((token, index) =>
    isWord(token) && !['.', ':', '@'].includes(tokens[index - 1]?.text) ? (pathAt(tokens, index) ?? []) : [],
  );
}

const FIXED_INDEX = /"[^"]*"|\[(?![1-9]\d*\])([-+*/%()\d]+)\]/g;

/** `c[1+1]` is `c[2]`. The name has no spaces. */
export function withIndicesCalculated(name: string): string {
  if (!name.includes('[')) return name;
  return name.replace(FIXED_INDEX, (whole, index?: string) => {
    const value = index === undefined ? undefined : evaluate(index.match(/\d+|./g) ?? []);
    return value === undefined ? whole : `[${value}]`;
  });
}

/** `full`, of `queue[i].full[0]`. */
export const lastWordOf = (name: string): string => name.replace(/\[.*?\]+/g, '').replace(/.*\./, '');
