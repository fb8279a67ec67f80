import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../cli/ltl';

export const PAGES = ['.', 'docs']
  .flatMap((folder) => readdirSync(path.join(ROOT, folder)).map((name) => path.posix.join(folder, name)))
  .filter((page) => page.endsWith('.md'));

/** A page's fenced blocks. `flags` are the words after the language, as in "```ltl file=a.ltl". */
export function blocksOf(page: string) {
  const text = readFileSync(path.join(ROOT, page), 'utf8');
  return [...text.matchAll(/^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm)].map((match) => {
    const [, indent, , info, body] = match;
    const [language, ...flags] = info.split(/\s+/);
    const line = text.slice(0, match.index).split('\n').length;
    return { language, flags, code: body.replace(new RegExp(`^${indent}`, 'gm'), ''), place: `${page}:${line}` };
  });
}
