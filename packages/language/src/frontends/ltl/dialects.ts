import type { Dialect, DialectName, Level } from '../../model/dialect';
import { KEYWORDS } from './keywords';
import { SPELLINGS } from './spellings';
import { DIVINE_NAMING, NUSMV_NAMING, SPIN_NAMING } from './naming';

const matches = (sign: RegExp) => (code: string) => sign.test(code);

const BIT_VALUE = /[^=<>!]=[ \t]*[01](?![\d.])/g;
const ARROW = /<?[-=]{1,2}>|<>/g;
const GROUP_ORDER = /^[ \t]*group_order\b.*/gm;

/** An operand ends a line, and the next line does not go on with an operator. */
const UNENDED_STATEMENT = new RegExp(
  String.raw`[\w)](?<!\b(?:[FGXUWRMV]+|${KEYWORDS.assumption}))[ \t]*[\r\n]\s*(?![UWRMV]\b)[\w(!]`,
);

/** Lily has no keyword of its own: every statement ends in `;`, and every comparison is `=0` or `=1`. */
function looksLikeLily(code: string): boolean {
  if (code.includes('[spec_unit')) return true;
  if (!code.trimEnd().endsWith(';')) return false;
  const formulas = code.replace(GROUP_ORDER, '');
  const withoutValues = formulas.replace(BIT_VALUE, '_');
  return (
    withoutValues !== formulas && !/[=<>]/.test(withoutValues.replace(ARROW, '')) && !UNENDED_STATEMENT.test(formulas)
  );
}

const LEFT_TO_RIGHT: readonly Level[] = [
  { operators: ['implies', 'iff', 'or', 'xor', 'and', 'U', 'W', 'R'], groups: 'left' },
];

const plain: Dialect = {
  name: 'plain',
  title: 'Plain',
  listReader: 'Spot',
  defines: 'name',
  toolless: true,
  hasSign: () => false,
  lineComments: ['#', '//'],
  extraSpellings: {},
  toolSpellings: SPELLINGS,
  toolHasBounds: true,
  glue: 'guess',
};

const divine: Dialect = {
  name: 'divine',
  title: 'DiVinE',
  naming: DIVINE_NAMING,
  likeC: true,
  lacksFunctions: true,
  predicatesInMacros: true,
  oneLine: true,
  defines: 'macro',
  hasSign: matches(/^[ \t]*#property\b/m),
  lineComments: ['//', '#'],
  wrappers: [
    { keyword: '#property', body: 'line' },
    { keyword: '#define', name: 'macro', body: 'line' },
  ],
  separate: true,
  falseFriends: new Map([['O', 'X']]),
  proseBeside: '#property',
  skipped: /^(?![ \t]*#(?:property|define)\b).+/gm,
  extraSpellings: {},
  toolSpellings: {
    implies: ['->'],
    iff: ['<->'],
    or: ['||'],
    xor: ['^'],
    and: ['&&'],
    U: ['U'],
    W: ['W'],
    R: ['R', 'V'],
    not: ['!'],
    X: ['X'],
    F: ['F', '<>'],
    G: ['G', '[]'],
    true: ['true'],
    false: ['false'],
  },
  toolHasBounds: false,
  grouping: { tool: 'DiVinE', levels: LEFT_TO_RIGHT },
  glue: 'guess',
};

const smv: Dialect = {
  name: 'smv',
  title: 'NuSMV',
  naming: NUSMV_NAMING,
  likeC: true,
  onValuesOnly: ['next'],
  alsoAccepts: { spellings: ['xnor'], bound: /^[FGOH]\s*\[[^.:]+,[^.:]+[\])]$/ },
  hasSets: true,
  hasModules: true,
  hasSign: matches(/\bLTLSPEC\b|^[ \t]*ltlspec[ \t]+(?:NAME\b|[FGXYZOH][\s(!]|\(|!(?!=))/m),
  lineComments: ['--', '#', '//'],
  wrappers: [{ keyword: 'LTLSPEC', name: 'label', nameKeyword: 'NAME', anyCase: true, instanceKeyword: 'IN' }],
  blockComment: ['/--', '--/'],
  nameSuffix: /-\w+|[$#]\w*/,
  extraSpellings: { iff: ['xnor'] },
  toolSpellings: {
    implies: ['->'],
    iff: ['<->'],
    or: ['|'],
    xor: ['xor'],
    and: ['&'],
    U: ['U'],
    R: ['V'],
    not: ['!'],
    X: ['X'],
    F: ['F'],
    G: ['G'],
    Y: ['Y'],
    Z: ['Z'],
    O: ['O'],
    H: ['H'],
    S: ['S'],
    T: ['T'],
    true: ['TRUE'],
    false: ['FALSE'],
  },
  toolHasBounds: false,
  grouping: {
    tool: 'NuSMV',
    levels: [
      { operators: ['implies'], groups: 'right' },
      { operators: ['iff'], groups: 'left' },
      { operators: ['or', 'xor', 'iff'], only: [...SPELLINGS.or, ...SPELLINGS.xor, 'xnor'], groups: 'left' },
      { operators: ['and'], groups: 'left' },
      { operators: ['U', 'R', 'S', 'T'], groups: 'left' },
    ],
  },
  glue: 'warn',
};

const spin: Dialect = {
  name: 'spin',
  title: 'Spin',
  naming: SPIN_NAMING,
  likeC: true,
  onValuesOnly: ['&', '|', '^', '~'],
  alsoAccepts: { spellings: ['W', 'weakuntil', 'skip', '0', '1', '&', '|', '^', '~'] },
  numbersOnly: true,
  lacksFunctions: true,
  listReader: 'spin -f',
  defines: 'macro',
  hasSign: matches(/\bltl(?:\s+\w+)?\s*\{|^[ \t]*#(?:define|include)\b/m),
  lineComments: ['//', '#'],
  wrappers: [
    { keyword: 'ltl', name: 'label', body: 'braces' },
    { keyword: '#define', name: 'macro', body: 'line' },
  ],
  preprocessor: true,
  bitOperators: true,
  // `c_expr { … }`, and `(c -> a : b)`
  foreignValue: /c_expr\s*\{[^{}]{0,1000}\}|\([^():]{1,200}->[^():]{1,200}\s:[^()]{1,200}\)/,
  nameSuffix: /:[A-Za-z_]\w*|\?\??\[[^[\]\r\n]{0,200}\]/,
  extraSpellings: { true: ['skip'] },
  toolSpellings: {
    implies: ['->', 'implies'],
    iff: ['<->', 'equivalent'],
    or: ['||'],
    and: ['&&'],
    U: ['U', 'until', 'stronguntil'],
    R: ['V', 'release'],
    not: ['!'],
    X: ['X', 'next'],
    F: ['<>', 'eventually'],
    G: ['[]', 'always'],
    true: ['true'],
    false: ['false'],
  },
  toolHasBounds: false,
  grouping: {
    tool: 'Spin',
    levels: [
      { operators: ['implies', 'iff'], groups: 'left' },
      { operators: ['or'], groups: 'left' },
      { operators: ['and'], groups: 'left' },
      { operators: ['U', 'W', 'R'], groups: 'left' },
    ],
    tightPrefix: true,
  },
  bareGrouping: {
    tool: 'spin -f',
    levels: [
      { operators: ['implies', 'iff', 'or', 'and'], groups: 'left' },
      { operators: ['U', 'R'], groups: 'left' },
    ],
  },
  glue: 'warn',
};

const lily: Dialect = {
  name: 'lily',
  title: 'Lily',
  naming: { pattern: /^[A-Za-z_]\w*$/, reserved: ['assume'] },
  hasSign: looksLikeLily,
  lineComments: ['#', '//'],
  needsSemicolons: true,
  unitMark: /\[spec_unit\b[^[\]\r\n]*\]/g,
  skipped: /^[ \t]*group_order\b[^;\r\n]*;?/gm,
  bitValues: 'required',
  extraSpellings: { and: ['*'], or: ['+'] },
  toolSpellings: {
    implies: ['->'],
    iff: ['<->'],
    or: ['+'],
    and: ['*'],
    U: ['U'],
    R: ['V', 'R'],
    not: ['!'],
    X: ['X'],
    F: ['F'],
    G: ['G'],
    true: ['TRUE'],
    false: ['FALSE'],
  },
  toolHasBounds: false,
  grouping: { tool: 'Lily', levels: LEFT_TO_RIGHT, looseNot: true },
  // Only Acacia has units, and its `!` binds tightest.
  unitGrouping: { tool: 'Lily', levels: LEFT_TO_RIGHT },
  glue: 'warn',
};

const rv: Dialect = {
  name: 'rv',
  title: 'Linux rv',
  naming: { pattern: /^[A-Z_][A-Z\d_]*$/, reserved: [] },
  defines: 'name',
  hasSign: matches(/^[ \t]*RULE[ \t]*=(?![=>])/m),
  lineComments: ['#', '//'],
  extraSpellings: {},
  toolSpellings: {
    implies: ['imply'],
    or: ['or'],
    and: ['and'],
    U: ['until'],
    not: ['not'],
    X: ['next'],
    F: ['eventually'],
    G: ['always'],
    true: ['true'],
    false: ['false'],
  },
  toolHasBounds: false,
  grouping: {
    tool: 'Linux rv',
    levels: [{ operators: ['implies', 'iff', 'or', 'and', 'U'], groups: 'right' }],
    loosePrefix: true,
  },
  glue: 'upper-case',
};

const spot: Dialect = {
  name: 'spot',
  title: 'Spot',
  naming: { pattern: /^(?:[A-Za-z_][\w.]*|".*")$/, reserved: [] },
  listReader: 'Spot',
  oneLine: true,
  hasSign: matches(/[^=<>!]=[01][UWRMV][\w(!]/),
  lineComments: ['#', '//'],
  bitValues: 'optional',
  extraSpellings: { and: ['*'], or: ['+'] },
  toolSpellings: {
    implies: ['->', '=>', '-->', '→', '⇒'],
    iff: ['<->', '<=>', '<-->', '↔', '⇔'],
    or: ['|', '||', '\\/', '∨', '+'],
    xor: ['xor', '^', '⊕'],
    and: ['&', '&&', '/\\', '∧', '*'],
    U: ['U'],
    W: ['W'],
    R: ['R', 'V'],
    M: ['M'],
    not: ['!', '~', '¬'],
    X: ['X', '○', '◯'],
    F: ['F', '<>', '◇'],
    G: ['G', '[]', '□'],
    true: ['1', 'true'],
    false: ['0', 'false'],
  },
  toolHasBounds: true,
  glue: 'always',
};

/** The first whose sign occurs in a file is its dialect. */
export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { plain, divine, smv, spin, lily, rv, spot };
