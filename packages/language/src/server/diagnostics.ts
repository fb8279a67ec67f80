import {
  DiagnosticSeverity,
  DiagnosticTag,
  type ClientCapabilities,
  type Diagnostic as LspDiagnostic,
} from 'vscode-languageserver';
import { ignoredIn } from '../writing/ignore';
import type { Span } from '../text/span';
import { carryOver } from './carry-over';
import type { DiagnosticSource, Server } from './context';
import type { Diagnostic } from '../text/diagnostic';
import type { OpenDocument } from './document';
import type { Typed } from './typing';
import { withoutUnfinished } from './unfinished';
import { onAbort } from '../jobs/runner';

/** Long enough to take the edits that are already queued as one. */
const SETTLE_MILLISECONDS = 2;

/** What the reader says of a half-typed word waits until the user has stopped for longer than one looks for a key. */
const WORD_PAUSE_MILLISECONDS = 1500;

/** What a slow source says of the formula around it waits for less: its answer is due within a second. */
const FORMULA_PAUSE_MILLISECONDS = 700;

const SEVERITIES: Record<Diagnostic['severity'], DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
};

function toDiagnostic(
  document: OpenDocument,
  finding: Diagnostic,
  { textDocument }: ClientCapabilities,
): LspDiagnostic {
  const { tagSupport, relatedInformation } = textDocument?.publishDiagnostics ?? {};
  const isFaded = finding.code === 'redundant' && tagSupport?.valueSet.includes(DiagnosticTag.Unnecessary);
  return {
    range: document.rangeOf(finding),
    severity: SEVERITIES[finding.severity],
    source: 'ltl',
    code: finding.code,
    message: finding.message,
    tags: isFaded ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: (relatedInformation ? finding.related : undefined)?.map((related) => ({
      location: { uri: document.uri, range: document.rangeOf(related) },
      message: related.message,
    })),
  };
}

/** What each source says about one version. */
interface Report {
  readonly document: OpenDocument;
  readonly findings: Map<DiagnosticSource, readonly Diagnostic[]>;
  /** The words that are being typed. */
  readonly typed: readonly Typed[];
  /** The sources whose findings on those words still wait for a pause. */
  readonly waiting: Set<DiagnosticSource>;
  /** Each settles when a slow source has finished. */
  readonly running: Promise<void>[];
  /** What the user sees. */
  published: readonly Diagnostic[];
}

/** LSP has one list of diagnostics for a file. This merges those of sources that answer at different times. */
export class Diagnostics {
  private readonly sources: DiagnosticSource[] = [];
  private readonly reports = new Map<string, Report>();
  private readonly typed = new WeakMap<OpenDocument, readonly Typed[]>();

  constructor(
    private readonly server: Pick<Server, 'connection' | 'client'>,
    private readonly afterPublishing: () => void,
  ) {}

  add(source: DiagnosticSource): void {
    this.sources.push(source);
  }

  schedule(document: OpenDocument, typed: readonly Typed[]): void {
    this.typed.set(document, typed);
    setTimeout(() => document.signal.aborted || this.reportOn(document), SETTLE_MILLISECONDS);
  }

  clear(uri: string): void {
    this.reports.delete(uri);
    void this.server.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** The findings that overlap or adjoin `span`. */
  at(document: OpenDocument, span: Span): Diagnostic[] {
    const { findings } = this.reportOn(document);
    return this.notIgnored(document, [...findings.values()].flat()).filter(
      ({ start, end }) => start <= span.end && span.start <= end,
    );
  }

  private reportOn(document: OpenDocument): Report {
    const previous = this.reports.get(document.uri);
    if (previous?.document === document) return previous;

    const typed = this.typed.get(document) ?? [];
    const waiting = new Set(typed.length > 0 ? this.sources : []);
    const report: Report = {
      document,
      findings: new Map(),
      typed,
      waiting,
      running: [],
      published: previous?.published ?? [],
    };
    this.reports.set(document.uri, report);
    const carried = (source: DiagnosticSource): readonly Diagnostic[] =>
      previous ? carryOver(previous.findings.get(source) ?? [], previous.document.text, document.text) : [];
    const slow: DiagnosticSource[] = [];
    for (const source of this.sources) {
      const findings = this.ask(source, report);
      if (!findings) slow.push(source);
      report.findings.set(source, findings ?? carried(source));
    }
    this.publish(report);
    this.releaseAfter(FORMULA_PAUSE_MILLISECONDS, report, slow);
    this.releaseAfter(WORD_PAUSE_MILLISECONDS, report, this.sources);
    return report;
  }

  private releaseAfter(milliseconds: number, report: Report, sources: readonly DiagnosticSource[]): void {
    if (report.waiting.size === 0) return;
    const timer = setTimeout(() => {
      for (const source of sources) report.waiting.delete(source);
      if (this.shown(report).length !== report.published.length) this.publish(report);
    }, milliseconds);
    onAbort(report.document.signal, () => clearTimeout(timer));
  }

  /** The source's findings if it has them at once. Otherwise they are published as they come. */
  private ask(source: DiagnosticSource, report: Report): readonly Diagnostic[] | undefined {
    const { document } = report;
    const show = (findings: readonly Diagnostic[]): void => {
      const unchanged = findings.length === 0 && report.findings.get(source)?.length === 0;
      if (document.signal.aborted || unchanged) return;
      report.findings.set(source, findings);
      this.publish(report);
    };
    // A fault in one source must not cost the user the others, or the server.
    const fail = (error: unknown): readonly Diagnostic[] => {
      if (!document.signal.aborted) this.server.connection.console.error(String((error as Error).stack ?? error));
      return [];
    };
    const before = [...report.running];
    const sources = [...report.findings.keys()];
    const earlier = async (): Promise<readonly Diagnostic[]> => {
      await Promise.all(before);
      return sources.flatMap((each) => report.findings.get(each) ?? []);
    };
    try {
      const findings = source(document, show, earlier);
      if (!(findings instanceof Promise)) return findings;
      report.running.push(findings.catch(fail).then(show));
      return undefined;
    } catch (error) {
      return fail(error);
    }
  }

  private notIgnored({ specification, settings }: OpenDocument, findings: readonly Diagnostic[]): Diagnostic[] {
    const ignored = ignoredIn(specification, settings?.ignore);
    return findings.filter((each) => each.severity === 'error' || !ignored.covers(each.code, each));
  }

  private shown({ document, findings, typed, waiting, published }: Report): Diagnostic[] {
    const due = [...findings].flatMap(([source, found]) =>
      waiting.has(source) ? withoutUnfinished(found, document.specification, typed, published) : found,
    );
    return this.notIgnored(document, due);
  }

  private publish(report: Report): void {
    const { document } = report;
    report.published = this.shown(report);
    const diagnostics = report.published.map((finding) => toDiagnostic(document, finding, this.server.client));
    void this.server.connection.sendDiagnostics({ uri: document.uri, version: document.version, diagnostics });
    this.afterPublishing();
  }
}
