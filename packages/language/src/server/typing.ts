// Which words the user is in the middle of. LSP does not tell a server where the cursor is, but the changes do.
import { TextDocument, type TextDocumentContentChangeEvent } from 'vscode-languageserver-textdocument';
import { changeBetween, type Edit, type Span } from '../text/span';

/** A word that is being typed. */
export interface Typed extends Span {
  /** False for a closing bracket: what it closes is finished, though the statement may not be. */
  readonly isOpen: boolean;
}

/** A pattern's placeholder has at most this many copies. More changes at once come from a tool, not from a key. */
const MOST_CURSORS = 16;

/** No word is longer, and the search for its ends should not cost more in a generated file. */
const LONGEST_WORD = 200;

const LETTER = String.raw`[\p{L}\p{N}_.]`;
const SIGN = String.raw`[-+*/\\<>=!~&|^:,#"([\]{\p{Sm}□◇○]`;

/** What a key or a completion inserts that more must follow. `)`, `}`, `;` and a line break end something. */
const UNFINISHED = new RegExp(`^(?:${LETTER}|${SIGN})*[ \\t]?$`, 'u');
const CLOSED_BY_EDITOR = /^(?:\(\)|\[\]|\{\}|"")$/;
const WORD_BEFORE = new RegExp(`(?:${LETTER}+|${SIGN}+)?[ \\t]*$`, 'u');
const WORD_AFTER = new RegExp(`^${LETTER}*`, 'u');

/** Where the cursor is after a keystroke that made this change of `before`. */
function cursorAfter(before: string, { start, end, text }: Edit): number | undefined {
  if (CLOSED_BY_EDITOR.test(text)) return start + 1;
  // The editor closed this bracket, so it is no stray one, and the user has typed over it.
  if (text === ')' && before.slice(start, end) === text) return end;
  const changed = text || before.slice(start, end);
  return changed !== '' && changed.length <= LONGEST_WORD && UNFINISHED.test(changed) ? start + text.length : undefined;
}

/** The word or the operator at a cursor. After a space it is the one before, which still waits for what follows it. */
function wordAt(text: string, cursor: number): Typed {
  const before = WORD_BEFORE.exec(text.slice(Math.max(0, cursor - LONGEST_WORD), cursor))?.[0] ?? '';
  const after = WORD_AFTER.exec(text.slice(cursor, cursor + LONGEST_WORD))?.[0] ?? '';
  const isClosed = text[cursor - 1] === ')';
  return { start: cursor - before.length, end: cursor + after.length, isOpen: !isClosed };
}

/** Brings `source` to its next version, and returns the words that are being typed in it. */
export function applyChanges(
  source: TextDocument,
  changes: TextDocumentContentChangeEvent[],
  version: number,
): Typed[] {
  if (changes.length === 0 || changes.length > MOST_CURSORS) {
    TextDocument.update(source, changes, version);
    return [];
  }
  let cursors: number[] = [];
  for (const change of changes) {
    const before = source.getText();
    const edit =
      'range' in change && change.range
        ? { start: source.offsetAt(change.range.start), end: source.offsetAt(change.range.end), text: change.text }
        : changeBetween(before, change.text);
    TextDocument.update(source, [change], version);
    const growth = source.getText().length - before.length;
    cursors = cursors.map((cursor) => (cursor > edit.start ? cursor + growth : cursor));
    const cursor = cursorAfter(before, edit);
    if (cursor !== undefined) cursors.push(cursor);
  }
  return cursors.map((cursor) => wordAt(source.getText(), cursor));
}
