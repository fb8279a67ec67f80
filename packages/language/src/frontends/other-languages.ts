// Files that look like ours, and mean something else.
import { diagnostic, type Diagnostic } from '../text/diagnostic';
import { KEYWORDS } from './ltl/keywords';

const WHOLE_FILE = { start: 0, end: 0 };

const SPECTRA_HEADER = /^[ \t]*(?:module|spec)[ \t]+\w+[ \t]*\r?$/m;
const SPECTRA_VARIABLE = /^[ \t]*(?:env|sys|aux)[ \t]+(?:boolean\b|Int\(|\{|\w+[ \t]+\w+[ \t]*;)/m;

const SPECTRA =
  `This file is in Spectra, which is not read. Write its variables after \`${KEYWORDS.inputs}:\` and \`${KEYWORDS.outputs}:\`, ` +
  `each assumption after \`${KEYWORDS.assumption}\`, and each guarantee on a line of its own.`;

const FINITE =
  'An `.ltlf` file speaks of finite traces, which are not supported. Every answer here is about infinite ones, and may differ.';

/** Why a text is not read at all, if it is in another language. */
export function otherLanguage(text: string, fileName = ''): Diagnostic | undefined {
  const isSpectra = /\.spectra$/i.test(fileName) || (SPECTRA_VARIABLE.test(text) && SPECTRA_HEADER.test(text));
  return isSpectra ? diagnostic('error', 'unsupported', WHOLE_FILE, SPECTRA) : undefined;
}

/** A text that we can read, but not with the meaning that its name gives it. */
export const otherMeaning = (fileName = ''): Diagnostic[] =>
  /\.p?ltlf$/i.test(fileName) ? [diagnostic('warning', 'unsupported', WHOLE_FILE, FINITE)] : [];
