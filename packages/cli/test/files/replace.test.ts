import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { replaceFile } from '#cli/files/replace';
import { readSources } from '#cli/files/sources';
import { scratchFolder } from '../../../../test/cli/ltl';

afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

const fileWith = (content) => path.join(scratchFolder({ 'a.ltl': content }), 'a.ltl');

async function open(file) {
  const { value } = await readSources({ formulas: [], operands: [file] }).next();
  return value;
}

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('%s is kept', async (_, bytesOf) => {
  const file = fileWith(bytesOf('G größe\r\n'));
  const source = await open(file);
  expect(replaceFile(source, source.text.replace('G', 'F'))).toBe(true);
  expect(fs.readFileSync(file)).toEqual(bytesOf('F größe\r\n'));
});

test('a link stays a link, and the file behind it keeps its permissions', async () => {
  const file = fileWith('G a');
  fs.chmodSync(file, 0o764);
  fs.symlinkSync(file, `${file}.link`);
  replaceFile(await open(`${file}.link`), 'F a');
  expect(fs.readlinkSync(`${file}.link`)).toBe(file);
  expect(fs.readFileSync(file, 'utf8')).toBe('F a');
  expect(fs.statSync(file).mode & 0o777).toBe(0o764);
});

test('a file whose text stays is not touched', async () => {
  const file = fileWith('G a');
  const { ino, mtimeMs } = fs.statSync(file);
  replaceFile(await open(file), 'G a');
  expect(fs.statSync(file)).toMatchObject({ ino, mtimeMs });
});

describe('a failure leaves the file alone, and nothing beside it', () => {
  const failing = (method, code, errno) => () =>
    vi.spyOn(fs, method).mockImplementation(() => {
      throw Object.assign(new Error(code), { code, errno });
    });
  test.each([
    ['no space left on device', 'F ä', failing('fsyncSync', 'ENOSPC', -28)],
    ['permission denied', 'F ä', failing('accessSync', 'EACCES', -13)],
    ['operation not permitted', 'F ä', failing('renameSync', 'EPERM', -1)],
    ['another program changed it meanwhile', 'F ä', (file) => fs.appendFileSync(file, '\nG b')],
    ["the file's encoding cannot hold the new text", '◇ ä', () => {}],
  ])('%s', async (reason, text, sabotage) => {
    const file = fileWith(Buffer.from('G ä', 'latin1'));
    const source = await open(file);
    sabotage(file);
    const before = fs.readFileSync(file);
    const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    expect(replaceFile(source, text)).toBe(false);
    expect(stderr.mock.calls).toEqual([[`${file}: error: left unchanged: ${reason}\n`]]);
    expect(process.exitCode).toBe(1);
    expect(fs.readFileSync(file)).toEqual(before);
    expect(fs.readdirSync(path.dirname(file))).toEqual(['a.ltl']);
  });
});

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  '%s during a write ends the command, and leaves no temporary file',
  (signal) => {
    const hook = `require('node:fs').fsyncSync = () => process.kill(process.pid, '${signal}');`;
    const cwd = scratchFolder({ 'a.ltl': 'G   a\n', 'hook.cjs': hook });
    const command = path.resolve(import.meta.dirname, '../../../../dist/ltl.cjs');
    const ended = spawnSync(process.execPath, ['-r', './hook.cjs', command, 'fmt', '--write', 'a.ltl'], { cwd });
    expect(ended.signal).toBe(signal);
    expect(fs.readdirSync(cwd).sort()).toEqual(['a.ltl', 'hook.cjs']);
    expect(fs.readFileSync(path.join(cwd, 'a.ltl'), 'utf8')).toBe('G a\n');
  },
);
