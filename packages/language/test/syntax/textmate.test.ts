// Runs the TextMate grammars that the build has written, with VS Code's own engine.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { expect, test } from 'vitest';
import {
  CONDITIONAL_WORDS,
  FUNCTIONS,
  KEYWORD_ROLES,
  KEYWORDS,
  LIST_NAMES,
  UNITS,
} from '#language/frontends/ltl/keywords';
import { isInfix, isPrefix, isTemporal, SPELLINGS } from '#language/frontends/ltl/spellings';
import { LtlGrammar, TlsfGrammar } from '#language/generated/grammar';
import { keywordsIn } from '#language/syntax/grammar';
import { GROUP } from '#language/syntax/groups';

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
const fileOf = (scope) => new URL(`../../../../syntaxes/${scope.split('.')[1]}.tmLanguage.json`, import.meta.url);
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => JSON.parse(readFileSync(fileOf(scope), 'utf8')),
});
const [ltl, tlsf] = [await registry.loadGrammar('source.ltl'), await registry.loadGrammar('source.tlsf')];

/** The innermost scopes of `word` where it stands for the `@` of a line. */
function scopesOf(grammar, line, word) {
  const start = line.indexOf('@');
  const { tokens } = grammar.tokenizeLine(line.split('@').join(word), textmate.INITIAL);
  const within = tokens.filter(({ startIndex, endIndex }) => startIndex < start + word.length && endIndex > start);
  return [...new Set(within.map(({ scopes }) => scopes.at(-1)))].join(' ');
}

const PUNCTUATION = ['(', ')', '[', ']', '{', '}', ',', ';', ':', GROUP];
const HEAD = 'entity.name.function.preprocessor.ltl';

const LTL_CASES = [
  ...KEYWORD_ROLES.map((role) => [KEYWORDS[role], '@ name = b', HEAD]),
  ...LIST_NAMES.map((list) => [KEYWORDS[list], '@: a', HEAD]),
  ...['#define', '#property', 'LTLSPEC', 'ltl'].map((word) => [word, '@ p {', HEAD]),
  ['NAME', 'LTLSPEC @ p := a', HEAD],
  [KEYWORDS.in, 'n @ 0..3', 'keyword.operator.expression.in.ltl'],
  ...[KEYWORDS.int, KEYWORDS.real, KEYWORDS.boolean].map((type) => [
    type,
    `n ${KEYWORDS.in} @`,
    'support.type.primitive.ltl',
  ]),
  ...['=', '!=', '<', '<=', '>', '>=', ':=', '<<', '>>'].map((sign) => [
    sign,
    '(n @ 1)',
    'keyword.operator.comparison.ltl',
  ]),
  [KEYWORDS.period, '@: 10ms', HEAD],
  ['IN', 'LTLSPEC G a @ left', HEAD],
  ['union', 'n in {1} @ {2}', 'keyword.operator.expression.in.ltl'],
  ['oo', 'G[2,+@) a', 'constant.numeric'],
  ...UNITS.map((unit) => [unit, 'F[0..2@] a', 'constant.numeric']),
  ...FUNCTIONS.filter((name) => name !== 'next').map((name) => [name, 'n < @(k)', 'support.function']),
  ...[...CONDITIONAL_WORDS, '?'].map((word) => [word, '(n @ k)', 'keyword.control.conditional']),
  ...['+', '-', '*', '/', '%', '::'].map((sign) => [sign, 'n @ 1', 'keyword.operator.arithmetic.ltl']),
  ...Object.entries(SPELLINGS).flatMap(([op, spellings]) =>
    spellings.map((spelling) => {
      if (!isPrefix(op) && !isInfix(op)) return [spelling, '@', 'constant.numeric'];
      return [
        spelling,
        isPrefix(op) ? '@ a' : 'a @ b',
        isTemporal(op) ? 'keyword.control.temporal.ltl' : 'keyword.operator.logical.ltl',
      ];
    }),
  ),
];

test.each(LTL_CASES)('in a .ltl file, %s in "%s" is %s', (word, line, scope) => {
  expect(scopesOf(ltl, line, word)).toMatch(new RegExp(`^${scope}\\S*$`));
});

test('those are all the keywords that a .ltl text can spell', () => {
  const unspelt = ['bitand', 'bitxor', 'bitor', 'compl', 'lparen'];
  const known = [...LTL_CASES.map(([word]) => word), ...PUNCTUATION, '..', ...unspelt];
  expect(keywordsIn(LtlGrammar()).filter((keyword) => !known.includes(keyword))).toEqual([]);
});

test.each(keywordsIn(TlsfGrammar()).filter((keyword) => ![...PUNCTUATION, '=', '_'].includes(keyword)))(
  'in TLSF, %s stands out',
  (keyword) => {
    const scopes = ['@ {', '@: a', '@ a'].map((line) => scopesOf(tlsf, line, keyword));
    expect(scopes).toContainEqual(expect.stringMatching(/^(?:keyword|storage|constant)\.\S+$/));
  },
);

test.each([
  [ltl, 'G(@ -> b)', `${KEYWORDS.assumption}d`, 'variable.other.readwrite.ltl'],
  [ltl, '@ & b', KEYWORDS.expect, 'variable.other.readwrite.ltl'],
  [tlsf, '@ && b', 'INPUTS', 'variable.other.readwrite.tlsf'],
  [tlsf, '/* /* */ @ */', 'AND', 'comment.block.tlsf'],
])('a keyword is none out of its place (%#)', (grammar, line, word, scope) => {
  expect(scopesOf(grammar, line, word)).toBe(scope);
});
