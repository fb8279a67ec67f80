import { printBounded } from './bounded';
import { isJunction, type Written, type WrittenOperator } from './formula';

// This syntax is promised to scripts, and `core` cannot import the grammar. So the spellings and the reserved words are
// copies, which the grammar's tests tie to it by reading back what is printed.
const INFIX: Partial<Record<WrittenOperator, string>> = {
  and: ' & ',
  or: ' | ',
  implies: ' -> ',
  iff: ' <-> ',
  xor: ' xor ',
  U: ' U ',
  W: ' W ',
  R: ' R ',
  M: ' M ',
  S: ' S ',
  T: ' T ',
};

const KEYWORD =
  /^(true|false|not|and|or|xor|imply|implies|iff|equivalent|next|eventually|always|until|stronguntil|weakuntil|release|assume|inputs|outputs|atoms)$/i;

const isInfix = ({ op, args }: Written): boolean => op in INFIX || args.length > 1;

/** An atom's name, quoted unless every reader takes it for one atom. */
export function printAtom(name: string): string {
  return /^[a-z_]\w*$/.test(name) && !KEYWORD.test(name) ? name : `"${name.replace(/["\\]/g, '\\$&')}"`;
}

/**
 * The syntax of JSON output, which Spot reads too. Every binary operand is bracketed, so no tool can group it
 * differently. The text is as long as `size` says: check that first.
 */
export function printFormula(root: Written, atom = printAtom): string {
  const text: string[] = [];
  const pending: (Written | string)[] = [root];
  const operand = (arg: Written, bracketed: boolean): number =>
    bracketed ? pending.push(')', arg, '(') : pending.push(arg);

  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (typeof item === 'string') {
      text.push(item);
      continue;
    }
    const { op, args } = item;
    const name = item.bounded ? printBounded(item.bounded) : op;
    const infix = item.bounded && isInfix(item) ? ` ${name} ` : INFIX[op];
    if (infix) {
      for (let index = args.length - 1; index >= 0; index--) {
        operand(args[index], isInfix(args[index]) && !(isJunction(item) && args[index].op === op));
        if (index > 0) pending.push(infix);
      }
    } else if (args.length === 1) {
      const bracketed = isInfix(args[0]);
      text.push(op === 'not' ? '!' : bracketed ? name : `${name} `);
      operand(args[0], bracketed);
    } else if (op === 'atom' || op === 'notAtom') {
      text.push(op === 'atom' ? '' : '!', atom(item.name));
    } else {
      text.push(op);
    }
  }
  return text.join('');
}
