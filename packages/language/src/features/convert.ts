import { Refusal } from '#core/budget';
import { convertFret } from '../conversion/fret/convert';
import { readFretProject } from '../conversion/fret/project';
import { ConvertFretRequest, FretComponentsRequest } from '../protocol/convert';
import type { Server } from '../server/context';
import { refusal } from '../server/subject';

function converted<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? refusal(`Not converted: ${error.message}.`) : error;
  }
}

/** Turns a project of FRET into a `.ltl` text. The export is no document of ours, so the client sends its text. */
export function registerConversion({ connection }: Server): void {
  connection.onRequest(FretComponentsRequest, ({ json }) => converted(() => readFretProject(json).components));
  connection.onRequest(ConvertFretRequest, ({ json, component }) => converted(() => convertFret(json, component)));
}
