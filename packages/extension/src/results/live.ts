// The one way in which a view holds a result: with the file and the version that it was computed for.
import * as vscode from 'vscode';
import type { Freshness } from './freshness';
import type { Revision } from './revision';
import type { Source } from './sources';

export interface Result<Value> {
  readonly source: Source;
  readonly version: string;
  readonly value: Value;
}

/** Of a result that is not computed again, such as an explanation or what a behaviour was found to show. */
export function freshnessOf({ source, version }: Omit<Result<unknown>, 'value'>): Freshness {
  if (source.problem !== undefined) return { status: 'outdated', why: source.problem };
  const { revision } = source;
  if (!revision) return { status: 'updating' };
  if (version === revision.version || version === revision.textVersion) return { status: 'current' };
  const isSameText = version.startsWith(`${revision.textVersion}-`);
  return { status: 'outdated', why: isSameText ? 'The settings have changed.' : `${source.name} has changed.` };
}

/** Waits for a pause in typing. It also lets the server hear of new settings first. */
const SETTLE_MILLISECONDS = 150;

/** It rejects with a sentence for the user if the text has no such result. */
export type Compute<Value> = (revision: Revision, token: vscode.CancellationToken) => Promise<Value>;

/** A result that is computed again whenever its file is another. Until then the last one stays, but not as current. */
export class Live<Value> {
  private failure: { readonly version: string; readonly why: string } | undefined;
  private running: { readonly cancellation: vscode.CancellationTokenSource; readonly done: Promise<void> } | undefined;
  private isPaused = false;
  /** It was to be computed again while it was paused. */
  private isDue = false;
  private readonly listener: vscode.Disposable;

  /** It computes nothing before the first `renew`, `settled` or change. `last` may be of another file. */
  constructor(
    readonly source: Source,
    private readonly compute: Compute<Value>,
    private readonly changed: () => void,
    public last?: Result<Value>,
  ) {
    this.listener = source.onChange(() => (this.current && !this.running ? changed() : this.renew()));
  }

  /** The result, if it is that of the text as it is now. */
  get current(): Result<Value> | undefined {
    const { last } = this;
    const isCurrent = last?.source === this.source && freshnessOf(last).status === 'current';
    return isCurrent && this.why === undefined ? last : undefined;
  }

  get freshness(): Freshness {
    const { why } = this;
    return why !== undefined ? { status: 'outdated', why } : { status: this.current ? 'current' : 'updating' };
  }

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  /** Computes it again, as when the question is another. */
  renew(delay = SETTLE_MILLISECONDS): void {
    this.stop();
    if (this.isPaused) this.isDue = true;
    else this.start(delay);
    this.changed();
  }

  /** While it is paused it goes out of date like any result, and only `settled` computes it. */
  pause(isPaused: boolean): void {
    if (isPaused === this.isPaused) return;
    this.isPaused = isPaused;
    if (!isPaused && !this.running && (this.isDue || !this.current)) this.renew();
  }

  /** The result for the text, once that has stopped changing. It rejects with the reason if there is none. */
  async settled(): Promise<Result<Value>> {
    for (;;) {
      while (this.running) await this.running.done;
      const { current, why } = this;
      if (current) return current;
      if (why !== undefined) throw new Error(why);
      this.start(0);
    }
  }

  /** The source goes with it. */
  dispose(): void {
    this.stop();
    this.listener.dispose();
    this.source.dispose();
  }

  private get why(): string | undefined {
    const { source, failure } = this;
    return source.problem ?? (failure?.version === source.revision?.version ? failure?.why : undefined);
  }

  private stop(): void {
    this.running?.cancellation.cancel();
    this.running = undefined;
  }

  private start(delay: number): void {
    this.isDue = false;
    const cancellation = new vscode.CancellationTokenSource();
    this.running = { cancellation, done: this.run(delay, cancellation.token) };
  }

  private async run(delay: number, token: vscode.CancellationToken): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, delay));
    const revision = await this.source.read().catch(() => undefined);
    if (token.isCancellationRequested) return;
    if (revision) {
      const { version } = revision;
      const outcome = await this.compute(revision, token).then(
        (value) => ({ value }),
        (error: Error) => ({ why: error.message }),
      );
      if (token.isCancellationRequested) return;
      this.failure = 'why' in outcome ? { version, ...outcome } : undefined;
      if ('value' in outcome) this.last = { source: this.source, version, ...outcome };
    }
    this.running = undefined;
    this.changed();
  }
}
