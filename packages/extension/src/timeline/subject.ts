import type * as vscode from 'vscode';
import { OutlineRequest, type Outline } from '#language/protocol/timeline';
import type { Extension } from '../context';
import { freshnessOf, Live } from '../results/live';
import type { Revision } from '../results/revision';
import type { Source } from '../results/sources';
import type { Origin, Status } from './messages';

/** Some behaviours, with the statements of their specification as it is now. */
export class Subject {
  readonly outlines: Live<Outline[]>;
  readonly log: Source | undefined;

  constructor(
    { client, sources }: Extension,
    readonly origin: Origin,
    changed: (subject: Subject) => void,
  ) {
    async function compute({ target }: Revision, token: vscode.CancellationToken): Promise<Outline[]> {
      const ask = origin.scenarios.map(({ formulas }) =>
        client.sendRequest(OutlineRequest, { ...target, formulas }, token),
      );
      return (await Promise.all(ask)).filter((outline) => outline !== null);
    }
    this.outlines = new Live(sources.follow(origin.uri), compute, () => changed(this));
    this.log = origin.log && sources.follow(origin.log.uri, 'log');
    this.log?.onChange(() => changed(this));
  }

  get source(): Source {
    return this.outlines.source;
  }

  get status(): Status {
    const { source, log, origin } = this;
    return {
      id: origin.id,
      uri: source.uri.toString(),
      logUri: log?.uri.toString(),
      file: source.name,
      verdicts: this.outlines.freshness,
      scenarios: freshnessOf({ source: log ?? source, version: (origin.log ?? origin).version }),
    };
  }

  /** For a page that starts with the outlines of `version`. In another text, `about` would point at other statements. */
  originFor(version: string): Origin {
    const { origin } = this;
    if (version === origin.version) return origin;
    return { ...origin, scenarios: origin.scenarios.map((scenario) => ({ ...scenario, about: undefined })) };
  }

  dispose(): void {
    this.outlines.dispose();
    this.log?.dispose();
  }
}
