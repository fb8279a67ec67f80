// Traces that are easy to misread. Each gives the right verdict, or an error or a warning that names the cause.
import { describe, expect, test } from 'vitest';
import { verdicts } from './support';

const OPEN = 'open, with nothing pending';
const says = (text) => expect.stringContaining(text);
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

async function check(text, trace, ...expected) {
  expect(await verdicts(text, trace).catch((error) => [error.message])).toEqual(expected);
}

const cases = (title, rows) =>
  describe(title, () => {
    for (const row of rows) test(JSON.stringify([row[0].slice(-50), String(row[1]).slice(-70)]), () => check(...row));
  });

cases('quotes and lines', [
  ['G(mode != ERROR)', '"x", "mode"\n1, "ERROR"', 'violated at row 0'],
  ['G(mode != ERROR)', 'x,mode\n "a, b" ,\t"ERROR" ', 'violated at row 0'],
  ['G ok', '"Rig "A" log"\nok,note\n1,"5" pipe\n0,x\n1,"y"', says('line 3 has a stray quote')],
  ['G ok', '"Rig A\nok,note\n1,5" pipe\n0,x\n1,"y"', 'violated at row 1'],
  ['G ok', 'ok,note\n1,a\n# a,"quote\n0,x\n1,y"', 'violated at row 1'],
  ['G ok', 'ok,note\n1,a\n"# quote\n0,x\n1,"y"', says('line 3 has a stray quote')],
  ['G ok', 'ok,note\n1,"a\n0,x\n1,5"', OPEN, says('Line 2 opens a quote')],
  ['G ok', 'ok,note\n1,a\n# one, two, three\n# padded,\n0,b', 'violated at row 1'],
  ['G ok', 'id,ok\n#1,1\n#2,0', 'violated at row 1', says('Line 2 starts with `#`')],
  ['G m != b', 'm\na\n# paused\nb', 'violated at row 1'],
  ['G m != b', 'm,n\na,1\nm,n\nb,2', 'violated at row 1', says('Line 3 repeats the header')],
  ['G ok', 'ok\n1\n""\n0', 'In line 3, the column `ok` has no value.'],
  ['G ok', 'ok\n1\n\n0\n\n', 'violated at row 1', says('Line 3 is empty')],
  ['G ok', 'ok,n\r\n1,1\r1,2\n1,3\r\r\n0,4\r', 'violated at row 3'],
]);

cases('numbers', [
  ['G(n < 1000)', 'n;x\n999;1,5\n2.000;2,5', says('`2.000`, whose point may mark thousands')],
  ['G(n < 1000)', `n;x\n2.000;1\n${'1;1\n'.repeat(80_000)}1;2,5`, says('`2.000`, whose point may mark thousands')],
  ['G(n < 1000)', 'n,x\n2.000,"1,5"', says('whose point may mark thousands')],
  ['G(n < 1000)', 'n;x\n999;1\n2.000;2', OPEN, says('taken to mark decimals')],
  ['G(n < 1000)', 'n;x\n0.5;1,5\n2.000;2,5', OPEN],
  ['G(n < 1000)', 'n,x\n999,1\n2.000,2', OPEN],
  ['G(n < 2)', 'n\n1,5\n-0,25\n2,125', 'violated at row 2'],
  ['G(n < 2)', `n;x\n1,250;1\n${'1;1\n'.repeat(80_000)}2,5;1`, 'violated at row 80,001'],
  ['G(n < 2)', 'n;x\n1,250;1\n0,5;1\n0.5;1', says('whose comma may mark decimals or thousands')],
  ['G(n < 1000)', 'n;x\n999,5;1\n2 000;2', 'violated at row 1'],
  ['G(n != 1234.5)', 'n;x\n1.234.567;1\n1.234,5;2', 'violated at row 1'],
  ['G(n != 1234.5)', 'n,x\n"1,234.5",1', 'violated at row 0'],
  ['G(x = y)', 'x,y\n1,1\nnone,none', says('`none`, which is not a number')],
  ['LTLSPEC G w != 0ub4_0101', 'w\n0ud4_4\n0uh4_5', 'violated at row 1'],
  ['LTLSPEC G w > -0sd4_2', 'w\n0sb4_1111\n-0sd4_8', 'violated at row 1'],
  ['LTLSPEC G w + v > w', 'w,v\n0ud4_15,0ud4_1', says('words wrap round')],
]);

cases('words and names', [
  ['G(m != Störung)', bytes('m\nGrün\nSt', [0xc3]), says('In line 3, the column `m` has `St\uFFFD`, in which')],
  ['G(m != Störung)', bytes('m\nok\nSt', [0xc3]), says('a character is cut short')],
  ['G(m != Störung)', bytes('m,n\nStörung,a\nok,', [0xff], '\n'), 'violated at row 0'],
  ['G(m != Störung)', bytes('m,n\nok,', [0xe9], '\nStörung,a\n'), 'violated at row 1'],
  ['G ok\nG(m != b)', bytes('ok,m\n0,b\0'), 'violated at row 0', says('wrongly encoded')],
  ['G(m != fermé)', bytes('m\nok\nferm', [0xe9]), 'violated at row 1'],
  ['G(m != Störung)', 'm\nStÃ¶rung', says('only in its spelling')],
  ['G(mode = SAFE -> ok)', 'mode,ok\nSafe,0\nsafe,0', says('`Safe`, which differs from `SAFE` only in case')],
  ['G(mode != SAFE)', "mode\n'SAFE'", says('only in its spelling')],
  ['G(mode != SAFE)', 'mode\n#N/A', says('which is no value')],
  ['G(p != q)', 'p,q\nyes,on', says('only in its spelling')],
  ['G(key = low | key = LOW)', 'key\nlow\nLOW', OPEN],
  ['G(cmd != state)', 'cmd,State\nrun,run', says('no column `state`: `State` differs in case')],
  ['G(cmd != state)', 'cmd,rig.state\nrun,run', says('`rig.state` is not quite the same')],
  ['G(cmd != state)', 'cmd,State\nrun,run\nstate,run', 'violated at row 1'],
  ['G(mode != ERROR)', 'mode,error\nRUN,0', OPEN],
  ['G(mode != ERROR)', 'Mode\nERROR\nRUN', says('`Mode` differs in case')],
  ['G(mode != ERROR)', 'status\nERROR\nRUN', says('no column `mode`')],
  ['G(cmd != queue[0])', 'cmd\nrun', says('no column `queue[0]`')],
  ['G(b = false)', '{"prefix":[],"loop":[["a"]]}', 'satisfied'],
  ['G(a != b)', '{"prefix":[],"loop":[["a"]]}', 'satisfied'],
  ['G !alarm', '{"prefix":[],"loop":[["Alarm"]]}', 'satisfied', says('Some list `Alarm`')],
]);

cases('row 0', [
  ['H(level != 30)', 'level\n1\n30\n2', 'satisfied at row 0', says('row 0 only')],
  ['G a & H b', 'a,b\n1,1\n1,0', OPEN, says('row 0 only')],
  ['a -> X b', 'a,b\n0,0\n1,0\n0,0', 'satisfied at row 0', says('row 0 only')],
  ['G H(level != 30)', 'level\n1\n30\n2', 'violated at row 1'],
  ['level = 1', 'level\n1\n30\n2', 'satisfied at row 0'],
]);

/** `S`, `I` and `L` start a state, its inputs and the loop. */
function nusmv(short) {
  let step = 0;
  const heads = {
    S: () => `-> State: 1.${++step} <-`,
    I: () => `-> Input: 1.${step + 1} <-`,
    L: () => '-- Loop starts here',
  };
  return short
    .split(' ')
    .map((word) => `  ${heads[word]?.() ?? word.replace('=', ' = ')}\n`)
    .join('');
}

const unit = (property, instances = 'i : unit(q);') =>
  `MODULE main\nVAR q : boolean; ${instances}\nMODULE unit(p)\nVAR q : boolean;\nLTLSPEC ${property}`;

cases('a property in a NuSMV module', [
  [unit('G q'), nusmv('L S q=TRUE i.q=FALSE S'), 'violated'],
  [unit('G q'), nusmv('L S q=FALSE i.q=TRUE S'), 'satisfied'],
  [
    `${unit('G q')}\nMODULE other\nVAR z : boolean;`.replace('MODULE unit', 'LTLSPEC G q\n$&'),
    nusmv('L S q=TRUE i.q=FALSE S'),
    'satisfied',
    'violated',
  ],
  [unit('G q', 'i : unit(q); j : unit(i.q);'), nusmv('S q=TRUE i.q=TRUE j.q=TRUE S j.q=FALSE'), 'violated at row 1'],
  [unit('G q', 'i : array 0..1 of unit(q);'), nusmv('S q=TRUE i[0].q=TRUE i[1].q=FALSE'), 'violated at row 0'],
  [unit('G(p & !q)'), nusmv('L S q=TRUE i.q=FALSE S'), 'satisfied'],
  [unit('G p', 'i : unit(FALSE);'), nusmv('L S q=TRUE i.q=TRUE S'), 'violated'],
  [unit('G p', 'i : unit(!q);'), nusmv('L S q=TRUE i.q=TRUE S'), says('`p` is a parameter')],
  [unit('G q'), 'q\n1', says('no column `i.q`')],
]);

const moving = (property) =>
  `MODULE main\nIVAR key : boolean;\nVAR s : boolean;\nDEFINE d := key & !s; e := !s;\nLTLSPEC ${property}`;
const FINITE = nusmv('S s=FALSE e=TRUE d=TRUE I key=TRUE S s=TRUE e=FALSE');

cases('a DEFINE over inputs', [
  [moving('G !(d & s)'), FINITE, OPEN],
  [moving('G !d'), FINITE, 'violated at row 0'],
  [moving('G(d -> X e)'), FINITE, 'violated at row 1'],
  [moving('G(key -> X e)'), FINITE, 'violated at row 1'],
  ['LTLSPEC G !(d & s)', FINITE, 'violated at row 1', says('does not list `d`')],
  ['LTLSPEC G(d <-> X s)', nusmv('L S s=FALSE d=TRUE I key=TRUE S s=TRUE d=FALSE I S s=FALSE'), 'satisfied'],
]);
