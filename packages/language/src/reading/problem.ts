import type { Fix, Problem, ProblemCode, Severity, Span } from './specification';

const NO_FIXES: readonly Fix[] = [];

export function problem(
  severity: Severity,
  code: ProblemCode,
  { start, end }: Span,
  message: string,
  fixes = NO_FIXES,
): Problem {
  return { start, end, code, severity, message, fixes };
}

export const syntaxError = (span: Span, message: string, fixes?: readonly Fix[]): Problem =>
  problem('error', 'syntax', span, message, fixes);

export const replacement = (title: string, { start, end }: Span, text: string): Fix => ({
  title,
  edits: [{ start, end, text }],
});

export const codePointOf = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

/** The user's text inside a message: short, on one line, and without characters that a terminal would act on. */
export function shown(text: string, longest = 60): string {
  const characters = [...text.slice(0, 20 * longest).replace(/\s+/g, ' ')];
  const short = characters.slice(0, longest).join('') + (characters.length > longest ? '…' : '');
  return `\`${short.replace(/\p{C}/gu, (character) => `<${codePointOf(character)}>`)}\``;
}
