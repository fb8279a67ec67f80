/** The request behind "Show Controller, or How the Environment Wins". The extension imports this file. */
import { RequestType } from 'vscode-languageserver-protocol';
import type { Scale } from '#core/formats/scales';
import type { Scenario } from '../text/scenario';
import type { Target } from './documents';

export const SHOW_STRATEGY = 'ltl.showStrategy';

export type WinningStrategy =
  | {
      readonly realisable: true;
      readonly hoa: string;
      readonly outputs: readonly string[];
      readonly scales: readonly Scale[];
      readonly note?: string;
    }
  | { readonly realisable: false; readonly plays: readonly Scenario[] };

export const StrategyRequest = new RequestType<Target, WinningStrategy | null, void>('ltl/strategy');

/** For a realisable file: a play in which the user sets the inputs. */
export const ControllerPlayRequest = new RequestType<Target, Scenario | null, void>('ltl/controllerPlay');
