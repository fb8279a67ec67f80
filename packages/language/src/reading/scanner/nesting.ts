import { GROUPING } from '../../dialects/spellings';
import { MAX_NESTING } from '../limits';
import { levelOf } from '../parser/grouper';
import type { Token } from '../specification';

const LEVELS = GROUPING.levels.length;

/** Follows a formula's tokens, so that one which is plainly too deep is refused before it has filled the memory. */
export class NestingGauge {
  /** Of open brackets. */
  depth = 0;
  isTooDeep = false;
  private prefixes = 0;
  /** For each open bracket and each level, the operators of that level since the last looser one. */
  private readonly runs: number[] = GROUPING.levels.map(() => 0);

  add(token: Token): void {
    this.prefixes = token.kind === 'prefix' ? this.prefixes + 1 : 0;
    let run = 0;
    if (token.kind === 'open') {
      this.depth++;
      this.clearRuns(0);
    } else if (token.kind === 'close') {
      this.depth = Math.max(0, this.depth - 1);
    } else if (token.kind === 'infix') {
      const level = levelOf(GROUPING, token);
      this.clearRuns(level + 1);
      if (token.op !== 'and' && token.op !== 'or') run = ++this.runs[this.depth * LEVELS + level];
    }
    this.isTooDeep ||= Math.max(this.depth, this.prefixes, run) > MAX_NESTING;
  }

  private clearRuns(loosest: number): void {
    for (let level = loosest; level < LEVELS; level++) this.runs[this.depth * LEVELS + level] = 0;
  }
}
