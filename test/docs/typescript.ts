import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../cli/ltl';

/** Strict, and without Node's types, which the library's must not need. */
const compilerOptions = { strict: true, target: 'ES2022', module: 'NodeNext', types: [], skipDefaultLibCheck: true };

function node(args: string[], cwd: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Compiles `.mts` and `.cts` programs in a folder that has `ltl-lens` installed, and returns what each prints. */
export function compileAndRun(folder: string, programs: Record<string, string>) {
  const files = Object.keys(programs);
  for (const file of files) writeFileSync(path.join(folder, file), programs[file]);
  writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  node([path.join(ROOT, 'node_modules/typescript/bin/tsc')], folder);
  return files.map((file) => node([file.replace(/ts$/, 'js')], folder));
}
