import type { Span } from '../../../text/span';
import { afterBrackets, isWord, type ModelToken } from '../tokens';

/** `ltl name { formula }`. */
export interface Block extends Span {
  readonly formula: readonly ModelToken[];
}

/** No formula has these, so a block whose `}` is missing ends before one. */
const MODEL_WORD = /^(?:\{|ltl|active|proctype|init|never|inline|typedef|bit|bool|byte|short|int|mtype|chan)$/;

/** `ltl` is a reserved word, so the blocks are found even while the brackets of the model do not match. */
export function blocksIn(code: readonly ModelToken[]): Block[] {
  const blocks: Block[] = [];
  for (let at = 0; at < code.length; at++) {
    if (code[at].text !== 'ltl') continue;
    const open = isWord(code[at + 1]) ? at + 2 : at + 1;
    if (code[open]?.text !== '{') continue;
    let close = open + 1;
    while (close < code.length && code[close].text !== '}' && !MODEL_WORD.test(code[close].text)) {
      const isEmbeddedC = code[close].text === 'c_expr' && code[close + 1]?.text === '{';
      close = isEmbeddedC ? afterBrackets(code, close + 1) : close + 1;
    }
    const last = code[close]?.text === '}' ? close : close - 1;
    blocks.push({ start: code[at].start, end: code[last].end, formula: code.slice(open + 1, close) });
    at = last;
  }
  return blocks;
}
