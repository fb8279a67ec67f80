import { diagnostic, type Diagnostic, type DiagnosticCode } from '../text/diagnostic';
import type { Span } from '../text/span';

/** Ends the reading of one statement. It is no `Error`, because it never leaves the reader and needs no stack trace. */
export class Fault {
  constructor(readonly error: Diagnostic) {}
}

export function fail(span: Span, message: string, code: DiagnosticCode = 'syntax'): never {
  throw new Fault(diagnostic('error', code, span, message));
}

export function attempt<Result>(work: () => Result): Result | Fault {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Fault) return thrown;
    throw thrown;
  }
}
