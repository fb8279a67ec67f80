import { warn } from '../node/warn';
import { shown } from '../text/wording';
import type {
  CheckOptions,
  ClassifyOptions,
  ConvertOptions,
  MonitorOptions,
  NormaliseOptions,
  RealiseOptions,
  TraceOptions,
  TranslateOptions,
} from './types';

type AllOptions = CheckOptions &
  ClassifyOptions &
  ConvertOptions &
  MonitorOptions &
  NormaliseOptions &
  RealiseOptions &
  TraceOptions &
  Omit<TranslateOptions, 'method'>;

/** Those of every function, since callers share one object between calls. */
const KNOWN: Record<keyof AllOptions, true> = {
  dialect: true,
  fileName: true,
  parameters: true,
  seconds: true,
  megabytes: true,
  exact: true,
  method: true,
  format: true,
  stateBased: true,
  complete: true,
  strict: true,
  select: true,
  finished: true,
  time: true,
  clock: true,
  verdict: true,
  all: true,
  controller: true,
  moore: true,
  to: true,
  component: true,
  name: true,
};

/** The command line's names for the limits. */
const MEANT = new Map([
  ['timeout', 'seconds'],
  ['memory', 'megabytes'],
]);

const warned = new Set<string>();

function warnOnce(message: string): void {
  if (!warned.has(message)) warn(message);
  warned.add(message);
}

function unknown(name: string): string {
  const letters = name.toLowerCase().replace(/[-_]/g, '');
  const meant = MEANT.get(name) ?? Object.keys(KNOWN).find((known) => known.toLowerCase() === letters);
  const hint = meant ? `Did you mean \`${meant}\`?` : `The options are ${Object.keys(KNOWN).join(', ')}.`;
  return `ltl-lens has no option ${shown(name)}, and ignores it. ${hint}`;
}

/** The options of a call, where `null` stands for none. An unknown one is no error, so that programs keep working. */
export function optionsOf<Options extends object>(given: Options | null | undefined): Partial<Options> {
  if (typeof given === 'string') warnOnce(`ltl-lens takes its options as an object, and ignores ${shown(given)}.`);
  if (typeof given !== 'object' || given === null) return {};
  for (const name of Object.keys(given)) if (!Object.hasOwn(KNOWN, name)) warnOnce(unknown(name));
  return given;
}
