// Highlighting before the server has answered. Whatever depends on the rest of the file is left to semantic tokens.
import { LtlGrammar } from '../../generated/grammar';
import type { Spelt } from '../../model/dialect';
import { keywordsOf } from '../../syntax/grammar';
import { alternation, captured, scoped, wordsAmong } from '../../syntax/textmate';
import {
  anyKeyword,
  CONDITIONAL_WORDS,
  FUNCTIONS,
  KEYWORD_ROLES,
  KEYWORDS,
  LIST_NAMES,
  TYPE_NAMES,
  UNITS,
} from './keywords';
import { DIRECTIVES } from './lexer/preprocessor';
import { isInfix, isPast, isPrefix, isTemporal, SPELLINGS } from './spellings';

const { raw } = String;

const spellingsOf = (test: (op: Spelt) => boolean): string[] =>
  (Object.keys(SPELLINGS) as Spelt[]).filter(test).flatMap((op) => SPELLINGS[op]);
const wordsOf = (test: (op: Spelt) => boolean): string[] => wordsAmong(spellingsOf(test));
const isFuture = (op: Spelt): boolean => isTemporal(op) && !isPast(op);
const isLogical = (op: Spelt): boolean => !isTemporal(op) && (isPrefix(op) || isInfix(op));
const isLong = (word: string): boolean => word.length > 1;

const GLUED = `[${wordsOf((op) => isFuture(op) && isPrefix(op))
  .filter((word) => !isLong(word))
  .join('')}]`;
const INFIX_LETTER = alternation(wordsOf((op) => isFuture(op) && isInfix(op)).filter((word) => !isLong(word)));
const NAME = raw`[\p{L}_][\p{L}\p{N}\p{M}_]*`;
const WORD_END = raw`(?![\p{L}\p{N}_])`;
const START = raw`(?:^|(?<=;))\s*`;
const BEFORE_SIGN = raw`(?=\s*(?::|=(?![=>]|\s*-?\d)))`;
const NAMING = raw`(?:\s+(${NAME})${BEFORE_SIGN})?`;
const NOT_AS_ATOM = raw`(?!\s*(?:[),;&|}]|->|<->|[=!<>]=|=(?!>)))`;
const INFIX_WORD = alternation([
  ...wordsOf((op) => isTemporal(op) && isInfix(op)).filter((word) => !isLong(word)),
  'and',
  'or',
  'xor',
  'implies',
  'iff',
  'until',
  'since',
  KEYWORDS.in,
]);
const BEFORE_OPERAND = raw`(?=\s*(?:[(~¬"□◇]|!(?!=)|<>|\[\]|(?!${INFIX_WORD}\b)[\p{L}\p{N}_]))`;
const RESERVED = alternation([
  ...wordsOf((op) => isPrefix(op) || isInfix(op)),
  ...KEYWORD_ROLES.map((role) => KEYWORDS[role]),
  ...wordsAmong(keywordsOf(LtlGrammar(), 'Wrapper', 'wrapper')),
  ...CONDITIONAL_WORDS.map((word) => KEYWORDS[word]),
  ...[KEYWORDS.in, 'union', 'mod', 'NAME', 'IN'],
]);
const UNRESERVED = raw`(?!(?:[FGXUWRMVYZOHSTAE]+|${RESERVED})\b)`;

const UNIT = alternation(UNITS) + WORD_END;

const HEAD = 'entity.name.function.preprocessor.ltl';
const DEFINED = 'entity.name.function.ltl';
const TEMPORAL = 'keyword.control.temporal.ltl';
const LOGICAL = 'keyword.operator.logical.ltl';
const IN = 'keyword.operator.expression.in.ltl';

const comments = [
  { name: 'comment.block.ltl', begin: raw`/\*`, end: raw`\*/` },
  scoped('comment.line.number-sign.ltl', '#.*'),
  scoped('comment.line.double-slash.ltl', '//.*'),
  scoped('comment.line.double-dash.ltl', '--(?!>).*'),
  // DiVinE's prose: a sentence without operator symbols, with two words in a row that are no operators.
  scoped(
    'comment.line.prose.ltl',
    raw`^(?:\(\d+\) |(?=\p{Lu}\p{Ll}))(?=[^#!&|<>=:"]*$)(?=.*?\b${UNRESERVED}\w+ ${UNRESERVED}\p{Ll}{2}).*`,
  ),
];

const strings = [
  scoped('string.quoted.double.ltl', raw`"(?:[^"\\]|\\.)*"?|[“„][^“”"]*[“”"]?`),
  scoped('string.quoted.single.ltl', raw`(?<![a-z\d])['‘][^'’]*['’]?`),
];

const directives = [
  captured(raw`^\s*(#define)\b\s*(${NAME})?`, HEAD, DEFINED),
  captured(raw`^\s*(#property)\b`, HEAD),
  {
    name: 'meta.preprocessor.ltl',
    begin: raw`^\s*(${alternation(DIRECTIVES)})\b`,
    end: '$',
    beginCaptures: { 1: { name: 'keyword.control.directive.ltl' } },
    patterns: [...comments, ...strings],
  },
  captured(raw`\[(spec_unit)\b\s*([^\]]*)\]`, HEAD, 'entity.name.section.ltl'),
  captured(raw`^\s*(group_order)\b[^;#]*`, HEAD),
  scoped('constant.character.escape.line-continuation.ltl', raw`\\\s*$`),
];

const heads = [
  captured(raw`${START}(${KEYWORDS.period})\s*:(?=\s*[\d./ ]+${UNIT})`, HEAD),
  captured(raw`${START}(${anyKeyword(...LIST_NAMES)})\s*:(?!=)`, HEAD),
  captured(raw`${START}(${KEYWORDS.constant})\s+(${NAME})(?=\s*:?=)`, HEAD, 'variable.other.constant.ltl'),
  captured(raw`${START}(${anyKeyword('expect', 'allow')})${WORD_END}${BEFORE_OPERAND}${NAMING}`, HEAD, DEFINED),
  captured(
    raw`^\s*(?![FGXYZOH]\()(${NAME})\(([\p{L}\p{N}\p{M}_,\s]*)\)${BEFORE_SIGN}`,
    DEFINED,
    scoped('variable.parameter.ltl', NAME),
  ),
  captured(raw`${START}(${KEYWORDS.assumption})\b${NOT_AS_ATOM}${NAMING}`, HEAD, DEFINED),
  captured(raw`(LTLSPEC)\b(?:\s+(NAME)\s+(${NAME}))?`, HEAD, HEAD, DEFINED),
  captured(raw`(?<=\s)(IN)(?=\s+${NAME})`, HEAD),
  captured(raw`(ltl)\b\s*(${NAME})?(?=\s*(?:\{|$))`, HEAD, DEFINED),
  captured(raw`^\s*(${NAME})${BEFORE_SIGN}`, DEFINED),
];

const operators = [
  scoped('support.function.ltl', raw`${alternation(FUNCTIONS.filter((name) => !SPELLINGS.X.includes(name)))}(?=\s*\()`),
  scoped(
    'keyword.control.conditional.ltl',
    raw`${anyKeyword('if', 'then', 'else', 'case')}${WORD_END}${NOT_AS_ATOM}|${KEYWORDS.esac}${WORD_END}|\?(?!\??\[)`,
  ),
  scoped(IN, raw`union(?=\s*\{|\s+[\w-])`),
  // Alone, or glued to an atom.
  scoped(
    TEMPORAL,
    raw`${GLUED}+(?:${WORD_END}(?!\s*(?:[=!<>]=|=(?!>)))(?:\[[\d\s.:,!]+\])?|(?=[a-z]\d*\b))|${GLUED}{2,}(?=[a-z][a-z\d_]*\b)`,
  ),
  // A past operator's word is an atom wherever no operand follows.
  scoped(
    TEMPORAL,
    raw`${alternation(wordsOf((op) => isPast(op) && isPrefix(op)))}${WORD_END}(?:\[[\w\s.:,+*-]+\])?${BEFORE_OPERAND}`,
  ),
  scoped(
    TEMPORAL,
    raw`(?<=[\w)\]"] |\))${alternation(wordsOf((op) => isPast(op) && isInfix(op)))}${WORD_END}${BEFORE_OPERAND}`,
  ),
  scoped(TEMPORAL, raw`[UR]\[[\d\s.:,]+\]${BEFORE_OPERAND}`),
  scoped(TEMPORAL, raw`${INFIX_LETTER}${WORD_END}${NOT_AS_ATOM}|(?<=[01)])${INFIX_LETTER}`),
  scoped(TEMPORAL, alternation(wordsOf(isFuture).filter(isLong)) + WORD_END + NOT_AS_ATOM),
  scoped(TEMPORAL, alternation(spellingsOf(isFuture).filter((one) => !/\w/.test(one)))),
  scoped(LOGICAL, alternation(wordsOf(isLogical)) + WORD_END + NOT_AS_ATOM),
  scoped(
    LOGICAL,
    `(?!!=)${alternation(
      spellingsOf(isLogical)
        .filter((one) => !/\w/.test(one))
        .sort((a, b) => b.length - a.length),
    )}`,
  ),
  scoped('keyword.operator.comparison.ltl', '[=!<>]=|:=|[<>=≤≥≠]'),
  scoped('keyword.operator.arithmetic.ltl', '[-+*/%]|::'),
];

const values = [
  captured(
    raw`\b(${KEYWORDS.in})(?:\s+(?:(${anyKeyword(...TYPE_NAMES)}|boolean)\b|(?=[{\d-]|${NAME}\s*\.\.))|(?=\{))`,
    IN,
    'support.type.primitive.ltl',
  ),
  scoped('constant.numeric.boolean.ltl', `(?i:${SPELLINGS.true[0]}|${SPELLINGS.false[0]})${WORD_END}|[⊤⊥]`),
  scoped('constant.numeric.ltl', raw`0[xX]\h+|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?(?: ?${UNIT})?|(?<=\+)oo\b`),
  scoped('variable.other.readwrite.ltl', `${NAME}(?:[.@]${NAME})*`),
];

export default {
  name: 'LTL',
  scopeName: 'source.ltl',
  patterns: [...directives, ...comments, ...heads, ...strings, ...operators, ...values],
};
