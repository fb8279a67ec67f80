/** The request behind "Show Controller, or How the Environment Wins". The extension imports this file. */
import { RequestType } from 'vscode-languageserver-protocol';
import type { Scenario } from '../text/scenario';
import type { Target } from './documents';

export const SHOW_STRATEGY = 'ltl.showStrategy';

export type WinningStrategy =
  | { readonly realisable: true; readonly hoa: string; readonly outputs: readonly string[] }
  | { readonly realisable: false; readonly play: Scenario };

export const StrategyRequest = new RequestType<Target, WinningStrategy | null, void>('ltl/strategy');
