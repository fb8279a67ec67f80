import { DEFAULT_LIMITS, type Limits } from '#core/budget';
import { DIALECT_NAMES, type DialectName } from '../model/dialect';
import { DEFAULT_LINE_WIDTH } from '../writing/layout/page';
import { isSettingsByFile, type SettingsByFile } from './file-settings';

/** The `ltl` section of the editor's settings. */
export interface Settings {
  /** Undefined: detect it in each file. */
  readonly dialect: DialectName | undefined;
  readonly files: SettingsByFile;
  readonly inlayHints: { readonly enabled: boolean };
  readonly codeLens: { readonly enabled: boolean; readonly perProperty: boolean };
  readonly limits: Limits;
  readonly checks: { readonly enabled: boolean; readonly ignore: readonly string[] };
  readonly format: { readonly lineWidth: number };
  readonly view: { readonly maxStates: number };
}

export const DEFAULT_SETTINGS: Settings = {
  dialect: undefined,
  files: {},
  inlayHints: { enabled: true },
  codeLens: { enabled: true, perProperty: false },
  limits: DEFAULT_LIMITS,
  checks: { enabled: true, ignore: [] },
  format: { lineWidth: DEFAULT_LINE_WIDTH },
  view: { maxStates: 100 },
};

interface Expectation<T> {
  readonly description: string;
  accepts(value: unknown): value is T;
}

const FLAG: Expectation<boolean> = {
  description: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};
const POSITIVE: Expectation<number> = {
  description: 'a number above 0',
  accepts: (value): value is number => typeof value === 'number' && value > 0,
};
const CODES: Expectation<readonly string[]> = {
  description: 'a list of codes',
  accepts: (value): value is string[] => Array.isArray(value) && value.every((code) => typeof code === 'string'),
};
const DIALECT: Expectation<DialectName | 'auto'> = {
  description: `one of auto, ${DIALECT_NAMES.join(', ')}`,
  accepts: (value): value is DialectName | 'auto' => value === 'auto' || DIALECT_NAMES.includes(value as DialectName),
};
const FILES: Expectation<SettingsByFile> = {
  description: 'an object like { "list.ltl": { "dialect": "spin", "ignore": ["conflict"] } }',
  accepts: isSettingsByFile,
};

const field = (section: unknown, key: string): unknown => (section as Record<string, unknown> | undefined)?.[key];

/** Editors do not enforce a setting's type, so a wrong value gets a complaint and the default. */
export function readSettings(section: unknown): { settings: Settings; complaints: string[] } {
  const complaints: string[] = [];
  function read<T>(path: string, expected: Expectation<T>, fallback: T): T {
    const value = path.split('.').reduce(field, section) ?? fallback;
    if (expected.accepts(value)) return value;
    complaints.push(
      `The setting ltl.${path} must be ${expected.description}. Using ${JSON.stringify(fallback)} instead.`,
    );
    return fallback;
  }

  const { inlayHints, codeLens, limits, checks, format, view } = DEFAULT_SETTINGS;
  const dialect = read('dialect', DIALECT, 'auto');
  const settings: Settings = {
    dialect: dialect === 'auto' ? undefined : dialect,
    files: read('files', FILES, {}),
    inlayHints: { enabled: read('inlayHints.enabled', FLAG, inlayHints.enabled) },
    codeLens: {
      enabled: read('codeLens.enabled', FLAG, codeLens.enabled),
      perProperty: read('codeLens.perProperty', FLAG, codeLens.perProperty),
    },
    limits: {
      seconds: read('limits.seconds', POSITIVE, limits.seconds),
      megabytes: read('limits.megabytes', POSITIVE, limits.megabytes),
    },
    checks: {
      enabled: read('checks.enabled', FLAG, checks.enabled),
      ignore: read('checks.ignore', CODES, checks.ignore),
    },
    format: { lineWidth: read('format.lineWidth', POSITIVE, format.lineWidth) },
    view: { maxStates: read('view.maxStates', POSITIVE, view.maxStates) },
  };
  return { settings, complaints };
}
