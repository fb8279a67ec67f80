// A macro that we do not expand counts as an atom. This says where that may be a misreading.
import { diagnostic, type Diagnostic } from '../../../text/diagnostic';
import type { Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import { afterBrackets, outsideBrackets, type ModelToken } from '../tokens';
import { CONNECTIVE, RELATION, TEMPORAL } from './operators';
import type { Macro } from './source';

export interface Unexpanded {
  readonly definitions: readonly Macro[];
  /** Otherwise it stands only inside atoms. */
  readonly isFormula: boolean;
  readonly isCertain: boolean;
}

/** In tokens. Longer arguments are not followed to their end, so that nested calls cost linear time. */
const LONGEST_CALL = 200;

/** Whether an operator beside the macro can take a part of its text. */
export function canBeTorn({ body }: Macro, isFormula: boolean): boolean {
  const isOnValues = (text: string): boolean => RELATION.test(text) || /^[-+*/%&|^]$/.test(text);
  return outsideBrackets(body).some(
    ({ text }) => CONNECTIVE.test(text) || TEMPORAL.test(text) || (isFormula && isOnValues(text)),
  );
}

function message(name: string, { definitions, isCertain }: Unexpanded, risk: string): string {
  const uncertain = 'its text depends on `#if`, `#undef` or the order of lines';
  const unread = definitions[0].parameters ? 'it is not used as a formula' : 'it is used inside an atom';
  return `${shown(name)} is not expanded, because ${isCertain ? unread : uncertain}. It counts as an atom, ${risk}.`;
}

/** The use that starts at `index`, with its arguments, unless brackets stand around it. */
function exposedUse(tokens: readonly ModelToken[], index: number, { definitions }: Unexpanded): Span | undefined {
  const isCall = definitions[0].parameters && tokens[index + 1]?.text === '(';
  const last = index + (isCall ? afterBrackets(tokens.slice(index + 1, index + LONGEST_CALL), 0) : 0);
  const isEnclosed = tokens[index - 1]?.text === '(' && tokens[last + 1]?.text === ')';
  return isEnclosed ? undefined : { start: tokens[index].start, end: tokens[last].end };
}

export function adviceOnUnexpanded(
  formulas: readonly (readonly ModelToken[])[],
  macros: ReadonlyMap<string, Unexpanded>,
): Diagnostic[] {
  const having = (test: (definition: Macro, macro: Unexpanded) => boolean): Set<Unexpanded> =>
    new Set([...macros.values()].filter((macro) => macro.definitions.some((definition) => test(definition, macro))));
  const open = having((definition, { isFormula }) => canBeTorn(definition, isFormula));
  const temporal = having(({ body }) => body.some(({ text }) => TEMPORAL.test(text)));
  return formulas.flatMap((tokens) =>
    tokens.flatMap((token, index) => {
      const macro = macros.get(token.text);
      const use = macro && open.has(macro) && exposedUse(tokens, index, macro);
      if (use) {
        const edits = [
          { start: use.start, end: use.start, text: '(' },
          { start: use.end, end: use.end, text: ')' },
        ];
        const text = message(token.text, macro, 'but Spin pastes in its text without brackets');
        return diagnostic('warning', 'ambiguous', use, text, [{ title: 'Put it in brackets', edits }]);
      }
      if (!macro || !temporal.delete(macro)) return [];
      return diagnostic(
        'warning',
        'not-followed',
        token,
        message(token.text, macro, 'though it has a temporal operator'),
      );
    }),
  );
}
