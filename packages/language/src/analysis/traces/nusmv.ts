// The counterexamples in the output of NuSMV and nuXmv.
import { lazyColumn, TraceError, type Cell, type Column, type TitledTrace } from '../../text/trace';
import { shown } from '../../text/wording';

const VERDICT = /^-- (?:LTL )?(?:specification|invariant)\s+(.*?)\s+is (?:true|false)$/;
const BLOCK = /^-> (State|Input):? \d+\.(\d+) <-$/;
const ASSIGNMENT = /^([^\s=]+) = (\S.*)$/;
const LOOP = '-- Loop starts here';

export const isNuSmvOutput = (start: string): boolean =>
  /^[ \t]*(-> (State|Input)\b|-- (LTL )?(specification|invariant)\b|\*\*\* This is (NuSMV|nuXmv))/m.test(start);

/** A state or the inputs of a move. It lists only what has changed. */
interface Block {
  readonly line: number;
  readonly changes: Map<string, string>;
}

interface Execution {
  readonly formula: string | undefined;
  /** It has NuSMV's own heading, and was not typed by hand. */
  readonly isPrinted: boolean;
  readonly states: Block[];
  /** By the state in which they are read. They are printed after it. */
  readonly inputs: (Block | undefined)[];
  readonly loops: number[];
}

function executionsOf(text: string): Execution[] {
  const executions: Execution[] = [];
  let formula: string | undefined;
  let execution: Execution | undefined;
  let block: Block | undefined;
  let loopIsNext = false;
  let isPrinted = false;
  text.split(/\r\n?|\n/).forEach((untrimmed, index) => {
    const line = untrimmed.trim();
    const [, kind, number] = BLOCK.exec(line) ?? [];
    const [, name, value] = ASSIGNMENT.exec(line) ?? [];
    if (kind) {
      if (!execution || (number === '1' && execution.states.length > 0)) {
        executions.push((execution = { formula, isPrinted, states: [], inputs: [], loops: [] }));
        formula = undefined;
      }
      const { states, inputs, loops } = execution;
      block = { line: index + 1, changes: new Map() };
      if (kind === 'Input') inputs[Math.max(0, states.length - 1)] = block;
      else if (states.push(block) && loopIsNext) loops.push(states.length - 1);
      loopIsNext &&= kind === 'Input';
    } else if (line === LOOP) {
      loopIsNext = true;
    } else if (name) {
      block?.changes.set(name, value);
    } else if (VERDICT.test(line) || line.startsWith('Trace Description')) {
      formula = VERDICT.exec(line)?.[1] ?? formula;
      isPrinted = line.startsWith('Trace Description');
      execution = block = undefined;
    } else if (block && /^\s/.test(untrimmed) && line !== '' && !line.startsWith('--')) {
      // To skip it would silently keep a value that may have changed.
      throw new TraceError(
        `Line ${index + 1} is inside a state, but ${shown(line)} is not of the form \`name = value\`.`,
      );
    }
  });
  return executions.filter(({ states }) => states.length > 0);
}

type Blocks = readonly (Block | undefined)[];

function namesIn(blocks: Blocks): string[] {
  const names = new Set<string>();
  for (const block of blocks) for (const name of block?.changes.keys() ?? []) names.add(name);
  return [...names];
}

/** A name's value at each of `length` steps. It is empty until it is first given, and where there is no block. */
function columnOf(blocks: Blocks, name: string, length: number): Column {
  return lazyColumn(name, () => {
    let value = '';
    return Array.from({ length }, (_, step): Cell => {
      value = step < blocks.length ? (blocks[step]?.changes.get(name) ?? value) : '';
      return value === 'TRUE' || value === 'FALSE' ? value === 'TRUE' : value;
    });
  });
}

const valuesAt = (states: readonly Block[], step: number): Map<string, string> =>
  new Map(states.slice(0, step + 1).flatMap(({ changes }) => [...changes]));

/**
 * NuSMV ends a lasso with the loop's first state again. A `DEFINE` over a move is printed below the state that the move
 * leaves, and so never below the last: where there may be such, only what the last state lists can differ.
 */
function repeatsLoop({ states, inputs, isPrinted, loops: [loop] }: Execution): boolean {
  const last = states.length - 1;
  if (!(loop < last)) return false;
  const first = valuesAt(states, loop);
  const again = isPrinted || inputs.length > 0 ? states[last].changes : valuesAt(states, last);
  return [...again].every(([name, value]) => first.get(name) === value);
}

function traceOf(execution: Execution, index: number): TitledTrace {
  const { formula, states, inputs, loops } = execution;
  const [loop] = loops;
  const length = states.length - Number(repeatsLoop(execution));
  const [ofStates, ofInputs] = [namesIn(states), namesIn(inputs)];
  const columns = [
    ...ofStates.map((name) => columnOf(states, name, length)),
    ...ofInputs.map((name) => columnOf(inputs, name, length)),
  ];
  const lines = states.slice(0, length).map(({ line }) => line);
  const lastState = { inputs: ofInputs, unlisted: ofStates.filter((name) => !states[length - 1].changes.has(name)) };
  const starts = loops.filter((start) => start < length);
  const note = `A loop is marked at steps ${starts.join(' and ')}. The first is taken, which has all the others in it.`;
  return {
    title: formula ? `Counterexample to ${formula.replace(/\s+/g, ' ')}` : `Trace ${index + 1}`,
    trace: { length, columns, lines, ...(loop === undefined ? { lastState } : { loop }) },
    ...(starts.length > 1 && { note }),
  };
}

export function readNuSmv(text: string): TitledTrace[] {
  const traces = executionsOf(text).map(traceOf);
  if (traces.length === 0) throw new TraceError('This output of NuSMV has no counterexample.');
  return traces;
}
