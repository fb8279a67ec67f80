import js from '@eslint/js';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

/** The folders of `core`, in order: none may import a later one. */
const STAGES = [
  'formula',
  'words',
  'diagrams',
  'graphs',
  'normal',
  'alternating',
  'deterministic',
  'reduction',
  'translation',
  'formats',
  'decide',
  'search',
];

const noNode = {
  group: ['node:*', ...builtinModules.map((name) => `/${name}`)],
  message: 'This code also runs in a browser.',
};
const noEditor = { group: ['langium*', 'vscode*', '\\#language/*', '\\#cli/*'], message: '`core` is pure.' };
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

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
  STAGES.map((stage, index) => {
    const later = STAGES.slice(index + 1).flatMap((name) => [`../${name}/*`, `../../${name}/*`]);
    const noLater = {
      group: ['\\#core/*', ...later],
      message: 'A stage imports only earlier stages, by relative path.',
    };
    return { files: [`packages/core/src/${stage}/**/*.ts`], rules: forbid(noNode, noEditor, noLater) };
  }),
  {
    files: ['packages/{language,extension}/src/**/*.ts'],
    ignores: ['packages/language/src/node/**', 'packages/extension/src/node.ts'],
    rules: { ...forbid(noNode), 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', '__dirname'] },
  },
);
