import type { SelectionRange } from 'vscode-languageserver';
import { statementAt, termAt, tokenAt } from '../../model/locate';
import type { Span } from '../../text/span';
import type { Specification } from '../../model/specification';
import type { OpenDocument } from '../../server/document';

/** The answer nests once for each step, and JSON cannot be written or read thousands deep. */
const MAX_STEPS = 200;

/** The steps of "Expand Selection": each subformula around the cursor, without and with its brackets, then the statement. */
export function selectionAt(document: OpenDocument, offset: number): SelectionRange {
  const steps: Span[] = [];
  let inner: Span = { start: offset, end: offset };
  for (const span of spansAround(document.specification, offset)) {
    const grows = span.start <= inner.start && inner.end <= span.end && span.end - span.start > inner.end - inner.start;
    if (grows) steps.push((inner = span));
  }
  let selection: SelectionRange | undefined;
  for (const span of steps.reverse()) selection = { range: document.rangeOf(span), parent: selection };
  return selection ?? { range: document.rangeOf(inner) };
}

function spansAround(specification: Specification, offset: number): Span[] {
  const statement = statementAt(specification, offset);
  if (!statement) return [];
  const token = tokenAt(specification, offset);
  const spans: Span[] = token?.kind === 'atom' || token?.kind === 'name' ? [token] : [];
  for (let term = termAt(specification, offset); term && spans.length < MAX_STEPS; term = term.parent) {
    spans.push(term, term.outer);
  }
  return [...spans, statement.body, statement];
}
