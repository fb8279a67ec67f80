// Parses the entries of a section, each on its own, so that a fault costs one of them.
import type { AstNode } from 'langium';
import type * as ast from '../../generated/ast';
import { cutIntoGroups, isCloser, isOpener, LONGEST_CHAIN, type Cutting } from '../../syntax/groups';
import { endsOperand, INVALID, NAME, type Lexeme } from './lexer';
import { parse, tlsfCutting, wordOf, type TlsfNode, type Rules } from './parser';
import { spansWithin, type Span } from '../../text/span';
import { shown, withCommas } from '../../text/wording';
import { expressionOf } from './expressions';
import { describeMisfit } from './misfits';
import type { Case, Content, Expression, Item, SectionName, Word } from './syntax';
import { fail, Fault, attempt } from '../../syntax/fault';

/** A tree, and the ways to its parts in the file. */
interface Reading<Tree> {
  readonly tree: Tree;
  place(node: AstNode): Word;
  convert(node: TlsfNode): Expression;
}

function failAsTooLong(first: Lexeme): never {
  const message = `This chain has more than ${withCommas(tlsfCutting().limit)} operators without brackets, which is the limit.`;
  fail(first, message, 'limit');
}

/** Whether lexemes whose brackets hold only groups have too many operators in a row, of those that are not cut. */
function isTooLong(lexemes: readonly Lexeme[]): boolean {
  const { separators, limit } = tlsfCutting();
  let [operators, depth] = [0, 0];
  return lexemes.some(({ type }, index) => {
    if (isOpener(type)) depth++;
    else if (isCloser(type)) depth--;
    else if (depth === 0 && separators.includes(type)) operators = 0;
    else if (depth === 0 && endsOperand(lexemes[index - 1])) operators++;
    return operators > limit;
  });
}

function unmatchedBracket(lexemes: readonly Lexeme[]): Lexeme | undefined {
  const open: Lexeme[] = [];
  for (const lexeme of lexemes) {
    if (isOpener(lexeme.type)) open.push(lexeme);
    if (!isCloser(lexeme.type)) continue;
    const opener = open.pop();
    if (!opener || !'()[]{}'.includes(opener.type + lexeme.type)) return opener ?? lexeme;
  }
  return open.at(-1);
}

function parseWhole<Rule extends keyof Rules>(rule: Rule, lexemes: readonly Lexeme[]): Rules[Rule] {
  if (lexemes.length > tlsfCutting().limit && isTooLong(lexemes)) failAsTooLong(lexemes[0]);
  const parsed = parse(rule, lexemes) ?? fail(lexemes[0], 'This is nested too deeply to be read.', 'limit');
  if (parsed.misfit !== undefined) throw new Fault(describeMisfit(rule, lexemes, parsed.misfit));
  return parsed.tree;
}

function parseInGroups<Rule extends keyof Rules>(rule: Rule, lexemes: readonly Lexeme[]): Reading<Rules[Rule]> {
  const invalid = lexemes.findIndex(({ type }) => type === INVALID);
  if (invalid >= 0) throw new Fault(describeMisfit(rule, lexemes, invalid));
  const unmatched = unmatchedBracket(lexemes);
  if (unmatched) fail(unmatched, `This ${shown(unmatched.text)} has no partner.`);

  function read(cutting: Cutting<Lexeme>): Reading<Rules[Rule]> {
    const cut = cutIntoGroups(lexemes, cutting);
    if ('tooLong' in cut) failAsTooLong(cut.tooLong);
    const groups: Expression[] = [];
    for (const group of cut.groups) groups.push(expressionOf(parseWhole('TlsfExpression', group), group, groups));
    return {
      tree: parseWhole(rule, cut.tokens),
      place: (node) => wordOf(node, cut.tokens),
      convert: (node) => expressionOf(node, cut.tokens, groups),
    };
  }

  const reading = attempt(() => read(tlsfCutting()));
  if (!(reading instanceof Fault)) return reading;
  if (reading.error.code !== 'syntax' || lexemes.length <= LONGEST_CHAIN) throw reading;
  // Nothing parts one case of a definition from the next, so a cut chain may span both. Uncut, a fault has its true place.
  const uncut = attempt(() => read({ ...tlsfCutting(), levelAt: () => -1 }));
  if (uncut instanceof Fault) throw uncut.error.code === 'limit' ? reading : uncut;
  return uncut;
}

function casesOf(nodes: readonly ast.TlsfCase[], { place, convert }: Reading<unknown>): Case[] {
  return nodes.map(({ first, pattern, value }, index) => {
    if (value) return { guard: convert(first), pattern: pattern && convert(pattern), value: convert(value) };
    if (nodes.length > 1)
      fail(place(nodes[Math.max(index, 1)]), 'An operator, a `;` or a guard is missing before this.');
    return { guard: undefined, pattern: undefined, value: convert(first) };
  });
}

function definition(lexemes: readonly Lexeme[]): Content {
  const reading = parseInGroups('TlsfDefinition', lexemes);
  const { tree, place } = reading;
  const name = place(tree.name);
  if (tree.$type === 'TlsfFunction') {
    return { kind: 'definition', name, parameters: tree.parameters.map(place), cases: casesOf(tree.cases, reading) };
  }
  const joined = (span: Span): Word => ({
    ...span,
    text: spansWithin(lexemes, span)
      .map(({ text }) => text)
      .join(''),
  });
  const members = tree.members.map((member) => ({
    name: place(member.name),
    patterns: member.patterns.map(place).map(joined),
  }));
  return { kind: 'enumeration', name, members };
}

function contentOf(section: SectionName, lexemes: readonly Lexeme[]): Content {
  if (section === 'DEFINITIONS') return definition(lexemes);
  if (section === 'PARAMETERS') {
    const { tree, place, convert } = parseInGroups('TlsfParameter', lexemes);
    return { kind: 'parameter', name: place(tree.name), value: convert(tree.value) };
  }
  if (section === 'INPUTS' || section === 'OUTPUTS') {
    const { tree, place, convert } = parseInGroups('TlsfSignal', lexemes);
    const { first, second, width } = tree;
    return {
      kind: 'signal',
      name: place(second ?? first),
      type: second && place(first),
      width: width && convert(width),
    };
  }
  const { tree, convert } = parseInGroups('TlsfExpression', lexemes);
  return { kind: 'formula', formula: convert(tree) };
}

/** What a broken item seems to define, so that its uses are not called undeclared. */
function namesIn(section: SectionName, lexemes: readonly Lexeme[]): Word[] {
  const names = lexemes.filter(({ type }) => type === NAME);
  if (section === 'INPUTS' || section === 'OUTPUTS' || lexemes[0].type === 'enum') return names;
  return section === 'PARAMETERS' || section === 'DEFINITIONS' ? names.slice(0, 1) : [];
}

/** There is at least one lexeme. */
export function parseItem(section: SectionName, lexemes: readonly Lexeme[], semicolon: Span | undefined): Item {
  const body = { start: lexemes[0].start, end: lexemes[lexemes.length - 1].end };
  const place = { start: body.start, end: (semicolon ?? body).end, body };
  const content = attempt(() => contentOf(section, lexemes));
  if (content instanceof Fault)
    return { kind: 'broken', names: namesIn(section, lexemes), error: content.error, ...place };
  return { ...content, ...place };
}
