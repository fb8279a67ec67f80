// The library's `.d.ts` files. Each is made from its source alone, so none can refer to the project's insides.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { inProject } from './project.mjs';

export function writeDeclarations() {
  // `import` would first scan all nine megabytes of it for named exports.
  const typescript = createRequire(import.meta.url)('typescript');
  for (const name of ['index', 'types']) {
    const source = readFileSync(inProject(`packages/language/src/library/${name}.ts`), 'utf8');
    const { outputText, diagnostics } = typescript.transpileDeclaration(source, { reportDiagnostics: true });
    if (diagnostics.length > 0) throw new Error(`library/${name}.ts: ${diagnostics[0].messageText}`);
    writeFileSync(inProject(`dist/library/${name}.d.ts`), outputText);
  }
}
