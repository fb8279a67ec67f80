// How the timeline tells the automaton view which step is chosen.
import * as vscode from 'vscode';
import type { Word } from '#language/protocol/automaton';

export interface ChosenStep {
  /** Of the specification. */
  readonly uri: string;
  /** The version of it whose atoms the word has. */
  readonly version: string;
  /** The same object for as long as the behaviour is the same. */
  readonly word: Word;
  readonly position: number;
  /** As in `step 3`. */
  readonly name: string;
}

let follower: ((step: ChosenStep | undefined) => void) | undefined;
const interest = new vscode.EventEmitter<boolean>();

export const chooseStep = (step: ChosenStep | undefined): void => follower?.(step);

/** The word of a long log takes a while to make, so the timeline makes it only while it is followed. */
export const isStepFollowed = (): boolean => follower !== undefined;

export const onStepFollowed = interest.event;

export function followChosenStep(listener: (step: ChosenStep | undefined) => void): vscode.Disposable {
  follower = listener;
  interest.fire(true);
  return new vscode.Disposable(() => {
    follower = undefined;
    interest.fire(false);
  });
}
