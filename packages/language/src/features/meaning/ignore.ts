import { CodeActionKind } from 'vscode-languageserver';
import { SET_FOR_FILE_COMMAND } from '../../protocol/file-settings';
import type { Statement } from '../../model/specification';
import type { Action } from '../../server/context';
import type { OpenDocument } from '../../server/document';
import { ignoreComment } from '../../writing/choices';
import { chosenEdits } from '../../server/resolution';

export function nounOf({ role }: Statement): string {
  if (role === 'property' || role === 'definition') return 'property';
  return role === 'assumption' ? role : 'expectation';
}

export const fixOf = (code: string, title: string): Action => ({ title, kind: CodeActionKind.QuickFix, fixes: code });

/** A comment where the file's tool accepts one, and else an entry in the settings. */
export function waysToIgnore({ specification, uri }: OpenDocument, code: string, statement: Statement): Action[] {
  const [here, everywhere] = [statement, undefined].map((scope) => ignoreComment(specification, code, scope));
  const inFile = fixOf(code, `Ignore '${code}' in this file`);
  if (!here || !everywhere) {
    const command = { title: inFile.title, command: SET_FOR_FILE_COMMAND, arguments: [{ uri, ignore: [code] }] };
    return [{ ...inFile, command }];
  }
  return [
    {
      ...fixOf(code, `Ignore '${code}' for this ${nounOf(statement)}`),
      ...chosenEdits(specification, [here]),
    },
    { ...inFile, ...chosenEdits(specification, [everywhere]) },
  ];
}
