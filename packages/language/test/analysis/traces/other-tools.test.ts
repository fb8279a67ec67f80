// JSON Lines, waveforms and Spin's trails. Icarus Verilog and Spin write some of them, if they are installed.
import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { checkFindings, findings, says, verdicts } from './support';

const OPEN = 'open, with nothing pending';

checkFindings('JSON Lines', [
  [
    'G(on -> m.v < 2)',
    '{"on":false,"m":{"v":5}} /  / {"on":true,"m":{"v":2.5}}',
    {},
    'violated at row 1 (line 3) with on = true and m.v = 2.5',
  ],
  ['G door[1]', '{"door":[0,1]}', {}, OPEN],
  [
    'F n = 9007199254740993',
    '{"n":9007199254740992} / {"n":9007199254740993,"s":"12345678901234567"}',
    {},
    'satisfied at row 1',
  ],
  ['G a', '{"a":1} / {"a":null}', {}, 'In line 2, the column `a` has no value.'],
  ['G a', '{"a":1} / {"a":', {}, says('Line 2 is not JSON')],
  ['G a', '{"a":1} / [1]', {}, says('Line 2 is not an object')],
]);

const dump = (changes) =>
  '$timescale 10ns $end $scope module top $end $var wire 1 ! c $end $var wire 1 " a $end $var reg 4 # v [3:0] $end ' +
  `$scope module sub $end $var wire 1 ! c $end $var wire 1 $ a $end $upscope $end $upscope $end $enddefinitions $end / ${changes}`;
const PERIOD = 'period: 1us\n';

checkFindings('VCD', [
  [`${PERIOD}G c`, dump('#0 1! / #200 0!'), {}, 'violated at row 2 (2000 ns, line 3) with top.c = false'],
  [`${PERIOD}G a`, dump('#0 1" 1$'), {}, says('several signals: `top.a` and `top.sub.a`')],
  [`${PERIOD}G(sub.a & !top.a)`, dump('#0 0" 1$'), {}, OPEN],
  [`${PERIOD}G(v = 5 & v[0] & !v[3])`, dump('#0 b101 #'), {}, OPEN],
  [`${PERIOD}G v < 9`, dump('#0 b1x #'), {}, says('In line 2, `v<9` has no value: `top.v` is `x`.')],
  [`${PERIOD}G v[1]`, dump('#0 b1x #'), {}, OPEN],
  [`${PERIOD}G c`, dump('#0 1! / #100 z!'), {}, says('In line 3, `c` has no value: `top.c` is `z`.')],
  [`${PERIOD}G(c -> v < 9)`, dump('#0 0! bz # / #100 1! b1 #'), {}, OPEN],
  [`${PERIOD}G(c -> F top.a)`, dump('#0 0! x" / #100 1! 1"'), {}, OPEN],
  [`${PERIOD}G(c -> F top.a)`, dump('#0 1! 0" / #100 0! x"'), {}, says('`top.a` is `x`')],
  [`${PERIOD}G(c -> O top.a)`, dump('#0 0! x" / #100 1! 0"'), {}, says('`top.a` is `x`')],
  ['G c', dump('#0 1!'), {}, OPEN, says('each time stamp is one step')],
  [`${PERIOD}G c`, dump('#5 1! / #4'), {}, says('Line 3 has `#4`, which is before')],
  [`${PERIOD}G c`, dump('#0 1?'), {}, says('which no `$var` defines')],
  ['G c', '$date today $end $scope', {}, says('ends before')],
]);

checkFindings('a trail', [['G a', '-2:1:-2 / -4:-4:-4 / 1:0:21', {}, says('`spin -t -p -g MODEL`')]]);

const has = (...tools) => tools.every((tool) => !spawnSync(tool, ['-V']).error);

function runIn(files, command) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'ltl-test-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(cwd, name), text);
  execSync(command, { cwd, stdio: 'pipe' });
  return (name) => readFileSync(path.join(cwd, name), 'utf8');
}

const DESIGN = `\`timescale 1ns/1ps
module echo(input clk, input rst, input req, output reg ack, output reg [3:0] count);
  always @(posedge clk) begin ack <= !rst && req && count != 6; count <= rst ? 0 : count + 1; end
endmodule
module bench;
  reg clk = 0, rst = 1, req = 0; integer offset = -2; real gain = 1.5;
  echo unit(.clk(clk), .rst(rst), .req(req));
  always #5 clk = !clk;
  initial begin $dumpfile("out.vcd"); $dumpvars; #12 rst = 0; #10 req = 1; #10 req = 0; #40 req = 1; #10 req = 0; #30 $finish; end
endmodule`;

test.skipIf(!has('iverilog'))('a dump of Icarus Verilog is sampled before each rising edge', async () => {
  const vcd = runIn({ 'a.v': DESIGN }, 'iverilog -o a a.v && vvp a')('out.vcd');
  const text =
    'period: 10ns\nG(req -> X ack)\nG(offset = -2 & gain = 1.5)\nG(!rst & count = 3 -> count[1] & X count = 4)\nG count < 15';
  expect(await findings(text, vcd, { clock: 'clk', all: true, finished: true })).toEqual([
    'violated at row 8, 1 violation in 2 triggers',
    expect.stringMatching(/^at row 8 \(85000 ps, line \d+\) with bench.unit.ack = 0, triggered at row 7 \(75000 ps/),
    'satisfied',
    'satisfied, 1 trigger',
    says('`bench.unit.count` is `x`'),
  ]);
});

const DECLARATIONS = `mtype = { idle, busy }; mtype mode = idle;
bool req, ack = true; byte n = 2; byte slot[2]; byte fixed = 7
typedef Pair { byte left = 1; bit right }; Pair pair;
`;
const CYCLING = `${DECLARATIONS}active proctype p() {
  do :: req = 1; mode = busy; atomic { n = 5; skip; if :: n = 3 fi }; slot[1] = 4; pair.left = 2; req = 0; ack = 0; mode = idle; n = 2 od
}\n`;
const ENDING = `${DECLARATIONS}active proctype p() { n = 3; n = 4 }\n`;

const replay = (model, flags = '') =>
  runIn(
    { 'm.pml': model },
    `spin -a m.pml && cc -w -o pan pan.c && ./pan -a && spin -t -p -g ${flags} m.pml > out`,
  )('out');

describe.skipIf(!has('spin', 'cc'))("Spin's own counterexample", () => {
  const claims = (...formulas) => formulas.map((formula, index) => `ltl p${index} { ${formula} }\n`).join('');

  test('has its cycle, the first values from the model, and no state within an atomic sequence', async () => {
    const output = replay(CYCLING + claims('[](req -> <>ack)'));
    const formulas = [
      '[](req -> <>ack)',
      'ack && n == 2 && mode == idle',
      '[](n != 5 && fixed == 7)',
      '[]<>(mode == busy)',
      '<>[](slot[1] == 4)',
    ];
    expect(await verdicts(CYCLING + claims(...formulas), output)).toEqual(['violated', ...Array(4).fill('satisfied')]);
    expect(await verdicts('F G !ack', output)).toEqual([
      'satisfied',
      says('first value of `ack`, which is taken to be 0'),
    ]);
    expect(await verdicts('G pair.left = 1', output)).toEqual([says('no value'), says('`-w`')]);
  });

  test('has the fields of structures with -w', async () => {
    const model = CYCLING + claims('[](pair.left == 1)');
    expect(await verdicts(model, replay(model, '-w'))).toEqual([expect.stringMatching(/^violated at row [45]$/)]);
  });

  test.each([
    ['[](n < 4)', 'violated at row 2'],
    ['<>(n == 9)', 'violated'],
    ['n == 0', 'violated at row 0'],
  ])('to %s, in a model that ends', async (formula, verdict) => {
    const model = ENDING + claims(formula);
    expect(await verdicts(model, replay(model))).toEqual([verdict]);
  });

  test.each([['-p'], ['-g'], ['']])('is refused if it was replayed with only -t %s', async (flag) => {
    const model = CYCLING + claims('[](req -> <>ack)');
    const read = runIn(
      { 'm.pml': model },
      `spin -a m.pml && cc -w -o pan pan.c && ./pan -a && spin -t ${flag} m.pml > out`,
    );
    for (const file of ['out', 'm.pml.trail'])
      expect(await findings(model, read(file))).toEqual([says('`spin -t -p -g MODEL`')]);
  });
});
