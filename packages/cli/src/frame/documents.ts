import { heapFor, type HeapUse } from '#language/node/heap';
import type { Specification } from '#language/model/specification';
import { readSources, type Source } from '../files/sources';
import { report, reportAt, type Session } from './session';

export interface Document extends Source {
  readonly specification: Specification;
  /** Its name, if the command was given several files. */
  readonly fileLabel: string | undefined;
}

/** Reads one source as a specification. Its problems are not reported yet. */
export async function readDocument(
  { dialect, parameters, operands }: Session,
  source: Source,
  use: HeapUse = 'working',
  keepBounds = false,
): Promise<Document> {
  // The parser is most of our start-up. Loaded here, it loads while the worker starts, and not at all for `--help`.
  const { readSpecification } = await import('#language/frontends/read');
  const specification = readSpecification(source.text, {
    dialect,
    parameters,
    fileName: source.file?.path,
    heapBytes: heapFor(use),
    keepBounds,
  });
  if (parameters && !specification.rules) report(source.name, 'warning', '--param has no effect: this is not TLSF');
  return { ...source, specification, fileLabel: operands.length > 1 ? source.name : undefined };
}

export function reportProblems(document: Document): void {
  for (const problem of document.specification.problems) reportAt(document, problem, problem.severity, problem.message);
}

/** The command's input, with each text's errors and warnings reported. */
export async function* readDocuments(session: Session, use?: HeapUse): AsyncGenerator<Document> {
  for await (const source of readSources(session)) {
    const document = await readDocument(session, source, use);
    reportProblems(document);
    yield document;
  }
}
