// A transcript is `$ command` lines, each followed by what it prints.
import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { LTL } from '../cli/ltl';

/** A command goes on after a line that ends in `\` or `|`. */
const COMMAND = /^\$ ((?:.*[\\|]\n)*.*)$/gm;

const quoted = (text: string) => `'${text.replaceAll("'", `'\\''`)}'`;

/** An environment in which `ltl` is the built command, linked from `folder`. */
export function environmentWithLtl(folder: string) {
  const bin = path.join(folder, '.bin');
  mkdirSync(bin);
  symlinkSync(LTL, path.join(bin, 'ltl'));
  return { ...process.env, PATH: [bin, process.env.PATH].join(path.delimiter) };
}

/** The transcript that its commands give now. They run in one shell, so `echo $?` works. */
export function replay(transcript: string, options: { cwd: string; env: NodeJS.ProcessEnv }) {
  const steps = [...transcript.matchAll(COMMAND)].map(
    ([prompt, command]) => `status=$?; printf '%s\\n' ${quoted(prompt)}; (exit $status)\n${command}`,
  );
  const script = ['exec 2>&1 </dev/null', ...steps].join('\n');
  return new Promise<string>((resolve) => execFile('sh', ['-c', script], options, (_, output) => resolve(output)));
}

const tidy = (text: string) =>
  text
    .replace(/"ms":[\d.]+/g, '"ms":0')
    .replace(/ +$/gm, '')
    .replace(/\n+(?=\$ |$)/g, '\n');

/** Times and blank lines before a prompt do not count, and a line `…` stands for any lines of one command's output. */
export function fits(actual: string, expected: string) {
  const literal = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const parts = tidy(expected).split(/^ *…\n/m);
  return new RegExp(`^${parts.map(literal).join('(?:(?!\\$ ).*\\n)*?')}$`).test(tidy(actual));
}
