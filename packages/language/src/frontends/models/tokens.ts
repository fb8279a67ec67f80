// Just enough of a model's tokens to find its properties and declarations.
import type { Span } from '../../text/span';

export interface ModelToken extends Span {
  readonly text: string;
}

/** The matches of a global pattern within a span. Its first group is a comment, which is left out. */
export function tokenise(text: string, pattern: RegExp, { start, end }: Span): ModelToken[] {
  const tokens: ModelToken[] = [];
  for (const { 0: token, 1: comment, index } of text.slice(start, end).matchAll(pattern)) {
    if (comment === undefined) tokens.push({ start: start + index, end: start + index + token.length, text: token });
  }
  return tokens;
}

export const isWord = (token: ModelToken | undefined): token is ModelToken => /^[A-Za-z_]/.test(token?.text ?? '');

export const spanOf = (tokens: readonly Span[]): Span => ({
  start: tokens[0].start,
  end: tokens[tokens.length - 1].end,
});

/** 1 for an opening bracket and -1 for a closing one. */
export function nesting({ text }: ModelToken): number {
  if (text === '(' || text === '[' || text === '{') return 1;
  return text === ')' || text === ']' || text === '}' ? -1 : 0;
}

/** The index after the bracket that closes the one at `open`, or the end. */
export function afterBrackets(tokens: readonly ModelToken[], open: number): number {
  let depth = 0;
  let at = open;
  do depth += nesting(tokens[at++]);
  while (depth > 0 && at < tokens.length);
  return at;
}

/** Without the brackets and all that is inside them. */
export function outsideBrackets(tokens: readonly ModelToken[]): ModelToken[] {
  const outside: ModelToken[] = [];
  for (let at = 0; at < tokens.length;) {
    if (nesting(tokens[at]) > 0) at = afterBrackets(tokens, at);
    else outside.push(tokens[at++]);
  }
  return outside;
}

/** The runs of tokens between the spans, which are in order. */
export function spansBetween(tokens: readonly ModelToken[], spans: readonly Span[]): Span[] {
  const runs: Span[] = [];
  let at = 0;
  for (const { start, end } of [...spans, { start: Infinity, end: Infinity }]) {
    const first = at;
    while (at < tokens.length && tokens[at].end <= start) at++;
    if (at > first) runs.push({ start: tokens[first].start, end: tokens[at - 1].end });
    while (at < tokens.length && tokens[at].start < end) at++;
  }
  return runs;
}
