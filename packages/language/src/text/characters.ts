/** Pasted text brings zero-width characters and soft hyphens, which count as space. */
export const INVISIBLE = /[\u00AD\u200B-\u200F\u2060\uFEFF]/;

const SPACE = new RegExp(`\\s|${INVISIBLE.source}`);

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Where a sticky pattern's match at `at` ends, or `at` if there is none. */
export function matchEnd(pattern: RegExp, code: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(code) ? pattern.lastIndex : at;
}

export function matchAt(pattern: RegExp, code: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(code);
}

export function skipSpace(code: string, from: number): number {
  let at = from;
  for (; at < code.length; at++) {
    const unit = code.charCodeAt(at);
    const isSpace = unit > 127 ? SPACE.test(code[at]) : unit === 32 || (unit >= 9 && unit <= 13);
    if (!isSpace) break;
  }
  return at;
}

export function hasLineBreak(code: string, start = 0, end = code.length): boolean {
  for (let at = start; at < end; at++) if (code[at] === '\n' || code[at] === '\r') return true;
  return false;
}

const REST_OF_LINE = /[^\r\n]*/y;

export const lineEnd = (code: string, at: number): number => matchEnd(REST_OF_LINE, code, at);
