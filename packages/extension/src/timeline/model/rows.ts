// The rows of the timeline, from top to bottom.
import { isLiteral } from '#core/formula/formula';
import type { TruthRow } from '#core/words/truth-table';
import type { TraceResult } from '#language/analysis/traces/verdicts';
import { describeResult } from '#language/analysis/traces/wording';
import type { Signal } from './signals';
import type { Entry, Part } from './statements';
import type { Timeline, Verdict } from './timeline';

interface Keyed {
  /** Stays the same across edits. */
  readonly key: string;
}

export interface SignalRow extends Keyed {
  readonly kind: 'signal';
  readonly signal: Signal;
  /** 1 at the steps that cause a violation. */
  readonly blamed: Uint8Array | undefined;
}

export interface EntryRow extends Keyed {
  readonly kind: 'entry';
  readonly entry: Entry;
  readonly verdict: Verdict;
  readonly isOpen: boolean;
}

export interface PartRow extends Keyed {
  readonly kind: 'part';
  readonly part: Part;
  readonly depth: number;
  /** Undefined if it has no operands. */
  readonly isOpen: boolean | undefined;
  readonly truths: TruthRow;
  /** 1 at the positions that cause a violation. */
  readonly blamed: Uint8Array | undefined;
}

/** A sentence under a statement. */
export interface RemarkRow extends Keyed {
  readonly kind: 'remark';
  readonly text: string;
}

export type Row = SignalRow | EntryRow | PartRow | RemarkRow;

/** A statement unfolds level by level, for as long as it has no more rows than this. */
const ROWS_UNFOLDED = 14;

const union = (rows: readonly Uint8Array[]): Uint8Array | undefined =>
  rows.length > 1 ? rows[0].map((_, step) => Number(rows.some((row) => row[step]))) : rows.at(0);

export function signalRows(timeline: Timeline): SignalRow[] {
  const blamed = timeline.blamedCells();
  return timeline.signals.map((signal) => ({
    kind: 'signal',
    key: `signal ${signal.column.name}`,
    signal,
    blamed: union(signal.sources.flatMap((column) => blamed.get(column) ?? [])),
  }));
}

/** A row of its own for the `a` of `!a` would say nothing new. */
const isPlain = ({ formula }: Part): boolean =>
  isLiteral(formula) || (formula.op === 'not' && isLiteral(formula.args[0]));

function levelsUnfolded({ sheet }: Timeline, root: Part): number {
  let [level, count] = [[root], 1];
  for (let depth = 0; ; depth++) {
    level = level.flatMap((part) => (isPlain(part) ? [] : sheet.statements.operandsOf(part)));
    count += level.length;
    if (level.length === 0 || (count > ROWS_UNFOLDED && depth > 0)) return depth;
  }
}

function partRows(timeline: Timeline, entry: Entry, root: Part): PartRow[] {
  const { sheet, folds } = timeline;
  const causes = timeline.causesOf(entry);
  const levels = levelsUnfolded(timeline, root);
  const rows: PartRow[] = [];
  const pending = [{ part: root, key: `${entry.key}/`, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, key, depth } = next;
    const operands = sheet.statements.operandsOf(part);
    const isOpen = operands.length > 0 ? (folds.get(key) ?? (depth < levels && !isPlain(part))) : undefined;
    rows.push({
      kind: 'part',
      ...next,
      isOpen,
      truths: sheet.table.of(part.formula),
      blamed: causes?.get(part.formula),
    });
    const inner = isOpen
      ? operands.map((operand, index) => ({ part: operand, key: `${key}${index}/`, depth: depth + 1 }))
      : [];
    for (const each of inner.reverse()) pending.push(each);
  }
  return rows;
}

/** With the rows' numbers as they are shown. */
function renumbered(timeline: Timeline, result: TraceResult): TraceResult {
  const number = (row: number | undefined): number | undefined => (row === undefined ? row : timeline.numberAt(row));
  if (!result.verdict) return result;
  if (result.verdict !== 'open') return { ...result, step: number(result.step), byStep: number(result.byStep) };
  const waiting = result.waiting.map((each) => ({ ...each, since: timeline.numberAt(each.since) }));
  return { ...result, rows: timeline.numberAt(result.rows), waiting };
}

/** The whole of a verdict, which its row may have no room for. */
export function describeVerdict(timeline: Timeline, { standing, result }: Verdict): string {
  if (!result) return 'checking…';
  if (standing === 'not-shown') return 'not shown by this behaviour';
  return describeResult(renumbered(timeline, result), (formula) => timeline.sheet.statements.print(formula));
}

function remarkOn(timeline: Timeline, { entry, verdict }: EntryRow): string | undefined {
  const { result, standing } = verdict;
  if (standing === 'error' || (result?.verdict === 'open' && result.waiting.length > 0))
    return describeVerdict(timeline, verdict);
  if (timeline.causesOf(entry)?.size === 0)
    return 'No single cells show why: no continuation meets all that is still asked.';
  return timeline.sheet.faultOf(entry);
}

export function statementRows(timeline: Timeline): Row[] {
  return timeline.entries.flatMap((entry): Row[] => {
    const { key, part } = entry;
    const isOpen = timeline.folds.get(key) ?? false;
    const head: EntryRow = { kind: 'entry', key, entry, verdict: timeline.verdictOf(entry), isOpen };
    if (!isOpen) return [head];
    const text = remarkOn(timeline, head);
    const remarks: Row[] = text === undefined ? [] : [{ kind: 'remark', key: `${key}!`, text }];
    const hasTruths = part && timeline.sheet.faultOf(entry) === undefined;
    return [head, ...remarks, ...(hasTruths ? partRows(timeline, entry, part) : [])];
  });
}

/** How many positions it takes until all these rows repeat with the loop. */
export function positionsNeeded({ sheet }: Timeline, rows: readonly Row[]): number {
  const { length, loop = length } = sheet.trace;
  const period = length - loop;
  let needed = length;
  for (const row of rows) {
    if (row.kind !== 'part') continue;
    for (let at = row.truths.length - 1; at >= needed; at--) {
      const isNew =
        row.truths[at] !== row.truths[at - period] || (row.blamed?.[at] === 1 && row.blamed[at - period] !== 1);
      if (isNew) needed = at + 1;
    }
  }
  return needed;
}
