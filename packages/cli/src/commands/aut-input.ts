import { splitHoa, type HoaSpan } from '#core/formats/hoa/tokens';
import type { AutOutput } from '#language/jobs/aut';
import { readSources, type Source } from '../files/sources';
import { answerAll, type Answer, type Question, type RunJob } from '../frame/answers';
import { report, reportAt, type Session } from '../frame/session';
import { Refusal } from '#core/budget';

/** Automata are much longer than formulas. */
const MAX_BYTES = 256 * 2 ** 20;

/** What a command does with one automaton: the job to run on its text, and the answer to make of that job's value. */
export interface AutomatonTask<Value> {
  ask(run: RunJob, hoa: string): Promise<AutOutput<Value>>;
  answer(value: Value): Answer;
  /** The answer is one line, which needs the automaton's place in front if there are several. */
  readonly labelled?: boolean;
}

function questionAbout<Value>(
  source: Source,
  piece: HoaSpan,
  task: AutomatonTask<Value>,
  { file, alone }: { file: string | undefined; alone: boolean },
): Question {
  const lineAt = (offset: number): number => source.lines.positionAt(offset).line + 1;
  const line = lineAt(piece.start);
  let name: string | undefined;
  let fault: (HoaSpan & { message: string }) | undefined;
  return {
    identify: () => ({ file, line, name }),
    async answer(run) {
      const output = await task.ask(run, source.text.slice(piece.start, piece.end));
      if ('malformed' in output) {
        const { start, end, message } = output.malformed;
        fault = { start: piece.start + start, end: piece.start + end, message };
        throw new Refusal(`line ${lineAt(fault.start)}: ${message}`);
      }
      name = output.name;
      const answer = task.answer(output.value);
      const place = file ? `${file}:${line}` : line;
      return task.labelled && !alone ? { ...answer, text: `${place}: ${answer.text}` } : answer;
    },
    complain: (message) => reportAt(source, fault ?? piece, 'error', fault?.message ?? message),
  };
}

/** Answers each automaton of the HOA files or of standard input. */
export async function answerAutomata<Value>(session: Session, task: AutomatonTask<Value>): Promise<void> {
  for await (const source of readSources(session, MAX_BYTES)) {
    const pieces = [...splitHoa(source.text)];
    if (pieces.length === 0) report(source.name, 'error', "there is no automaton here; one starts with 'HOA: v1'");
    for (const piece of pieces.filter(({ aborted }) => aborted)) {
      reportAt(source, piece, 'warning', "this automaton ends in '--ABORT--', and is skipped");
    }
    const whole = pieces.filter(({ aborted }) => !aborted);
    const file = session.operands.length > 1 ? source.name : undefined;
    const place = { file, alone: !file && whole.length === 1 };
    await answerAll(
      session,
      whole.map((piece) => questionAbout(source, piece, task, place)),
    );
  }
}
