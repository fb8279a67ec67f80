import js from '@eslint/js';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

/** The folders of `core`, in order: none may import a later one. */
const STAGES = [
  'formula',
  'words',
  'diagrams',
  'graphs',
  'values',
  'past',
  'normal',
  'alternating',
  'deterministic',
  'reduction',
  'translation',
  'formats',
  'decide',
  'monitoring',
  'search',
  'synthesis',
];

/** The folders of `language`, likewise. */
const LAYERS = [
  'text',
  'model',
  'syntax',
  'frontends',
  'writing',
  'jobs',
  'analysis',
  'conversion',
  'protocol',
  'server',
  'features',
  'browser',
  'node',
  'library',
];
const SERVER_LAYERS = ['protocol', 'server', 'features'];

const importsOf = (folders) => folders.flatMap((name) => [1, 2, 3].map((depth) => `${'../'.repeat(depth)}${name}/*`));

const noLsp = { group: ['vscode*'], message: 'Only the server knows LSP.' };
const noNode = {
  group: ['node:*', ...builtinModules.map((name) => `/${name}`)],
  message: 'This code also runs in a browser.',
};
const noEditor = { group: ['langium*', 'vscode*', '\\#language/*', '\\#cli/*'], message: '`core` is pure.' };
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

/**
 * A switch over operators has no default, and is the last statement of a function that returns a value. Then the
 * compiler reports a missing case, and the linter needs no type information.
 */
const OVER_OPERATORS = "SwitchStatement:matches([discriminant.name='op'], [discriminant.property.name='op'])";
const exhaustiveSwitches = [
  `${OVER_OPERATORS} > SwitchCase[test=null]`,
  `${OVER_OPERATORS}:not(:function > BlockStatement > :last-child)`,
  `:function[returnType.typeAnnotation.type='TSVoidKeyword'] > BlockStatement > ${OVER_OPERATORS}`,
].map((selector) => ({
  selector,
  message:
    'List every operator, return a value from each case and end the function there, so that a new one is flagged.',
}));

const OPERATOR = /^([A-Z]|true|false|atom|notAtom|not|and|or|implies|iff|xor)$/;
const isOperator = (node) => typeof node?.value === 'string' && OPERATOR.test(node.value);
const links = (node, joint) =>
  node.operator === joint ? [node.left, node.right].flatMap((x) => links(x, joint)) : [node];

/** `op === 'U' || op === 'W'`, its negation and `['U', 'W'].includes(op)` would all pass over a new operator. */
const noOperatorLists = {
  create(context) {
    const report = (node) => context.report({ node, message: 'Ask `isA` for a class of operators, or use a switch.' });
    return {
      LogicalExpression(node) {
        if (node.parent.operator === node.operator) return;
        const comparison = node.operator === '||' ? '===' : '!==';
        const tests = links(node, node.operator).filter(
          (test) => test.operator === comparison && isOperator(test.right),
        );
        if (new Set(tests.map(({ left }) => context.sourceCode.getText(left))).size < tests.length) report(node);
      },
      "MemberExpression[property.name='includes'] > ArrayExpression"(node) {
        if (node.elements.filter(isOperator).length > 1) report(node);
      },
    };
  },
};

export default typescript.config(
  { ignores: ['dist', '.vscode-test', 'coverage', '**/generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { 'no-undef': 'off', eqeqeq: 'error' } },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  { files: ['packages/*/src/**/*.ts'], rules: { 'no-restricted-syntax': ['error', ...exhaustiveSwitches] } },
  {
    files: ['packages/core/src/**/*.ts', 'packages/language/src/jobs/**/*.ts'],
    ignores: ['packages/core/src/formula/print.ts'],
    plugins: { ltl: { rules: { 'no-operator-lists': noOperatorLists } } },
    rules: { 'ltl/no-operator-lists': 'error' },
  },
  STAGES.map((stage, index) => {
    const later = importsOf(STAGES.slice(index + 1));
    const noLater = {
      group: ['\\#core/*', ...later],
      message: 'A stage imports only earlier stages, by relative path.',
    };
    return { files: [`packages/core/src/${stage}/**/*.ts`], rules: forbid(noNode, noEditor, noLater) };
  }),
  LAYERS.map((layer, index) => {
    const barred = [...LAYERS.slice(index + 1), ...(layer === 'library' ? SERVER_LAYERS : [])];
    const noLater = {
      group: ['\\#language/*', ...importsOf(barred)],
      message: 'A layer imports only earlier layers, by relative path, and no front end imports another.',
    };
    const patterns = [
      noLater,
      ...(layer === 'node' ? [] : [noNode]),
      ...(index < LAYERS.indexOf('protocol') ? [noLsp] : []),
    ];
    return { files: [`packages/language/src/${layer}/**/*.ts`], rules: forbid(...patterns) };
  }),
  {
    files: ['packages/cli/src/**/*.ts'],
    rules: forbid({
      group: [...SERVER_LAYERS, 'library'].map((layer) => `\\#language/${layer}/*`),
      message: 'No front end imports another: move what they share to `analysis`.',
    }),
  },
  {
    files: ['packages/extension/src/**/*.ts'],
    ignores: ['packages/extension/src/node.ts'],
    rules: forbid(noNode, {
      group: ['server', 'features', 'library'].map((layer) => `\\#language/${layer}/*`),
      message: 'The extension reaches the server through `protocol`.',
    }),
  },
  {
    files: ['packages/{language,extension}/src/**/*.ts'],
    ignores: ['packages/language/src/node/**', 'packages/extension/src/node.ts'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', '__dirname'] },
  },
);
