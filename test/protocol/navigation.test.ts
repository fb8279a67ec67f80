import { expect, test } from 'vitest';
import { ownClient, sharedClient } from './session';

const client = await sharedClient();

test('completion gives a pattern in the dialect of the file', async () => {
  const file = client.open('ltl p { [] a }\nltl q { resp‸ }');
  const { items } = await file.request('textDocument/completion');
  const { textEdit, insertTextFormat } = items.find(({ label }) => label === 'response_globally');
  expect(file.apply([textEdit])).toBe('ltl p { [] a }\nltl q { []((${1:request}) -> <>(${2:reply})) }');
  expect(insertTextFormat).toBe(2);
});

test('definition, references and highlights find a glued name', async () => {
  const file = client.open('busy = a | b\nGF‸busy');
  const places = (found) => [found].flat().map(({ range }) => `${range.start.line}:${file.textOf(range)}`);
  const context = { includeDeclaration: false };
  expect(places(await file.request('textDocument/definition'))).toEqual(['0:busy']);
  expect(places(await file.request('textDocument/references', { context }))).toEqual(['1:busy']);
  expect(places(await file.request('textDocument/documentHighlight'))).toEqual(['0:busy', '1:busy']);
});

test('rename starts from the atom alone, and edits the version that it saw', async () => {
  const file = client.open('"😀" & GF‸a\r\nFa');
  expect(await file.request('textDocument/prepareRename')).toMatchObject({ placeholder: 'a' });
  const edit = await file.request('textDocument/rename', { newName: ' ready ' });
  expect(edit.documentChanges[0].textDocument.version).toBe(1);
  expect(file.apply(edit)).toBe('"😀" & GF ready\r\nF ready');
});

test('rename says why it refuses', async () => {
  await expect(client.open('‸G a').request('textDocument/prepareRename')).rejects.toThrow(
    'Only an atom or a name can be renamed.',
  );
  await expect(client.open('‸a U b').request('textDocument/rename', { newName: 'b' })).rejects.toThrow(
    'Not renamed: `b` is already an atom, on line 1.',
  );
});

test('the outline, folding, selection and colours follow an edit', async () => {
  const file = client.open('G a');
  file.change('p = G\n  F a');
  expect(await file.request('textDocument/documentSymbol')).toMatchObject([{ name: 'p', detail: 'Π₂ recurrence' }]);
  expect(await file.request('textDocument/foldingRange')).toEqual([{ startLine: 0, endLine: 1 }]);
  const [{ range }] = await file.request('textDocument/selectionRange', { positions: [{ line: 1, character: 2 }] });
  expect(file.textOf(range)).toBe('F a');

  const { tokenTypes } = client.capabilities.semanticTokensProvider.legend;
  const types = ({ data }) => data.filter((_, index) => index % 5 === 3).map((type) => tokenTypes[type]);
  expect(types(await file.request('textDocument/semanticTokens/full'))).toEqual([
    'function',
    'keyword',
    'keyword',
    'variable',
  ]);
  expect(types(await file.request('textDocument/semanticTokens/range', { range }))).toEqual(['keyword', 'variable']);
});

test('a client without snippets or a nested outline gets plain ones', async () => {
  const file = (await ownClient({ capabilities: {} })).open('inputs: a\np = G a\n‸');
  const { items } = await file.request('textDocument/completion');
  expect(items.filter(({ textEdit }) => textEdit.newText.includes('$'))).toEqual([]);
  expect(await file.request('textDocument/documentSymbol')).toMatchObject([
    { name: 'inputs', location: { uri: file.uri } },
    { name: 'p', containerName: 'Π₁ safety' },
  ]);
});
