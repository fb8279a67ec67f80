/** The request behind "Show Controller, or How the Environment Wins". The extension imports this file. */
import { RequestType } from 'vscode-languageserver-protocol';
import type { Scenario } from '../text/scenario';

export const SHOW_STRATEGY = 'ltl.showStrategy';

export type WinningStrategy =
  | { readonly realisable: true; readonly hoa: string; readonly outputs: readonly string[] }
  | { readonly realisable: false; readonly play: Scenario };

export const StrategyRequest = new RequestType<{ uri: string }, WinningStrategy | null, void>('ltl/strategy');
