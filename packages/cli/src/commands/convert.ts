import { Option } from 'commander';
import { Refusal } from '#core/budget';
import { readSources } from '../files/sources';
import type { Command } from '../frame/command';
import { print, report } from '../frame/session';

/** FRET keeps a dozen formulas and a picture's name for each requirement. */
const LARGEST_EXPORT = 100 * 2 ** 20;

export const convert: Command<{ readonly component?: string }> = {
  name: 'convert',
  summary: 'turn a project of FRET into a .ltl file',
  description:
    "Print the requirements and variables of a project that NASA's FRET has exported as JSON. What cannot be carried over stays as a comment, with a warning.",
  operands: [['<file>', 'the export; - for standard input']],
  options: [
    new Option('--to <language>', 'what to write').choices(['ltl']).makeOptionMandatory(),
    new Option('--component <name>', "only this component's requirements"),
  ],
  without: ['json', 'dialect'],
  examples: [
    ['ltl convert --to ltl project.json > project.ltl', 'A whole project'],
    ['ltl convert --to ltl --component pump project.json', 'One of its components'],
  ],
  async run(session, { component }) {
    const { convertFret } = await import('#language/conversion/fret/convert');
    for await (const { name, text } of readSources(session, LARGEST_EXPORT)) {
      try {
        const converted = convertFret(text, component);
        for (const warning of converted.warnings) report(name, 'warning', warning);
        print(converted.text);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        report(name, 'error', error.message);
      }
    }
  },
};
