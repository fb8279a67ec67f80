// A file as it is at one moment: in its editor if it is open, and else on disk.
import * as vscode from 'vscode';
import type { Content } from '#language/protocol/documents';
import { decode } from '#language/text/encoding';
import { decodePieces } from '#language/text/pieces';

export interface Revision {
  /**
   * A digest of all that an answer depends on. Unlike an editor's count of edits, it is the same again after an undo,
   * and means the same after the file was closed or the window reloaded.
   */
  readonly version: string;
  /** For a result that depends on the text alone, as the rows of a log do. `version` starts with it. */
  readonly textVersion: string;
  /** For a request, which is then answered for this very text. */
  readonly target: { readonly uri: string; readonly content: Content };
}

/** A log of some 500,000 rows and 30 columns. The timeline holds every cell in memory, more than once. */
const LARGEST_FILE_MEGABYTES = 32;

const OWN_LANGUAGES = ['ltl', 'tlsf'];

export const nameOf = ({ path }: vscode.Uri): string => path.slice(path.lastIndexOf('/') + 1);

/** The file that a tab edits. */
export const fileOf = ({ input }: vscode.Tab): vscode.Uri | undefined =>
  input instanceof vscode.TabInputText
    ? input.uri
    : input instanceof vscode.TabInputTextDiff
      ? input.modified
      : undefined;

export const hasTab = (uri: vscode.Uri): boolean =>
  vscode.window.tabGroups.all.some(({ tabs }) => tabs.some((tab) => fileOf(tab)?.toString() === uri.toString()));

/** VS Code may keep a document for minutes after its tab has closed, even if the file is gone. That does not count. */
export function openDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  const document = vscode.workspace.textDocuments.find(
    (each) => !each.isClosed && each.uri.toString() === uri.toString(),
  );
  return document && (document.isDirty || hasTab(uri)) ? document : undefined;
}

/** Two multiplicative hashes of 32 bits. It has to be there at once, which `crypto.subtle` is not. */
function digest(text: string): string {
  let [first, second] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x01000193);
    second = Math.imul((second ^ (second >>> 15)) + text.charCodeAt(index), 0x85ebca6b);
  }
  return `${(first >>> 0).toString(36)}.${(second >>> 0).toString(36)}`;
}

const extensionOf = (uri: vscode.Uri): string => /\.([^./]*)$/.exec(uri.path)?.[1].toLowerCase() ?? '';

function revisionOf(uri: vscode.Uri, text: string, language: string): Revision {
  const languageId = OWN_LANGUAGES.includes(language) ? language : '';
  const settings = vscode.workspace.getConfiguration('ltl');
  // Beyond its extension, a file's name matters only to the setting `ltl.files`.
  const name = Object.keys(settings.get('files') ?? {}).length > 0 ? uri.path : extensionOf(uri);
  const textVersion = digest(text);
  return {
    textVersion,
    version: `${textVersion}-${digest(JSON.stringify([name, languageId, settings]))}`,
    target: { uri: uri.toString(), content: { text, languageId } },
  };
}

export const revisionInEditor = (document: vscode.TextDocument): Revision =>
  revisionOf(document.uri, document.getText(), document.languageId);

export class MissingFile extends Error {}

export type FileKind = 'specification' | 'log';

/** Each as the command line decodes it. Undefined for a binary file. */
async function textOf(bytes: Uint8Array, kind: FileKind): Promise<string | undefined> {
  if (kind === 'specification') return decode(bytes)?.text;
  let text = '';
  try {
    for await (const piece of decodePieces([bytes])) text += piece;
  } catch {
    return undefined;
  }
  return text.replace(/^\uFEFF/, '');
}

/** It rejects with a sentence for the user. */
export async function readRevision(uri: vscode.Uri, kind: FileKind = 'specification'): Promise<Revision> {
  const document = openDocument(uri);
  if (document) return revisionInEditor(document);
  const name = nameOf(uri);
  if (uri.scheme === 'untitled') throw new MissingFile(`${name} was closed.`);
  const missing = (cause: Error): never => {
    const isGone = cause instanceof vscode.FileSystemError && cause.code === 'FileNotFound';
    throw new MissingFile(isGone ? `${name} is no longer there.` : `${name} cannot be read: ${cause.message}`);
  };
  const { size } = await vscode.workspace.fs.stat(uri).then(undefined, missing);
  if (size > LARGEST_FILE_MEGABYTES * 2 ** 20) {
    const advice = 'The command "ltl trace" checks a log of any size.';
    throw new Error(`${name} is too large for the editor's views, which take ${LARGEST_FILE_MEGABYTES} MB. ${advice}`);
  }
  const text = await textOf(await vscode.workspace.fs.readFile(uri).then(undefined, missing), kind);
  if (text === undefined) throw new Error(`${name} is not a text file.`);
  return revisionOf(uri, text, extensionOf(uri));
}
