import { whyNoAnswer } from '#language/jobs/outcome';
import type { JobInput, JobKind, JobOutput } from '#language/jobs/registry';
import { addPicture } from './pictures';
import { progress } from './progress';
import { markFailed, print, printJson, type Session } from './session';
import { Refusal } from '#core/budget';

/** Runs a job under the user's limits. It throws a `Refusal` if the job ends without an answer. */
export type RunJob = <Kind extends JobKind>(kind: Kind, input: JobInput<Kind>) => Promise<JobOutput<Kind>>;

export interface Answer {
  /** What `--json` prints. */
  readonly fields: object;
  /** What is printed otherwise, if anything. */
  readonly text?: string;
  /** The text is SVG. */
  readonly isPicture?: boolean;
}

/** Something that gets one line of JSON: a property, an automaton, a pair of formulas. */
export interface Question {
  /** The fields that say what was asked. Called only with `--json`. */
  identify(): object;
  /** Throw a `Refusal` if there is no answer. */
  answer(run: RunJob): Answer | Promise<Answer>;
  /** Tells the user, on standard error, that there is none. */
  complain(message: string): void;
}

interface Result {
  readonly question: Question;
  readonly answer: Answer | Refusal;
  readonly ms: number;
}

/** How many questions are asked ahead of the output: enough to keep the workers busy, few enough to hold. */
const LOOK_AHEAD = 256;

/** `spent` learns how long each job ran. */
function jobsOf({ runner, limits }: Session, spent?: (ms: number) => void): RunJob {
  return async <Kind extends JobKind>(kind: Kind, input: JobInput<Kind>): Promise<JobOutput<Kind>> => {
    const outcome = await runner.run(kind, input, { limits });
    spent?.(outcome.ms);
    if (outcome.status !== 'done') throw new Refusal(whyNoAnswer(outcome, 'cli'));
    return outcome.value;
  };
}

/** Prints each answer in order, as soon as it is there. Returns whether every question had one. */
export async function answerAll(session: Session, questions: Iterable<Question>): Promise<boolean> {
  const pending: Promise<Result>[] = [];
  const count = { given: 0, due: 0, isAll: false };
  progress.answers = count;
  let complete = true;
  const printDownTo = async (length: number): Promise<void> => {
    for (const result of pending.splice(0, pending.length - length)) {
      complete = printResult(session, await result) && complete;
    }
  };
  for (const question of questions) {
    count.due++;
    pending.push(ask(session, question).finally(() => count.given++));
    if (pending.length > LOOK_AHEAD) await printDownTo(LOOK_AHEAD);
  }
  count.isAll = true;
  await printDownTo(0);
  return complete;
}

async function ask(session: Session, question: Question): Promise<Result> {
  // Time in a queue does not count: only the jobs' own, and ours until the first of them.
  let ms = 0;
  try {
    const start = performance.now();
    const promised = question.answer(jobsOf(session, (spent) => (ms += spent)));
    ms += performance.now() - start;
    const answer = await promised;
    return { question, answer, ms };
  } catch (error) {
    return { question, answer: error instanceof Refusal ? error : new Refusal(`internal error: ${error}`), ms };
  }
}

function printResult({ json }: Session, { question, answer, ms }: Result): boolean {
  const refused = answer instanceof Refusal;
  if (refused) {
    question.complain(answer.message);
    markFailed();
  }
  if (json) {
    const fields = refused ? { error: answer.message } : answer.fields;
    printJson({ ...question.identify(), ...fields, ms: Math.round(ms * 1000) / 1000 });
  } else if (!refused && answer.text !== undefined) {
    (answer.isPicture ? addPicture : print)(answer.text);
  }
  return !refused;
}
