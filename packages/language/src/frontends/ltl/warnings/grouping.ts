import type { Grouping } from '../../../model/dialect';
import { Grouper, isLoose, isTerm, levelOf, listsOf, OUR_GROUPING, spanOfItem, type ListItem } from './grouper';
import type { Entry } from '../lowering/statements';
import { diagnostic, type Diagnostic } from '../../../text/diagnostic';
import { shown } from '../../../text/wording';
import { edited, bracketEdits, type Span } from '../../../text/span';
import type { Token } from '../../../model/specification';
import type { Lexeme } from '../lexer/lexeme';
import type { ReadFile } from './reading';

/** An operator with its operands. */
interface Group extends Span {
  readonly operator: Token;
}

/** How a run of one of these is grouped does not change its meaning. */
const ASSOCIATIVE = ['and', 'or', 'xor', 'iff'] as const;

const LONGEST_READING = 100;

/** The groups that a list without open brackets falls into, the whole list last. */
function groupsOf(items: readonly ListItem[], grouping: Grouping): Group[] {
  const groups: Group[] = [];
  const grouper = new Grouper<Span>(grouping, ASSOCIATIVE, ([operator], operands) => {
    const { start } = operator.kind === 'prefix' ? operator : operands[0];
    groups.push({ operator, start, end: operands[operands.length - 1].end });
    return groups[groups.length - 1];
  });
  for (const item of items) {
    if (!isTerm(item) && item.kind === 'prefix') grouper.addPrefix(item);
    else if (!isTerm(item) && item.kind === 'infix') grouper.addInfix(item);
    else grouper.addOperand(spanOfItem(item));
  }
  grouper.finish();
  return groups;
}

/** Shows two readings of one span, and offers the brackets for each. */
function twoReadings(
  text: string,
  span: Span,
  tool: string,
  ours: Span[],
  theirs: Span[],
  items: readonly ListItem[],
): Diagnostic {
  // Long brackets inside are the same in both readings, and would crowd out the difference.
  const elisions = items
    .filter(isTerm)
    .filter(({ outer }) => outer.end - outer.start > 20 && outer.start >= span.start && outer.end <= span.end)
    .map(({ outer }) => ({ ...outer, text: '(…)' }));
  const [first, second] = [ours, theirs].map((spans) => {
    const edits = bracketEdits(spans);
    const preview = [...edits, ...elisions].sort((left, right) => left.start - right.start || left.end - right.end);
    return { edits, preview: shown(edited(text, span, preview), LONGEST_READING) };
  });
  return diagnostic(
    'warning',
    'grouping',
    span,
    `This is read as ${first.preview}, but ${tool} reads ${second.preview}.`,
    [
      { title: `Bracket as ${tool} reads it: ${second.preview.slice(1, -1)}`, edits: second.edits },
      { title: `Bracket as it is read here: ${first.preview.slice(1, -1)}`, edits: first.edits },
    ],
  );
}

const isNoPrefix = (item: ListItem): boolean => isTerm(item) || item.kind !== 'prefix';

function compareGroups(text: string, items: readonly ListItem[], grouping: Grouping): Diagnostic[] {
  const infixes = items.filter((item) => !isTerm(item) && item.kind === 'infix') as Lexeme[];
  if (ASSOCIATIVE.some((op) => infixes.every((operator) => operator.op === op)) && items.every(isNoPrefix)) return [];
  // The grammar has Spin's own levels for the bit operators.
  if (infixes.some(({ symbol }) => symbol.startsWith('bit'))) return [];
  // A tool that lacks one of the operators has no reading.
  if (infixes.length === 0 || infixes.some((operator) => levelOf(grouping, operator) < 0)) return [];

  const [ours, theirs] = [OUR_GROUPING, grouping].map((way) => groupsOf(items, way));
  const same = (group: Group, index: number): boolean =>
    group.start === theirs[index].start && group.end === theirs[index].end;
  if (ours.length === theirs.length && ours.every(same)) return [];

  const whole = ours[ours.length - 1];
  const needsBrackets = ({ operator, end }: Group): boolean =>
    operator.kind === 'infix' || (end < whole.end && isLoose(grouping, operator));
  const inner = (groups: Group[]): Group[] => groups.slice(0, -1).filter(needsBrackets);
  return [twoReadings(text, whole, grouping.tool, inner(ours), inner(theirs), items)];
}

/** For the tool, the prefix operators before a comparison apply to its first value alone. */
function prefixedValues(text: string, items: readonly ListItem[], { tool }: Grouping): Diagnostic[] {
  return items.flatMap((item, index) => {
    if (isTerm(item) || item.atom?.form !== 'comparison' || item.atom.length === item.text.length) return [];
    let first = index;
    while (first > 0 && !isTerm(items[first - 1]) && items[first - 1].kind === 'prefix') first--;
    if (first === index) return [];
    const { start } = items[first];
    const applied = { start, end: item.start + item.atom.length };
    const warning = twoReadings(text, { start, end: item.end }, tool, [item], [applied], []);
    // A temporal formula has no value to compare, so only our reading makes sense.
    const hasValue = items.slice(first, index).every(({ op }) => op === 'not');
    return hasValue ? warning : { ...warning, fixes: warning.fixes.slice(1) };
  });
}

/** How the tool groups a statement. Without a preprocessor, a macro is in the model's language and not the tool's. */
function toolGrouping({ dialect, hasUnits }: ReadFile, { head: { wrapper } }: Entry): Grouping | undefined {
  if (wrapper?.name === 'macro' && !dialect.preprocessor) return undefined;
  return (
    (wrapper ? undefined : dialect.bareGrouping) ?? (hasUnits ? dialect.unitGrouping : undefined) ?? dialect.grouping
  );
}

/** Warns where the file's own tool would group a formula differently. */
export function groupingWarnings(reading: ReadFile): Diagnostic[] {
  const { text, entries, dialect } = reading;
  if (!dialect.grouping) return [];
  return entries.flatMap((entry) => {
    const grouping = entry.statement.term && toolGrouping(reading, entry);
    if (!grouping) return [];
    return listsOf(entry).flatMap((items) => [
      ...compareGroups(text, items, grouping),
      ...(grouping.tightPrefix ? prefixedValues(text, items, grouping) : []),
    ]);
  });
}
