// Parses the entries of a section, each on its own, so that a fault costs one of them.
import type { AstNode } from 'langium';
import type * as ast from '../../generated/ast';
import { cutIntoGroups, isTooLong, LONGEST_CHAIN } from './groups';
import { INVALID, NAME, type Lexeme } from './lexer';
import { parse, placeOf, type Node, type Rules } from './parser';
import { spansWithin, type Span } from '../../text/span';
import { shown, withCommas } from '../../text/wording';
import { expressionOf } from './expressions';
import { attempt, fail, Fault } from './fault';
import { describeMisfit } from './misfits';
import type { Case, Content, Expression, Item, SectionName, Word } from './syntax';

/** A tree, and the ways to its parts in the file. */
interface Reading<Tree> {
  readonly tree: Tree;
  place(node: AstNode): Word;
  convert(node: Node): Expression;
}

function parseWhole<Rule extends keyof Rules>(rule: Rule, lexemes: readonly Lexeme[]): Rules[Rule] {
  if (lexemes.length > LONGEST_CHAIN && isTooLong(lexemes)) {
    const message = `This chain has more than ${withCommas(LONGEST_CHAIN)} operators without brackets, which is the limit.`;
    fail(lexemes[0], message, 'limit');
  }
  const parsed = parse(rule, lexemes) ?? fail(lexemes[0], 'This is nested too deeply to be read.', 'limit');
  if (parsed.misfit !== undefined) throw new Fault(describeMisfit(rule, lexemes, parsed.misfit));
  return parsed.tree;
}

function parseInGroups<Rule extends keyof Rules>(rule: Rule, lexemes: readonly Lexeme[]): Reading<Rules[Rule]> {
  const invalid = lexemes.findIndex(({ type }) => type === INVALID);
  if (invalid >= 0) throw new Fault(describeMisfit(rule, lexemes, invalid));
  const grouped = cutIntoGroups(lexemes);
  if ('unmatched' in grouped) fail(grouped.unmatched, `This ${shown(grouped.unmatched.text)} has no partner.`);
  const groups: Expression[] = [];
  for (const group of grouped.groups) groups.push(expressionOf(parseWhole('TlsfExpression', group), group, groups));
  return {
    tree: parseWhole(rule, grouped.lexemes),
    place: (node) => placeOf(node, grouped.lexemes),
    convert: (node) => expressionOf(node, grouped.lexemes, groups),
  };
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
