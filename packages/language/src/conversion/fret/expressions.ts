// The two notations in a FRET export: its temporal logic for requirements, and Lustre for the values of variables.
import { Refusal } from '#core/budget';
import { shown } from '../../text/wording';

/** Operators have our spellings. Lustre's `a -> b` is `first`, and its `if` is the function `ite`. */
export interface FretNode {
  readonly kind: 'name' | 'number' | 'call' | 'operator';
  readonly text: string;
  readonly operands: readonly FretNode[];
  readonly bound?: readonly [from: number, to: number];
}

export interface Notation {
  /** Loosest first. A level maps the notation's spellings to ours. */
  readonly levels: readonly Level[];
  readonly hasIf?: true;
}

interface Level {
  readonly is: 'prefix' | 'left' | 'right';
  readonly operators: ReadonlyMap<string, string>;
}

/** In `spellings`, `and≈&` says that the notation's `and` is our `&`. */
const level = (is: Level['is'], spellings: string): Level => ({
  is,
  operators: new Map(spellings.split(' ').map((each) => [each.split('≈')[0], each.split('≈').at(-1) as string])),
});

/** FRET brackets every operation that it writes, so only the order within arithmetic matters in an export. */
export const FRET_LTL: Notation = {
  levels: [
    level('right', 'U V≈R R S T'),
    level('left', '<->'),
    level('right', '-> =>≈->'),
    level('left', 'xor'),
    level('left', '|'),
    level('left', '&'),
    level('prefix', '! X F G Y Z O H'),
    level('left', '= != < <= > >='),
    level('left', '+ -'),
    level('left', '* / mod≈%'),
    level('prefix', '-≈negative'),
    level('right', '^'),
  ],
};

export const LUSTRE: Notation = {
  hasIf: true,
  levels: [
    level('right', '->≈first'),
    level('right', '=>≈->'),
    level('left', 'or≈| xor'),
    level('left', 'and≈&'),
    level('left', '= <>≈!= < <= > >='),
    level('prefix', 'not≈!'),
    level('left', '+ -'),
    level('left', '* / mod≈%'),
    level('prefix', '-≈negative pre'),
  ],
};

const TOKEN = /\d+(?:\.\d*)?(?:e[-+]?\d+)?|[a-z_]\w*|\[[^\]]*\]|<->|[-=]>|[<>!]=|<>|\S/gi;

/** The parser and the writer recurse. */
const DEEPEST = 1000;

/** `[2,5]`, `[<=5]`, `[<5]` or `[=5]`. */
function boundOf(text: string): [number, number] {
  const [, from, relation, digits] = /^\[\s*(?:(\d+)\s*,|(<=|<|=))\s*(\d+)\s*\]$/.exec(text) ?? [];
  if (digits === undefined) throw new Refusal(`the bound ${shown(text)} is not read`);
  const to = Number(digits) - Number(relation === '<');
  return [relation === '=' ? to : Number(from ?? 0), to];
}

/** Throws a `Refusal` that says what is in the way. */
export function parseFret(text: string, { levels, hasIf }: Notation): FretNode {
  const tokens: string[] = text.match(TOKEN) ?? [];
  let [at, depth] = [0, 0];
  const misfit = (): Refusal =>
    new Refusal(at < tokens.length ? `${shown(tokens[at])} is not read there` : 'it ends too soon');
  const takes = (token: string): boolean => tokens[at] === token && ++at > 0;
  function expect(token: string): void {
    if (!takes(token)) throw misfit();
  }
  const levelOf = (token: string, isPrefix: boolean): number =>
    levels.findIndex(({ is, operators }) => (is === 'prefix') === isPrefix && operators.has(token));

  function operation(index: number, before: FretNode[]): FretNode {
    const { is, operators } = levels[index];
    const operator = operators.get(tokens[at++]) as string;
    const bound = tokens[at]?.startsWith('[') ? boundOf(tokens[at++]) : undefined;
    return {
      kind: 'operator',
      text: operator,
      bound,
      operands: [...before, expression(index + Number(is === 'left'))],
    };
  }

  function operand(): FretNode {
    const token = tokens[at] ?? '';
    // A variable may be called `T` or `H`.
    const isOperator =
      levelOf(token, true) >= 0 &&
      /^[\w([!-]/.test(tokens[at + 1] ?? '') &&
      !(/^[A-Z]$/.test(token) && tokens[at + 1] === '-');
    if (isOperator) return operation(levelOf(token, true), []);
    if (takes('(')) return closed(expression(0), ')');
    if (hasIf && takes('if')) {
      return {
        kind: 'call',
        text: 'ite',
        operands: [closed(expression(0), 'then'), closed(expression(0), 'else'), expression(0)],
      };
    }
    if (!/^\w/.test(token)) throw misfit();
    at++;
    if (/^\d/.test(token) || !takes('('))
      return { kind: /^\d/.test(token) ? 'number' : 'name', text: token, operands: [] };
    const operands = [expression(0)];
    while (takes(',')) operands.push(expression(0));
    return closed({ kind: 'call', text: token, operands }, ')');
  }

  function closed(node: FretNode, closer: string): FretNode {
    expect(closer);
    return node;
  }

  /** Of operators from this level on. */
  function expression(loosest: number): FretNode {
    const outer = depth;
    let node: FretNode | undefined;
    do {
      if (++depth > DEEPEST) throw new Refusal('it is nested too deeply');
      node = node ? operation(levelOf(tokens[at], false), [node]) : operand();
    } while (levelOf(tokens[at], false) >= loosest);
    depth = outer;
    return node;
  }

  const whole = expression(0);
  if (at < tokens.length) throw misfit();
  return whole;
}
