// Hover, quick fix, undo and export through VS Code's API. It runs inside the extension host.
/* eslint-disable @typescript-eslint/no-require-imports -- VS Code loads tests as CommonJS. */
const assert = require('node:assert/strict');
const { commands, extensions, Position, Range, window, workspace } = require('vscode');

const TEXT = 'F(a & G(b | F c))\n';

exports.run = async () => {
  const document = await workspace.openTextDocument({ language: 'ltl', content: TEXT });
  await window.showTextDocument(document);
  await extensions.getExtension('ltl-lens.ltl-lens').activate();
  const start = new Position(0, 0);

  const hovers = await commands.executeCommand('vscode.executeHoverProvider', document.uri, start);
  assert.match(hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join('\n'), /Σ₃/);

  const place = [document.uri, new Range(start, start)];
  const [fix] = await commands.executeCommand('vscode.executeCodeActionProvider', ...place, 'quickfix', 1);
  assert.match(fix.title, /^Normalise to Δ₂/);
  assert.ok(await workspace.applyEdit(fix.edit));
  assert.notEqual(document.getText(), TEXT);

  await commands.executeCommand('undo');
  assert.equal(document.getText(), TEXT);

  const { text } = await commands.executeCommand('ltl.drw', { uri: document.uri.toString() });
  assert.match(text, /acc-name: Rabin \d/);
};
