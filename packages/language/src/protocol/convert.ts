import { RequestType } from 'vscode-languageserver-protocol';
import type { Converted } from '../conversion/fret/convert';

/** The names of the components in the JSON of a FRET project. */
export const FretComponentsRequest = new RequestType<{ json: string }, readonly string[], void>('ltl/fretComponents');

export const ConvertFretRequest = new RequestType<{ json: string; component?: string }, Converted, void>(
  'ltl/convertFret',
);
