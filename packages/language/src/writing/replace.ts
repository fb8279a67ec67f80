import type { Written } from '#core/formula/formula';
import { withCommas } from '../text/wording';
import { lineAfter } from '../text/lines';
import { inTextOrder, spansWithin, type Edit } from '../text/span';
import type { Specification, Statement, Term } from '../model/specification';
import { namesUsedBy } from '../model/doubts';
import { beyondTool, obstacleIn } from './obstacles';
import { guard, type Rewrite } from './guard';
import { keptApart, layoutInPlaceOf } from './insertion';
import { statementOf, partOf, type Part } from './part';
import { namesIn, phraseOfTerm, sizeOfPhrase, junction, type Phrase } from './phrase';
import { commentingOut, orphans } from './remove';
import { render } from './layout/render';
import { spellOut } from './spell-out';
import { styleAt, wrappingOf, type Style } from './style';
import { inWordsOf } from './wording';
import { isImplicit, isMacro, lineOf } from '../model/locate';
import type { Move } from '../model/frontend';

export interface Replacement {
  readonly part: Part;
  /** It must mean the same as the part. */
  readonly phrase: Phrase;
}

/** A replacement in the operators that its statement can have. */
interface Fitted extends Replacement {
  readonly statement: Statement;
  readonly style: Style;
}

/** Operators and atoms. Nobody wants more than this added to their file. */
const LARGEST_GROWTH = 20_000;

/** For text in which a glued operator or a bare atom would be misread: `F (release)`, or `F a` beside an atom `Fa`. */
const cautious = (style: Style): Style => ({
  ...style,
  spaceAfter: (operator, next) => next === 'other' || style.spaceAfter(operator, next),
  atom: (name) => ({ ...style.atom(name), bracketed: !/^[a-z]\d*$/.test(name) }),
});

const replacesImplicit = ({ part }: Replacement): boolean => isImplicit(part.terms[0]);

/** A replacement of a section's implicit `G` stays in the section, without the `G` on either side, if it has one too. */
function withinSection(replacement: Replacement): Replacement {
  const { part, phrase } = replacement;
  const conjuncts = phrase.op === 'and' ? phrase.operands : [phrase];
  const bodies = conjuncts.flatMap((each) => {
    if (each.op === 'true' || each.op === 'false') return [each];
    return each.op === 'G' && !each.bounded ? each.operands : [];
  });
  if (!replacesImplicit(replacement) || bodies.length < conjuncts.length) return replacement;
  return { part: partOf(part.terms[0].operands[0]), phrase: junction('and', bodies) };
}

function fit(specification: Specification, replacements: readonly Replacement[]): Fitted[] {
  const styles = new Map<Statement, Style>();
  return replacements
    .toSorted((left, right) => left.part.start - right.part.start)
    .map(({ part, phrase }) => {
      const statement = statementOf(specification, part);
      const style = styles.get(statement) ?? styleAt(specification, statement);
      styles.set(statement, style);
      return { part, phrase: spellOut(phrase, style.spelling), statement, style };
    });
}

function textEdits(specification: Specification, replacements: readonly Fitted[], width: number): Edit[] {
  const { text } = specification;
  const edits: Edit[] = [];
  let before = '';
  for (const { part, phrase, statement, style } of replacements) {
    const previous = edits.at(-1);
    before = lineAfter(before, (previous?.text ?? '') + text.slice(previous?.end ?? 0, part.start));
    const after = text.slice(part.end, part.end + width).search(/[^);]|$/);
    const layout = layoutInPlaceOf(specification, part, statement, phrase, style);
    const inserted = render(layout, {
      before,
      after,
      ...wrappingOf(specification, statement, isMacro(statement), width),
    });
    edits.push({ start: part.start, end: part.end, text: keptApart(text, part, inserted) });
  }
  return edits;
}

function moveOf(specification: Specification, { part, phrase, statement, style }: Fitted, width: number): Move {
  const layout = layoutInPlaceOf(specification, part, statement, phrase, style);
  const wrapping = wrappingOf(specification, statement, false, width);
  return { statement, write: (before) => render(layout, { before, after: ';'.length, ...wrapping }) };
}

function obstacle(specification: Specification, { part, phrase, statement }: Fitted): string | undefined {
  const subject = (): string => statement.name?.text ?? `line ${lineOf(specification, part)}`;
  if (sizeOfPhrase(phrase) > LARGEST_GROWTH + spansWithin(specification.tokens, part).length) {
    return `the result for ${subject()} is too large to write: it has over ${withCommas(LARGEST_GROWTH)} operators and atoms`;
  }
  return beyondTool(specification, statement, phrase);
}

/**
 * Edits that replace parts which do not overlap. Nothing else changes, except that `retire` takes each definition out
 * of the file that is no longer used.
 */
export function replaceParts(
  specification: Specification,
  wanted: readonly Replacement[],
  width: number,
  retire = commentingOut,
): Rewrite {
  const blocked = obstacleIn(
    specification,
    wanted.map(({ part }) => part),
  );
  if (blocked) return { refusal: blocked };
  const replacements = fit(specification, wanted.map(withinSection));
  for (const replacement of replacements) {
    const refusal = obstacle(specification, replacement);
    if (refusal) return { refusal };
  }

  // Every operand of a run gets the whole phrase: a repeat in a chain means nothing.
  const phrases = new Map<Term, Phrase>(
    replacements.flatMap(({ part, phrase }) => part.terms.map((term) => [term, phrase])),
  );
  const afterwards = (term: Term): Phrase => phraseOfTerm(term, phrases);
  const changed = new Set(replacements.map(({ statement }) => statement));
  const unused = orphans(specification, (statement) =>
    statement.term && changed.has(statement)
      ? namesIn(afterwards(statement.term))
      : namesUsedBy(specification, statement),
  );
  const removed = new Set(unused);
  const needed = replacements.filter(({ statement }) => !removed.has(statement));
  const retirements = unused.map((statement) => retire(specification, statement));

  function attempt(fitted: readonly Fitted[]): Rewrite {
    const staying = fitted.filter((each) => !replacesImplicit(each));
    const moves = fitted.filter(replacesImplicit).map((each) => moveOf(specification, each, width));
    const { edits: moving = [], order, note } = (moves.length > 0 && specification.frontend.move?.(moves)) || {};
    const edits = inTextOrder([...textEdits(specification, staying, width), ...moving, ...retirements]);
    const guarded = guard(specification, edits, { afterwards, removed, order });
    return note && 'edits' in guarded ? { ...guarded, note } : guarded;
  }
  const first = attempt(needed);
  const rewrite = 'edits' in first ? first : attempt(needed.map((each) => ({ ...each, style: cautious(each.style) })));
  if ('refusal' in rewrite || unused.length === 0 || retire !== commentingOut) return rewrite;
  const names = unused.map(({ name }) => name?.text).join(', ');
  return { ...rewrite, note: `Commented out ${names}: a definition that nothing uses would count as a property.` };
}

/** Replaces parts by equivalent formulas of the file's table, in the user's own words as far as they still apply. */
export function rewriteParts(
  specification: Specification,
  results: readonly { readonly part: Part; readonly formula: Written }[],
  width: number,
): Rewrite {
  const replacements = results.map(({ part, formula }) => ({ part, phrase: inWordsOf(specification, part, formula) }));
  return replaceParts(specification, replacements, width);
}
