import { Option } from 'commander';
import { DEFAULT_LINE_WIDTH } from '#language/writing/layout/page';
import { applyEdits } from '#language/text/span';
import { encode, STRAY_BYTE } from '#language/text/encoding';
import type { Source } from '../files/sources';
import { replaceFile, requireFiles } from '../files/replace';
import type { Command } from '../frame/command';
import { readDocuments } from '../frame/documents';
import { positiveNumber } from '../frame/program';
import { markFailed, print, report } from '../frame/session';
import { write, writeBytes } from '../frame/terminal';

interface Options {
  readonly check?: boolean;
  readonly write?: boolean;
  readonly width: number;
}

/** Windows-1252 stands for any encoding that we do not know, such as Shift-JIS, so its bytes go out as they came, as do stray ones. */
function printText({ encoding }: Source, text: string): void {
  const keepsBytes = encoding?.charset === 'windows-1252' || (encoding?.charset === 'utf-8' && STRAY_BYTE.test(text));
  if (keepsBytes && !process.stdout.isTTY) writeBytes(encode(text, { ...encoding, byteOrderMark: false }));
  else write(text);
}

export const fmt: Command<Options> = {
  name: 'fmt',
  summary: 'format files, keeping their comments, spellings and dialect',
  description: 'Print the input with even spacing, and with long formulas broken by their structure.',
  options: [
    new Option('--check', 'only name the files that are not formatted, and then exit with 1').conflicts('write'),
    new Option('--write', 'change the files instead of printing them'),
    new Option('--width <columns>', 'the longest line').argParser(positiveNumber).default(DEFAULT_LINE_WIDTH),
  ],
  without: ['json'],
  examples: [
    ["ltl fmt -f 'G( a->F b )'", 'Format one formula'],
    ['ltl fmt --check arbiter.ltl', 'Fail a build if a file is not formatted'],
    ['ltl fmt --write arbiter.ltl', 'Format a file in place'],
  ],
  async run(session, options) {
    if (options.write) requireFiles(session);
    const { format } = await import('#language/writing/format/format');
    const { unsettled } = await import('#language/model/doubts');
    for await (const document of readDocuments(session)) {
      const { specification, name, text } = document;
      const inDoubt = unsettled(
        specification,
        specification.statements.filter(({ error }) => !error),
      );
      const isAllInDoubt = unsettled(specification, []) !== undefined;
      if (inDoubt) report(name, 'warning', `${isAllInDoubt ? 'not' : 'not all is'} formatted: ${inDoubt}`);
      const rewrite = isAllInDoubt ? { edits: [] } : format(specification, options.width);
      if ('refusal' in rewrite) {
        report(name, 'error', `not formatted: ${rewrite.refusal}`);
      } else if (options.check) {
        if (rewrite.edits.length === 0) continue;
        print(`${name}: not formatted`);
        markFailed();
      } else if (!options.write) {
        printText(document, applyEdits(text, rewrite.edits));
      } else if (specification.problems.some(({ severity }) => severity === 'error')) {
        report(name, 'error', 'left unchanged: it has an error');
      } else {
        replaceFile(document, applyEdits(text, rewrite.edits));
      }
    }
  },
};
