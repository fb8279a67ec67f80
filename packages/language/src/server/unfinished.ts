import { statementAt } from '../model/locate';
import type { Specification } from '../model/specification';
import type { Diagnostic } from '../text/diagnostic';
import type { Span } from '../text/span';
import type { Typed } from './typing';

const touchesAny = ({ start, end }: Span, spans: readonly Span[]): boolean =>
  spans.some((span) => start <= span.end && span.start <= end);

/**
 * Leaves out what is said only because the `typed` words are not finished: the findings that touch one, and the new
 * errors of its statement and of those that use that. What is `published` stays, since taking it away would flicker.
 */
export function withoutUnfinished(
  findings: readonly Diagnostic[],
  specification: Specification,
  typed: readonly Typed[],
  published: readonly Diagnostic[],
): Diagnostic[] {
  const broken = typed.flatMap(({ start }) => statementAt(specification, start) ?? []).filter(({ error }) => error);
  const words = typed.filter(({ isOpen }) => isOpen);
  const messages = new Set(published.map(({ message }) => message));
  const isShownThere = ({ start, message }: Diagnostic): boolean =>
    published.some((shown) => shown.start === start && shown.message === message);

  function isUnfinished(finding: Diagnostic): boolean {
    // `served(r, g)` is an undeclared atom until its `=` is typed.
    if (touchesAny(finding, finding.code === 'undeclared' ? typed : words)) return !isShownThere(finding);
    if (broken.length === 0 || finding.severity !== 'error' || messages.has(finding.message)) return false;
    return finding.code === 'broken-name' || touchesAny(finding, broken);
  }
  return findings.filter((finding) => !isUnfinished(finding));
}
