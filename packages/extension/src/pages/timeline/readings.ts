// What the page says in words.
import { NO, stepAt, YES } from '#core/words/truth-table';
import { truthOf } from '#language/analysis/traces/cells';
import { timeAt } from '#language/analysis/traces/times';
import { withCommas } from '#language/text/wording';
import { describeVerdict, type Row } from '../../timeline/model/rows';
import type { Standing, Timeline } from '../../timeline/model/timeline';

/** A log has rows, as its verdicts say, and a lasso steps. */
export const unitOf = ({ isLog }: Timeline): string => (isLog ? 'row' : 'step');

export const nameOfPosition = (timeline: Timeline, position: number): string =>
  `${unitOf(timeline)} ${withCommas(timeline.numberAt(position))}`;

export function describeShape(timeline: Timeline): string {
  const { length, loop } = timeline.sheet.trace;
  const count = `${withCommas(length)} ${unitOf(timeline)}${length === 1 ? '' : 's'}`;
  const shape = loop === undefined ? `${count}, no loop` : `${count}, then again from step ${withCommas(loop)}`;
  return timeline.isEdited ? `${shape} · edited` : shape;
}

const PLAYS = {
  environment: {
    invitation: 'Change an output, and the environment answers by its strategy.',
    playing: 'You set the outputs, and the environment answers by its strategy.',
    refusal: ' The environment sets this.',
  },
  controller: {
    invitation: 'Change an input, and the controller answers.',
    playing: 'You set the inputs, and the controller answers.',
    refusal: ' The controller sets this.',
  },
};

/** What was said of a play held only until the user changed it. */
export function noteOn({ scenario, strategy, isEdited }: Timeline): string | undefined {
  if (!strategy) return scenario.note;
  const { invitation, playing } = PLAYS[strategy.player];
  return isEdited ? playing : [scenario.note, invitation].filter(Boolean).join(' ');
}

const COUNTED: readonly (readonly [Standing, string])[] = [
  ['violated', 'violated'],
  ['open', 'open'],
  ['satisfied', 'satisfied'],
  ['error', 'not checked'],
  ['checking', 'being checked'],
];

export function tally(timeline: Timeline): { standing: Standing; text: string }[] {
  const standings = timeline.entries.map((entry) => timeline.verdictOf(entry).standing);
  return COUNTED.flatMap(([standing, words]) => {
    const count = standings.filter((each) => each === standing).length;
    return count > 0 ? [{ standing, text: `${withCommas(count)} ${words}` }] : [];
  });
}

/** A row's value at a position, for comparing with its neighbours'. Undefined for a row without cells. */
export function valueAt({ sheet: { trace, table } }: Timeline, row: Row, position: number): string | undefined {
  if (row.kind === 'part') {
    const truth = row.truths[stepAt({ length: table.size, loop: table.loop }, position)];
    return truth === YES ? 'true' : truth === NO ? 'false' : 'not settled by these rows';
  }
  if (row.kind !== 'signal') return undefined;
  const cell = row.signal.column.values[stepAt(trace, position)];
  return String((row.signal.isBoolean ? truthOf(cell) : cell) ?? cell);
}

/** The chosen cell as a sentence, which is also what a screen reader says of it. */
export function describeCell(timeline: Timeline, row: Row, position: number): string {
  if (row.kind === 'remark') return row.text;
  if (row.kind === 'entry') return `${row.entry.label}: ${describeVerdict(timeline, row.verdict)}`;
  const { trace } = timeline.sheet;
  const step = stepAt(trace, position);
  const line = trace.lines?.[step];
  const inFile = line === undefined ? undefined : `line ${withCommas(line)}`;
  const names = [
    trace.clock && timeAt(trace, step),
    timeline.numberAt(step) === step ? inFile : `step ${withCommas(step)}`,
  ];
  const otherName = names.some(Boolean) ? ` (${names.filter(Boolean).join(', ')})` : '';
  const aside = step === position ? otherName : ` (step ${withCommas(step)} again)`;
  const isCause = row.blamed?.[row.kind === 'signal' ? step : position] === 1;
  const name = row.kind === 'signal' ? row.signal.column.name : row.part.text;
  const { strategy } = timeline;
  const owner =
    strategy && row.kind === 'signal' && timeline.isAnswer(row.signal) ? PLAYS[strategy.player].refusal : '';
  const cause = isCause ? ' This is part of the violation.' : '';
  return `At ${nameOfPosition(timeline, position)}${aside}, ${name} is ${valueAt(timeline, row, position)}.${cause}${owner}`;
}
