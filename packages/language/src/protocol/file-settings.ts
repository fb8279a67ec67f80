// The setting `ltl.files`, for the choices of a file whose own tool accepts no comment.
import { DIALECT_NAMES, type DialectName } from '../model/dialect';

export interface FileSettings {
  readonly dialect?: DialectName | undefined;
  readonly ignore?: readonly string[];
}

/** By a file's path, which is absolute or relative to a folder of the workspace. */
export type SettingsByFile = Readonly<Record<string, FileSettings>>;

/** The client's command that adds to a file's entry. Its argument is the file's `uri` with `FileSettings`. */
export const SET_FOR_FILE_COMMAND = 'ltl.setForFile';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function isFileSettings(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { dialect = 'plain', ignore = [] } = value;
  return (
    DIALECT_NAMES.some((name) => name === dialect) &&
    Array.isArray(ignore) &&
    ignore.every((code) => typeof code === 'string')
  );
}

export const isSettingsByFile = (value: unknown): value is SettingsByFile =>
  isObject(value) && Object.values(value).every(isFileSettings);
