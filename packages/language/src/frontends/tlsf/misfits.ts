// What to tell the author about a lexeme that the grammar has no place for.
import { endsOperand, INVALID, isSection, NAME, NUMBER, type Lexeme } from './lexer';
import type { Rules } from './parser';
import { GROUP } from '../../syntax/groups';
import { replacement, syntaxError, type Diagnostic, type Fix } from '../../text/diagnostic';
import { shown } from '../../text/wording';
import type { Span } from '../../text/span';

const FORMS: Readonly<Record<keyof Rules, string>> = {
  TlsfFile: ' A TLSF file has `INFO { … }`, then perhaps `GLOBAL { … }`, then `MAIN { … }`.',
  TlsfParameter: ' A parameter is written like `n = 4;`.',
  TlsfDefinition: ' A definition is written like `twice(x) = 2 * x;`.',
  TlsfSignal: ' A signal is declared like `ready;`, `grant[n];` or, with an enumeration, `mode state;`.',
  TlsfExpression: '',
};

/** How TLSF spells what other languages write with one character. */
const RESPELLINGS = new Map([
  ['&', '&&'],
  ['|', '||'],
  ['=', '=='],
  ['~', '!'],
  ['..', ':'],
]);

const OPERAND_STARTS = new Set([NAME, NUMBER, '(', '!', 'NOT', 'X', 'F', 'G', 'true', 'false']);

const nameOf = ({ type, text }: Lexeme): string => (type === GROUP ? 'this expression' : shown(text));

export const semicolonAfter = ({ end }: Span): Fix => replacement('Add a semicolon', { start: end, end }, ';');

function inOutline(lexemes: readonly Lexeme[], index: number): string | undefined {
  const [lexeme, next] = lexemes.slice(index, index + 2);
  if (lexeme.type === NAME && next?.type === '{') return `There is no section ${shown(lexeme.text)}.`;
  if (lexeme.type === NAME && next?.type === ':') {
    return `There is no field ${shown(lexeme.text)}. INFO has TITLE, DESCRIPTION, SEMANTICS, TARGET and TAGS.`;
  }
  if (!isSection(lexeme.type) || index === 0) return undefined;
  const place = ['PARAMETERS', 'DEFINITIONS'].includes(lexeme.type) ? 'GLOBAL' : 'MAIN';
  const belongs = ['INFO', 'GLOBAL', 'MAIN'].includes(lexeme.type)
    ? FORMS.TlsfFile
    : ` It belongs directly in ${place}.`;
  return `${lexeme.text} cannot start here.${belongs} Is a \`}\` missing, or one too many?`;
}

function atEnd(rule: keyof Rules, lexemes: readonly Lexeme[]): Diagnostic {
  const last = lexemes.at(-1);
  if (!last) return syntaxError({ start: 0, end: 0 }, `This file has no sections.${FORMS.TlsfFile}`);
  if (rule !== 'TlsfFile') return syntaxError(last, `Something is missing after ${nameOf(last)}.${FORMS[rule]}`);
  const hasMain = lexemes.some(({ type }) => type === 'MAIN');
  return syntaxError(last, hasMain ? 'A `}` is missing at the end of the file.' : `MAIN is missing.${FORMS.TlsfFile}`);
}

export function describeMisfit(rule: keyof Rules, lexemes: readonly Lexeme[], index: number): Diagnostic {
  if (index === lexemes.length) return atEnd(rule, lexemes);
  const lexeme = lexemes[index];
  const { type, text } = lexeme;
  const previous: Lexeme | undefined = lexemes[index - 1];
  if (text === '/*') return syntaxError(lexeme, 'This comment is never closed. In TLSF, each `/*` needs its own `*/`.');
  if (text === '"') return syntaxError(lexeme, 'This string is never closed.');
  if (text === '#') return syntaxError(lexeme, 'In TLSF, a comment starts with `//`.');
  if (text === ']' && previous?.text === '!') {
    return syntaxError(previous, 'The strong next operator is for finite traces, which are not supported.');
  }
  const respelt = rule === 'TlsfExpression' || type === INVALID ? RESPELLINGS.get(text) : undefined;
  if (respelt) {
    const fix = replacement(`Write ${respelt}`, lexeme, respelt);
    return syntaxError(lexeme, `${shown(text)} cannot stand here. Did you mean ${shown(respelt)}?`, [fix]);
  }
  if (rule !== 'TlsfFile' && OPERAND_STARTS.has(type) && endsOperand(previous)) {
    const missing = rule === 'TlsfSignal' ? 'A `;`' : 'An operator or a `;`';
    return syntaxError(lexeme, `${missing} is missing between ${nameOf(previous)} and ${shown(text)}.`, [
      semicolonAfter(previous),
    ]);
  }
  // The next definition's name was taken for the guard of another case.
  const head =
    rule === 'TlsfDefinition' && type === '=' ? lexemes.slice(0, index).findLastIndex((each) => each.type === NAME) : 0;
  if (head > 0 && endsOperand(lexemes[head - 1])) {
    return syntaxError(lexemes[head], `A \`;\` is missing before ${shown(lexemes[head].text)}.`, [
      semicolonAfter(lexemes[head - 1]),
    ]);
  }
  const special = rule === 'TlsfFile' ? inOutline(lexemes, index) : undefined;
  return syntaxError(lexeme, special ?? `Did not expect ${nameOf(lexeme)} here.${FORMS[rule]}`);
}
