import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ltl, scratchFolder } from './ltl';

const LONG = 'settles = F(request_pending & G(resource_is_busy | F another_request))';

test.each([['normalise'], ['fmt']])('%s --write keeps line ends, and leaves a file with an error alone', (command) => {
  const files = { 'crlf.ltl': `# é\r\n${LONG}\r\n`, 'cr.ltl': `# é\r${LONG}\r`, 'broken.ltl': `${LONG}\nG(a -> )\n` };
  const cwd = scratchFolder(files);
  const { status, stderr } = ltl([command, '--write', '--width', '40', ...Object.keys(files)], { cwd });
  const [crlf, cr, broken] = Object.keys(files).map((name) => readFileSync(path.join(cwd, name), 'utf8'));
  expect(crlf).toMatch(/^# é\r\n(.+\r\n){2,}$/);
  expect(cr).toBe(crlf.replaceAll('\n', ''));
  expect(broken).toBe(files['broken.ltl']);
  expect(stderr).toContain('broken.ltl: error: left unchanged');
  expect(status).toBe(1);
});

test.each([['normalise'], ['fmt']])('%s --write keeps a stray byte, and reads the rest as UTF-8', (command) => {
  const comment = Buffer.from('# caf\xE9\n', 'latin1');
  const cwd = scratchFolder({ 'a.ltl': Buffer.concat([comment, Buffer.from('F(größe  &  G(b | F c))\n')]) });
  expect(ltl([command, '--write', 'a.ltl'], { cwd }).status).toBe(0);
  const bytes = readFileSync(path.join(cwd, 'a.ltl'));
  expect(bytes.subarray(0, comment.length)).toEqual(comment);
  expect(bytes.subarray(comment.length).toString()).toMatch(/größe & /);
});

test.each([['normalise'], ['fmt']])('%s --write leaves text in doubt alone, and says what to settle', (command) => {
  const text = 'ltl a { [] a }\nltl b {<> [] (a U  b U c)}\n';
  const cwd = scratchFolder({ 'doubt.ltl': text });
  expect(ltl([command, '--write', 'doubt.ltl'], { cwd }).stderr).toContain('first settle how line 2 is read');
  expect(readFileSync(path.join(cwd, 'doubt.ltl'), 'utf8')).toBe(text);
});
