// An edit changes one stretch of a text. The statements well before it and after it have the tokens that they had.
import type { Dialect } from '../../../model/dialect';
import { changeBetween, type Span } from '../../../text/span';
import { anyKeyword } from '../keywords';
import { allShifted } from './lexeme';
import { knows, note, type LogEntry, type LexerState } from './source';
import { endOf, scanStatements, type Scanned } from './statements';

/** Where a statement ends depends on the head of the next one, which may reach into a third. */
const LOOK_AHEAD = 2;

/** These start a value whose end is looked for in all that follows. */
const FAR_SIGHTED = new RegExp(String.raw`^(?:c_expr|${anyKeyword('if', 'case')})\b`);

interface Remembered {
  readonly start: number;
  /** No later stage has seen these tokens, so none has changed them. */
  readonly statement: Scanned;
  readonly log: readonly LogEntry[];
}

/** One scan of one version of a text. A statement with a fault is not remembered, since that has places in it. */
export interface LexerMemory {
  readonly code: string;
  readonly dialect: Dialect;
  readonly statements: readonly (Span & { readonly remembered: Remembered | undefined })[];
}

function copyOf({ head, body, tail }: Scanned, shift: number): Scanned {
  const { role, isLabel, wrapper, list } = head;
  const tokens = allShifted(head.tokens, shift);
  const name = head.name && tokens[head.tokens.indexOf(head.name)];
  const parameters = head.parameters?.map((token) => tokens[head.tokens.indexOf(token)]);
  return {
    head: { tokens, role, name, isLabel, parameters, wrapper, list },
    body: allShifted(body, shift),
    tail: allShifted(tail, shift),
  };
}

/** The statements that the edit has left alone, by where they now start. */
function untouched({ code, dialect }: LexerState, earlier: LexerMemory | undefined): Map<number, Remembered> {
  const found = new Map<number, Remembered>();
  if (earlier?.dialect !== dialect) return found;
  const change = changeBetween(earlier.code, code);
  for (const [index, { start, remembered }] of earlier.statements.entries()) {
    if (!remembered) continue;
    if (start > change.end) found.set(start + code.length - earlier.code.length, remembered);
    else if (earlier.statements[index + LOOK_AHEAD]?.end < change.start) found.set(start, remembered);
  }
  return found;
}

/** Asks and notes again what a statement did. It fails if the rest of the file now gives another answer. */
function replay(source: LexerState, log: readonly LogEntry[]): boolean {
  if (log.some(([fact, word, answer]) => answer !== undefined && source.known[fact].has(word) !== answer)) return false;
  for (const [fact, word, answer] of log) (answer === undefined ? note : knows)(source, fact, word);
  return true;
}

const withoutRepeats = (log: readonly LogEntry[]): LogEntry[] => [
  ...new Map(log.map((entry) => [entry.join(' '), entry])).values(),
];

/** Gives what `scanStatements` does, and the memory for the next version. */
export function scanWithMemory(source: LexerState, earlier: LexerMemory | undefined): [Scanned[], LexerMemory] {
  const known = untouched(source, earlier);
  const statements: LexerMemory['statements'][number][] = [];
  const scanned = scanStatements(source, (start, scan) => {
    let remembered = known.get(start);
    let statement: Scanned;
    if (remembered && replay(source, remembered.log)) {
      statement = copyOf(remembered.statement, start - remembered.start);
    } else {
      const log: LogEntry[] = (source.log = []);
      statement = scan(source, start);
      source.log = undefined;
      const isSettled = statement.body.every(({ fault, text }) => !fault && !FAR_SIGHTED.test(text));
      remembered = isSettled ? { start, statement, log: withoutRepeats(log) } : undefined;
      statement = copyOf(statement, 0);
    }
    statements.push({ start, end: endOf(statement), remembered });
    return statement;
  });
  return [scanned, { code: source.code, dialect: source.dialect, statements }];
}
