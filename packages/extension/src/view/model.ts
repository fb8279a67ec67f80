import * as vscode from 'vscode';
import type { Run } from '#core/alternating/run';
import type { AutomatonSource, Focus } from '#language/jobs/picture';
import { PictureRequest, RunRequest, ViewSubjectRequest, type Picture } from '#language/protocol/automaton';
import { StrategyRequest, type WinningStrategy } from '#language/protocol/realisability';
import type { ChosenStep } from '../chosen-step';
import type { Extension } from '../context';
import { Latest } from '../latest';
import { Live, type Result } from '../results/live';
import type { Revision } from '../results/revision';
import type { Question, SavedView, ViewState } from './messages';

/** An automaton that the view shows. */
export interface Shown {
  readonly automaton: AutomatonSource;
  readonly label: string;
  readonly note?: string;
}

type Drawn = Shown & { readonly picture: Picture };

/** The strategy of one version of a file. */
export type Solved = Omit<Result<WinningStrategy | null>, 'source'>;

/** Keeps the view's state in step with a question. It draws again only if the formula, not just the text, is another. */
export class ViewModel {
  drawn: Live<Drawn>;
  question: Question;
  /** It takes long, so a picture of another state does not solve the game again. */
  solved: Solved | undefined;

  /** What the user picked. It lasts until another automaton is drawn. */
  private picked: { readonly of: string; readonly focus: Focus } | undefined;
  private chosen: ChosenStep | undefined;
  private marked: { readonly on: string; readonly at: ViewState['at'] } | undefined;
  private isPaused = false;
  private readonly pictures = new Latest<Picture>();
  private readonly runs = new Latest<Run | null>();

  constructor(
    private readonly extension: Extension,
    { uri, ...question }: SavedView,
    private readonly changed: () => void,
  ) {
    this.question = question;
    this.drawn = this.follow(uri);
  }

  get state(): ViewState {
    const { source, last, current, freshness, isBusy } = this.drawn;
    // Another file's picture stays only until this one has its own.
    const shown = last?.source === source || freshness.status === 'updating' ? last : undefined;
    const isMarked = current && this.marked?.on === JSON.stringify(current.value.automaton);
    return {
      asked: { ...this.question, uri: source.uri.toString() },
      file: (shown?.source ?? source).name,
      label: shown?.value.label,
      note: shown?.value.note,
      picture: shown?.value.picture,
      freshness,
      busy: isBusy,
      at: isMarked ? this.marked?.at : undefined,
    };
  }

  isAbout(uri: string): boolean {
    return vscode.Uri.parse(uri).toString() === this.drawn.source.uri.toString();
  }

  ask({ uri, ...change }: Partial<SavedView>, delay?: number): void {
    this.question = { ...this.question, ...change };
    if (uri !== undefined && !this.isAbout(uri)) {
      const { last } = this.drawn;
      this.drawn.dispose();
      this.question = { ...this.question, key: undefined };
      this.drawn = this.follow(uri, last);
      if (this.isPaused) this.drawn.pause(true);
    }
    this.drawn.renew(delay);
  }

  pick(focus: Focus): void {
    const { last } = this.drawn;
    this.picked = last && { of: JSON.stringify(last.value.automaton), focus };
    this.drawn.renew(0);
  }

  /** Nothing is drawn while the view is out of sight. */
  pause(isPaused: boolean): void {
    this.isPaused = isPaused;
    this.drawn.pause(isPaused);
  }

  /** Marks where the automaton is at a step of the timeline, if both belong to one version of one file. */
  async mark(chosen: ChosenStep | undefined): Promise<void> {
    const isAnotherBehaviour = chosen?.word.length !== this.chosen?.word.length;
    this.chosen = chosen;
    const { current } = this.drawn;
    const fits = chosen && current?.version === chosen.version && this.isAbout(chosen.uri) && !this.isPaused;
    // The run on a long log takes a moment, during which the old mark would mislead.
    if (this.marked && (isAnotherBehaviour || !fits)) {
      this.marked = undefined;
      this.changed();
    }
    if (!fits) return;
    const source = current.value.automaton;
    const on = JSON.stringify(source);
    const run = await this.runs.get([on, chosen.word], (token) =>
      this.extension.client.sendRequest(RunRequest, { ...chosen.word, source }, token).catch(() => null),
    );
    if (chosen !== this.chosen || current !== this.drawn.current) return;
    const configuration = run?.configurations[run.steps[chosen.position]];
    this.marked = { on, at: configuration && { ...configuration, step: chosen.name } };
    this.changed();
  }

  dispose(): void {
    this.drawn.dispose();
    this.pictures.forget();
    this.runs.forget();
  }

  private follow(uri: string, last?: Result<Drawn>): Live<Drawn> {
    const compute = async (revision: Revision, token: vscode.CancellationToken): Promise<Drawn> => {
      const isController = this.question.scope === 'controller';
      const shown = await (isController ? this.controller(revision, token) : this.translation(revision, token));
      if (token.isCancellationRequested) throw new vscode.CancellationError();
      return { ...shown, picture: await this.draw(shown.automaton) };
    };
    const changed = (): void => {
      this.changed();
      void this.mark(this.chosen);
    };
    return new Live(this.extension.sources.follow(uri), compute, changed, last);
  }

  private async translation({ target }: Revision, token: vscode.CancellationToken): Promise<Shown> {
    const { kind, scope, position = { line: 0, character: 0 }, key } = this.question;
    const params = scope === 'file' ? target : { ...target, position, key };
    const subject = await this.extension.client.sendRequest(ViewSubjectRequest, params, token);
    if (!subject) throw new Error('Put the cursor on a property to see its automaton.');
    if ('problem' in subject) throw new Error(subject.problem);
    if (subject.key && !token.isCancellationRequested) this.question = { ...this.question, key: subject.key };
    return {
      label: subject.label,
      automaton: { kind, formula: subject.formula, names: subject.names, scales: subject.scales },
    };
  }

  private async controller({ target, version }: Revision, token: vscode.CancellationToken): Promise<Shown> {
    if (this.solved?.version !== version)
      this.solved = { version, value: await this.extension.client.sendRequest(StrategyRequest, target, token) };
    const strategy = this.solved.value;
    if (!strategy?.realisable) throw new Error('The file is not realisable now, so it has no controller.');
    const { hoa, outputs, scales, note } = strategy;
    return { label: 'controller', note, automaton: { kind: 'controller', hoa, outputs, scales } };
  }

  private draw(automaton: AutomatonSource): Promise<Picture> {
    const key = JSON.stringify(automaton);
    const focus = this.picked?.of === key ? this.picked.focus : undefined;
    return this.pictures.get([key, focus, JSON.stringify(vscode.workspace.getConfiguration('ltl'))], (token) =>
      this.extension.client
        .sendRequest(PictureRequest, { ...automaton, focus }, token)
        .catch((error: Error): Picture => ({ status: 'no-automaton', reason: error.message })),
    );
  }
}
