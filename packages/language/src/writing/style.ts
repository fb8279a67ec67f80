// The habits of a file's author, which the text that we write follows.
import { isPropositional } from '#core/formula/formula';
import { printAtom } from '#core/formula/print';
import type { Specification, Statement, Token } from '../model/specification';
import { hasConstant } from './phrase';
import { spellingIn, spellingOf, suitTool, within, type Spelling } from './spellings';
import { isForSpinF, isListOfFormulas, SPIN_F_SPELLINGS, isBare } from '../frontends/ltl/tools';
import { unreadOrigin } from '../frontends/models/promela/unread-macros';
import { hasLineBreak } from '../text/characters';
import { lineBreakOf } from '../text/lines';
import { textOf, spansWithin } from '../text/span';
import { isMacro } from '../model/locate';
import type { Place } from './layout/page';

export interface AtomStyle {
  readonly text: string;
  /** Written `a=1`, and negated `a=0`. */
  readonly valued: boolean;
  readonly comparison: boolean;
  /** Needs brackets even between Boolean operators, or has them wherever the file uses it. */
  readonly bracketed: boolean;
}

export interface Style {
  readonly spelling: Spelling;
  /** The file's tool reads `always a and b` as `always (a and b)`. */
  readonly loosePrefix: boolean;
  /** The same for `!` alone. */
  readonly looseNot: boolean;
  /** The file's tool reads one formula a line. */
  readonly oneLine: boolean;
  /** The file's tool reads `Fa` as `F a`. */
  readonly glues: boolean;
  readonly lineBreak: string;
  /** `G(F(a))` instead of `G F a`. */
  readonly bracketsOperands: boolean;
  /** Whether a space follows a prefix operator of this spelling. */
  spaceAfter(operator: string, next: 'bracket' | 'other'): boolean;
  atom(name: string): AtomStyle;
  /** Whether the name of a definition needs brackets wherever it stands. */
  bracketsName(name: string): boolean;
}

type OperatorKind = 'word' | 'letter' | 'negation' | 'symbol';

export function kindOfOperator(spelling: string): OperatorKind {
  if (/^[a-z]/i.test(spelling)) return /^[FGXYZOH](?![a-z])/.test(spelling) ? 'letter' : 'word';
  return /^[!~¬]/.test(spelling) ? 'negation' : 'symbol';
}

/** The majority decides, and a tie gives `G(a -> F b)`. */
function spacingOf({ tokens }: Specification): Style['spaceAfter'] {
  const votes = { bracket: new Map<string, number>(), other: new Map<string, number>() };
  for (let index = 1; index < tokens.length; index++) {
    const operator = tokens[index - 1];
    if (operator.kind !== 'prefix') continue;
    const bySpelling = tokens[index].kind === 'open' ? votes.bracket : votes.other;
    const spelling = spellingIn(operator);
    bySpelling.set(spelling, (bySpelling.get(spelling) ?? 0) + (operator.end < tokens[index].start ? 1 : -1));
  }
  return (operator, next) => {
    const kind = kindOfOperator(operator);
    let vote = 0;
    for (const [spelling, count] of votes[next]) if (kindOfOperator(spelling) === kind) vote += count;
    return kind === 'word' || vote > 0 || (vote === 0 && kind !== 'negation' && next === 'other');
  };
}

/** No temporal operator stands without a bracket, although one could. */
function bracketsEveryOperand({ tokens }: Specification): boolean {
  const temporal = (token: Token): boolean => token.kind === 'prefix' && token.op !== 'not';
  let redundant = false;
  for (const [index, token] of tokens.entries()) {
    if (!temporal(token)) continue;
    if (tokens[index + 1]?.kind !== 'open') return false;
    redundant ||= tokens[index + 3]?.kind === 'close' && !hasValueOperator(tokens[index + 2].text);
  }
  return redundant;
}

/** Outside quotes and indices, it has an operator on values, as `flags & 4` and `~mask` do. */
const hasValueOperator = (spelling: string): boolean =>
  /[&|^~+*/%<>=]|\s-|-\s/.test(spelling.replace(/[[("'].*[\])"']/, ''));

function atomStyle(specification: Specification, name: string): AtomStyle {
  const { text, atoms, dialect } = specification;
  const { uses = [], comparison, declaration } = atoms.get(name) ?? {};
  const hasNoConstant = (spelling: string): boolean =>
    !hasConstant(specification.table.literal(name), { text: spelling });
  const written = uses
    .filter((use) => spansWithin(specification.comments, use).length === 0)
    .map((use) => textOf(text, use))
    .find((spelling) => !hasLineBreak(spelling) && hasNoConstant(spelling));
  // An atom that only a call makes is neither written nor declared.
  const isReadable = uses.length > 0 || (atoms.has(name) && !declaration);
  const hasValue = uses.some(({ end }) => /^\s*=\s*[01]/.test(text.slice(end, end + 16)));
  const valued = !comparison && (dialect.bitValues === 'required' || (dialect.bitValues === 'optional' && hasValue));
  const spelling = written ?? (isReadable ? name : printAtom(name));
  const compares = (Boolean(comparison) || hasValueOperator(spelling)) && !/^["']/.test(spelling);
  // At the start of a statement, `mode = SAFE` would define `mode`.
  const couldDefine = dialect.toolless === true && /^[^=<>!]+=\s*[^\s\d=]/.test(spelling);
  const alwaysBracketed =
    uses.length > 0 && uses.every(({ start, end }) => text[start - 1] === '(' && text[end] === ')');
  return {
    text: spelling,
    valued,
    comparison: compares || valued,
    bracketed: (compares && (couldDefine || alwaysBracketed)) || unreadOrigin(specification, name) !== undefined,
  };
}

/** Outside brackets, `spin -f` takes only a word that starts with a small letter for an atom. */
function forSpinF(style: Style): Style {
  const needsBrackets = (text: string): boolean => !/^[a-z]\w*$/.test(text);
  return {
    ...style,
    spelling: within(SPIN_F_SPELLINGS, style.spelling),
    glues: false,
    bracketsName: needsBrackets,
    atom(name) {
      const atom = style.atom(name);
      return { ...atom, bracketed: atom.bracketed || needsBrackets(atom.text) };
    },
  };
}

/** Without each `0` and `1` that may be a number rather than a way to write `false` and `true`. */
function tokensOfFormula({ term, tokens }: Statement): readonly Token[] {
  const hasNumbers = !term || tokens.some(({ kind }, index) => kind === 'name' && tokens[index + 1]?.kind === 'open');
  return hasNumbers ? tokens.filter(({ kind, text }) => kind !== 'constant' || !/^\d/.test(text)) : tokens;
}

/** An atom is a signal such as `grant[0]`, or the text of a call, a comparison or a big operator, written as it was. */
const withoutQuotes = (style: Style, isOneWord: (atom: string) => boolean): Style => ({
  ...style,
  oneLine: false,
  atom: (text) => ({ text, valued: false, comparison: !isOneWord(text), bracketed: !isOneWord(text) }),
  spaceAfter: (operator, next) => (operator !== '!' && next === 'other') || style.spaceAfter(operator, next),
});

const STYLES = new WeakMap<Specification, Style>();

export function styleOf(specification: Specification): Style {
  const known = STYLES.get(specification);
  if (known) return known;
  const { grouping, bitValues, oneLine, glue } = specification.dialect;
  const hasDigits = specification.tokens.some(({ kind, text }) => kind === 'constant' && /^\d/.test(text));
  const tokens = hasDigits ? specification.statements.flatMap(tokensOfFormula) : specification.tokens;
  const spelling = spellingOf(specification.dialect, tokens);
  const atoms = new Map<string, AtomStyle>();
  const habits: Style = {
    spelling,
    lineBreak: lineBreakOf(specification.text),
    oneLine: oneLine ?? isListOfFormulas(specification),
    glues: glue !== 'warn',
    bracketsName: () => false,
    loosePrefix: grouping?.loosePrefix ?? false,
    looseNot: grouping?.looseNot ?? false,
    bracketsOperands: bitValues === 'required' || bracketsEveryOperand(specification),
    spaceAfter: spacingOf(specification),
    atom(name) {
      const atom = atoms.get(name) ?? atomStyle(specification, name);
      atoms.set(name, atom);
      return atom;
    },
  };
  const { properties } = specification;
  const { isOneWord } = specification.frontend;
  const isSpinF = properties.length > 0 && properties.every((property) => isForSpinF(specification, property));
  const style = isOneWord ? withoutQuotes(habits, isOneWord) : isSpinF ? forSpinF(habits) : habits;
  STYLES.set(specification, style);
  return style;
}

/** A macro without a temporal operator may also be pasted into the model, whose language has only these. */
const IN_A_MODEL = { implies: undefined, iff: undefined, xor: undefined };

function spellingAt(specification: Specification, statement: Statement): Spelling {
  const { dialect } = specification;
  const { term } = statement;
  const tokens = tokensOfFormula(statement);
  const usual = styleOf(specification).spelling;
  // In a file of mixed origin, a statement that is spelt unlike the rest keeps its own way.
  const conforms = tokens.every((token) => !token.op || spellingIn(token) === usual[token.op]);
  const own = conforms ? usual : spellingOf(dialect, tokens);
  const isReadByTool = !dialect.toolless && suitTool(dialect, tokens);
  const spelling = isReadByTool ? within(dialect.toolSpellings, own) : own;
  const isCondition =
    isMacro(statement) && term && isPropositional(term.formula) && !tokens.some(({ op }) => op && op in IN_A_MODEL);
  return isCondition ? { ...spelling, ...IN_A_MODEL } : spelling;
}

export function styleAt(specification: Specification, statement: Statement): Style {
  const style = { ...styleOf(specification), spelling: spellingAt(specification, statement) };
  return isForSpinF(specification, statement) ? forSpinF(style) : style;
}

/** How text may be wrapped: not at all if its tool reads one formula a line, and with `\` in a `#define`. */
export function wrappingOf(
  specification: Specification,
  statement: Statement,
  inMacro: boolean,
  width: number,
): Pick<Place, 'width' | 'lineBreak'> {
  const { oneLine, lineBreak } = styleOf(specification);
  const isForSpinF = specification.dialect.listReader === 'spin -f' && isBare(statement) && !inMacro;
  return { width: oneLine || isForSpinF ? Infinity : width, lineBreak: inMacro ? ` \\${lineBreak}` : lineBreak };
}
