// A trail as `spin -t -p -g` replays it: each statement, and below it the global variables that it has written.
import { TraceError, type Cell, type Column, type TitledTrace } from '../../text/trace';
import { shown } from '../../text/wording';
import type { Vocabulary } from './vocabulary';

const STEP = /^\s*(\d+):\s+proc\s+\d+ (?:\(.*?\).*?\(state \d+\)\s*\[(.*)|terminates)/;
const VALUE = /^\t\t([A-Za-z_][\w.[\]]*) = (\S+)\s*$/;
const CYCLE = '<<<<<START OF CYCLE>>>>>';
const END = /^spin: trail ends after/;

export const isSpinOutput = (start: string): boolean =>
  /^(starting claim \d|spin: trail ends after| *\d+:\tproc +\d+ \()/m.test(start);

export const isTrail = (start: string): boolean =>
  /^(-?\d+:-?\d+:-?\d+\r?\n){2}/.test(start) && !/[^-\d:\s]/.test(start) && !/^\d\d:\d\d:/.test(start);

export const REPLAY = 'Give the output of `spin -t -p -g MODEL`';

interface State {
  readonly line: number;
  readonly changes: Map<string, string>;
}

interface Replay {
  /** The first is the initial state, which Spin does not print. */
  readonly states: State[];
  /** The state in which the cycle starts. */
  loop?: number;
  /** The values after the trail's end. */
  last?: Map<string, string>;
  /** The words of all statements so far. */
  readonly mentioned: Set<string>;
}

const headOf = (name: string): string => name.split(/[.[]/, 1)[0];

/**
 * A claim takes every other number, so two numbers in a row are within an `atomic` or a rendezvous. The claim does not
 * see the state between them, and it is no step here either.
 */
function replayOf(text: string, hasClaim: boolean): Replay {
  const replay: Replay = { states: [{ line: 1, changes: new Map() }], mentioned: new Set() };
  const { states, mentioned } = replay;
  const printed = new Set<string>();
  let number = -Infinity;
  text.split(/\r\n?|\n/).forEach((line, index) => {
    const [, step, statement = ''] = (!replay.last && STEP.exec(line)) || [];
    const [, name, value] = VALUE.exec(line) ?? [];
    if (step) {
      if (Number(step) > number + Number(hasClaim)) states.push({ line: index + 1, changes: new Map() });
      number = Number(step);
      for (const word of statement.match(/\w+/g) ?? []) mentioned.add(word);
    } else if (name) {
      const isInitial = !printed.has(name) && !mentioned.has(headOf(name));
      if (isInitial) states[0].changes.set(name, value);
      (replay.last ?? states[states.length - 1].changes).set(name, value);
      printed.add(name);
    } else if (line.trim() === CYCLE) {
      replay.loop = states.length - 1;
      number = -Infinity;
    } else if (END.test(line)) {
      if (replay.last) throw new TraceError(`Line ${index + 1} ends a second trail. Give one at a time.`);
      replay.last = new Map();
    }
  });
  return replay;
}

function columnOf(name: string, { states, last }: Replay, declared: string | undefined): Column {
  const later = states.flatMap(({ changes }) => changes.get(name) ?? []);
  // Without `-w`, Spin prints no change of a structure's field.
  if (later.length === 0 && name.includes('.')) {
    const note = `Spin has not printed how ${shown(name)} changes. Replay the trail with \`-w\` as well.`;
    return { name, values: states.map(() => ''), note };
  }
  const known = states[0].changes.get(name) ?? (later.length === 0 ? last?.get(name) : declared);
  const isNumber = later.every((value) => /^-?\d/.test(value));
  let value = known ?? (isNumber ? '0' : '');
  const values = states.map(({ changes }): Cell => (value = changes.get(name) ?? value));
  const guess = isNumber ? ', which is taken to be 0' : '';
  const note = `Spin does not print the first value of ${shown(name)}${guess}. To tell, give the model as the specification, with a plain initial value.`;
  return { name, values, ...(known === undefined && { note }) };
}

/** Without `-p` it has no statements, and without `-g` nothing below those that assign to a global variable. */
function showsValues(text: string, { states: [, ...later], last }: Replay): boolean {
  if (later.length === 0) return /^spin: trail ends after (-|[01] )/m.test(text);
  if (later.some(({ changes }) => changes.size > 0)) return true;
  const globals = new Set([...(last?.keys() ?? [])].filter((name) => !name.includes('.')).map(headOf));
  return ![...text.matchAll(/\t\[(\w+)(?:\[.*\])? = /g)].some(([, name]) => globals.has(name));
}

export function readSpin(text: string, { initialValues }: Vocabulary): TitledTrace[] {
  const hasClaim = /^(starting claim|Never claim moves)/m.test(text);
  const replay = replayOf(text, hasClaim);
  const { states, last, loop } = replay;
  if (!last) throw new TraceError(`This output of Spin stops before the trail's end. ${REPLAY}, whole.`);
  const names = new Set([...last.keys(), ...states.flatMap(({ changes }) => [...changes.keys()])]);
  if (!showsValues(text, replay))
    throw new TraceError(`This output of Spin does not have the values at each step. ${REPLAY}.`);
  const declared = new Map(initialValues);
  const all = [...names].map((name) => columnOf(name, replay, declared.get(name)));
  // A cycle ends in the state that it starts in. One without steps stays there.
  const end = states.length - 1;
  const repeats = loop !== undefined && loop < end && all.every(({ values }) => values[loop] === values[end]);
  const length = states.length - Number(repeats);
  const trace = {
    length,
    columns: all.map((column) => ({ ...column, values: column.values.slice(0, length) })),
    lines: states.slice(0, length).map(({ line }) => line),
    ...(loop !== undefined && { loop: repeats ? loop : Math.min(loop + 1, end) }),
  };
  const note = 'The trail has no claim, so each statement is a step, also within an `atomic` sequence.';
  return [{ title: 'Trail', trace, ...(!hasClaim && { note }) }];
}
