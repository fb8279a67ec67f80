import { blankComments, blankStrings } from './lexer/comments';
import { diagnostic, type Diagnostic } from '../../text/diagnostic';
import { shown } from '../../text/wording';
import type { Edit } from '../../text/span';
import type { Specification } from '../../model/specification';
import { DIALECT_NAMES, type Dialect, type DialectName } from '../../model/dialect';
import { DIALECTS } from './dialects';

export interface Choice extends Pick<Specification, 'dialect' | 'dialectFrom'> {
  readonly problems: readonly Diagnostic[];
}

/** A first line such as `# dialect: spot`, with any dialect's comment mark. */
const DIALECT_LINE = /^(\uFEFF?[ \t]*(?:#|\/\/|--|\/\*)[ \t]*dialect[ \t]*:[ \t]*)([\w-]+)/i;

/** The first dialect whose sign occurs outside its own comments, or plain. */
function detect(text: string): Dialect {
  const codeByMarks = new Map<string, string>();
  const codeFor = (dialect: Dialect): string => {
    const marks = [dialect.lineComments, dialect.preprocessor, dialect.wrappers?.map(({ keyword }) => keyword)].join();
    if (!codeByMarks.has(marks)) codeByMarks.set(marks, blankStrings(blankComments(text, dialect).code));
    return codeByMarks.get(marks) as string;
  };
  return Object.values(DIALECTS).find((dialect) => dialect.hasSign(codeFor(dialect))) ?? DIALECTS.plain;
}

export function chooseDialect(text: string, option: DialectName | undefined): Choice {
  const problems: Diagnostic[] = [];
  const line = DIALECT_LINE.exec(text);
  if (line) {
    const name = DIALECT_NAMES.find((known) => known === line[2].toLowerCase());
    if (name) return { dialect: DIALECTS[name], dialectFrom: 'comment', problems };
    const message = `There is no dialect ${shown(line[2])}. Choose one of ${DIALECT_NAMES.join(', ')}.`;
    problems.push(diagnostic('warning', 'dialect', { start: line[1].length, end: line[0].length }, message));
  }
  if (option) return { dialect: DIALECTS[option], dialectFrom: 'option', problems };
  return { dialect: detect(text), dialectFrom: 'detection', problems };
}

/** Makes the first line name a dialect. Spot skips only a comment `inBlock`, and only on a formula's line. */
export function dialectEdit({ text }: Pick<Specification, 'text'>, name: DialectName, inBlock = false): Edit {
  const comment = `${DIALECTS[name].lineComments[0]} dialect: ${name}`;
  const start = text.startsWith('\uFEFF') ? 1 : 0;
  const line = DIALECT_LINE.exec(text);
  const first = text.length - text.trimStart().length;
  if (!line && inBlock && text[first] !== '#') return { start, end: first, text: `/* dialect: ${name} */ ` };
  if (!line) return { start, end: start, text: comment + (/\r\n?|\n/.exec(text)?.[0] ?? '\n') };
  const end = line[0].length;
  return line[1].includes('/*') ? { start: line[1].length, end, text: name } : { start, end, text: comment };
}
