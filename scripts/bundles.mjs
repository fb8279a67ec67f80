// What `dist` holds, as options for esbuild.
import { inProject } from './project.mjs';

/** Graphviz and Z3 are large, so Node bundles leave each in a file of its own until it is needed. */
const ON_DEMAND = { '@viz-js/viz': './graphviz.cjs', 'z3-solver/build/z3-built.js': './z3.cjs' };

const onDemand = {
  name: 'on-demand',
  setup(build) {
    build.onResolve({ filter: /^(@viz-js|z3-solver)\// }, ({ kind, path }) =>
      kind === 'entry-point' ? undefined : { path: ON_DEMAND[path], external: true },
    );
  },
};

const node = {
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  supported: { 'dynamic-import': false },
  plugins: [onDemand],
};
const browser = { platform: 'browser', target: 'es2022', format: 'iife' };
/** Z3's loader asks for these only where it finds itself in Node. */
const withZ3 = { external: ['crypto', 'fs', 'path', 'worker_threads'] };
/** The extension only passes Z3's module on. */
const withoutZ3 = { external: ['vscode', 'z3-solver'] };
const extension = { format: 'cjs', external: ['vscode'] };
/** The launcher compiles this bundle itself, and calls it as Node would call a module. */
const launched = { banner: { js: '(function (require, __filename, __dirname) {' }, footer: { js: '})' } };

const bundle = (entry, output, ...options) =>
  Object.assign(
    { absWorkingDir: inProject(), entryPoints: [entry], outfile: `dist/${output}`, bundle: true, metafile: true },
    { minify: !process.env.LTL_DEBUG, sourcemap: Boolean(process.env.LTL_DEBUG), legalComments: 'none' },
    ...options,
  );

export const BUNDLES = {
  launcher: bundle('packages/cli/src/launch.ts', 'ltl.cjs', node),
  cli: bundle('packages/cli/src/main.ts', 'cli.cjs', node, launched),
  server: bundle('packages/language/src/node/server.ts', 'server.cjs', node),
  worker: bundle('packages/language/src/node/worker.ts', 'worker.cjs', node),
  graphviz: bundle('@viz-js/viz', 'graphviz.cjs', node),
  z3: bundle('z3-solver/build/z3-built.js', 'z3.cjs', node),
  library: bundle('packages/language/src/library/index.ts', 'library/index.cjs', node),
  extension: bundle('packages/extension/src/node.ts', 'extension.cjs', node, extension),
  view: bundle('packages/extension/src/pages/automaton/main.ts', 'view.js', browser),
  timeline: bundle('packages/extension/src/pages/timeline/main.ts', 'timeline.js', browser),
  'web-server': bundle('packages/language/src/browser/server.ts', 'web/server.js', browser),
  'web-worker': bundle('packages/language/src/browser/worker.ts', 'web/worker.js', browser, withZ3),
  'web-extension': bundle('packages/extension/src/browser.ts', 'web/extension.js', browser, extension, withoutZ3),
};
