// The preprocessor pastes a macro's text where we put its formula, and an argument's where we put that. Without brackets
// the two can differ. The model may use the macro too, so the brackets go around the use.
import type { Grouping } from '../../../model/dialect';
import { isMacro } from '../../../model/locate';
import type { Name, Statement, Term, Token } from '../../../model/specification';
import { diagnostic, type Diagnostic } from '../../../text/diagnostic';
import { bracketEdits, lastFrom, textOf, type Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import type { Lexeme } from '../lexer/lexeme';
import { levelOf } from './grouper';
import type { ReadFile } from './reading';

const isBracketed = ({ start, outer }: Term): boolean => outer.start < start;

/** The term at the top of what is pasted for one, unless brackets hold that together. */
function openRoot(term: Term | undefined): Term | undefined {
  while (term?.definition && isMacro(term.definition) && !isBracketed(term)) term = term.definition.term;
  return term && !isBracketed(term) ? term : undefined;
}

/** Whether an operator next to the pasted text takes only part of it. */
function tearsApart(root: Term, neighbour: Token | undefined, grouping: Grouping): boolean {
  const own = root.tokens[0] as Lexeme;
  if (neighbour?.kind !== 'prefix' && neighbour?.kind !== 'infix') return false;
  if (own.kind !== 'infix') return own.atom?.form === 'comparison' && neighbour.kind === 'prefix';
  if (neighbour.kind === 'prefix') return true;
  const isOneChain = neighbour.op === own.op && (own.op === 'and' || own.op === 'or');
  return !isOneChain && levelOf(grouping, neighbour) >= levelOf(grouping, own);
}

function isTornAt({ tokens }: Statement, { start, end }: Span, root: Term, grouping: Grouping): boolean {
  const [first, last] = [start, end - 1].map((offset) => lastFrom(tokens, offset, (token) => token.start));
  return [tokens[first - 1], tokens[last + 1]].some((neighbour) => tearsApart(root, neighbour, grouping));
}

/** Whether a macro's text may take an argument apart. Only between two operators on formulas can we tell that it does not. */
function tearsArgument({ text }: ReadFile, macro: Statement, { uses }: Name, root: Term, grouping: Grouping): boolean {
  const { kind, atom } = root.tokens[0] as Lexeme;
  if (kind !== 'infix' && (!atom?.value || /^[\w.]+$|^\([^()]*\)$/.test(atom.name))) return false;
  return uses.some((use) => {
    const [before, after] = [
      text.slice(macro.body.start, use.start).trimEnd(),
      text.slice(use.end, macro.end).trimStart(),
    ];
    const callee = /(\w+)\s*\($/.exec(before.slice(-100));
    const isHandedOn = callee !== null && macro.tokens.some(({ kind, text }) => kind === 'name' && text === callee[1]);
    if (!isHandedOn && /^(?:\(\)|\[\])$/.test(before.slice(-1) + after.slice(0, 1))) return false;
    const isFormula = macro.tokens.some(({ kind, start }) => kind === 'name' && start === use.start);
    const isBetweenFormulas = isFormula && !isHandedOn && !before.endsWith(',') && !after.startsWith(',');
    return !isBetweenFormulas || isTornAt(macro, use, root, grouping);
  });
}

export function macroWarnings(reading: ReadFile): Diagnostic[] {
  const { text, dialect, entries, isModel } = reading;
  const { preprocessor, grouping } = dialect;
  if (!preprocessor || !grouping) return [];
  return entries.flatMap(({ head, statement, terms }) => {
    const warning = (place: Span, what: string, title: string): Diagnostic => {
      const message = `${shown(textOf(text, place))} is read as one ${what}, but ${grouping.tool} pastes in its text without brackets, and an operator beside it then takes only a part.`;
      const fixes = isModel && isMacro(statement) ? [] : [{ title, edits: bracketEdits([place]) }];
      return diagnostic('warning', 'grouping', place, message, fixes);
    };
    return (head.wrapper && statement.term ? terms : []).flatMap((term) => {
      const macro = term.definition;
      if (!macro || !isMacro(macro)) return [];
      const root = openRoot(term);
      const torn = term.operands.filter((argument, index) => {
        const [open, parameter] = [openRoot(argument), macro.parameters?.[index]];
        return open && parameter && tearsArgument(reading, macro, parameter, open, grouping);
      });
      return [
        ...(root && isTornAt(statement, term, root, grouping) ? [warning(term, 'formula', 'Bracket the macro')] : []),
        ...torn.map((argument) => warning(argument, 'argument', 'Bracket the argument')),
      ];
    });
  });
}
