/** The request behind "Export Monitor". The extension imports this file. */
import { RequestType } from 'vscode-languageserver-protocol';
import type { Target } from './documents';

export interface MonitorText {
  readonly text: string;
  /** Each starts with its line. */
  readonly warnings: readonly string[];
}

export const MonitorRequest = new RequestType<Target & { readonly name: string }, MonitorText | null, void>(
  'ltl/monitor',
);
